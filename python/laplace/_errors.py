"""What the client raises and warns of."""


class InputError(ValueError):
    """The input is bad. The message names the cause."""


class NoAnswerError(ArithmeticError):
    """No such transform exists, or none could be computed. The message says why."""


class LaplaceWarning(UserWarning):
    """A guess at what the input meant, a formula that could not be checked, or a value that is withheld."""
