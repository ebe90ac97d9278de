"""Evaluates a formula in the output syntax of docs/syntax.md with mpmath, independently of the product."""
import ast
import operator
import sys
from functools import cache

import mpmath as mp

sys.setrecursionlimit(20000)


def mittag_leffler(alpha, beta, z):
    with mp.extradps(20 + int(abs(z) ** (1 / alpha))):
        total, power, k, small = mp.mpf(0), mp.mpf(1), 0, 0
        while small < 4:
            term = power * mp.rgamma(alpha * k + beta)
            total, power, k = total + term, power * z, k + 1
            small = small + 1 if abs(term) <= abs(total) * mp.eps else 0
    return +total


def laguerre(n, *rest):
    return mp.laguerre(n, *(rest if len(rest) == 2 else (0, *rest)), zeroprec=400)


def fox_wright(upper, lower, z):
    with mp.extradps(60):
        return mp.fsum(mp.fprod(mp.gamma(a + step * k) for a, step in upper) * mp.fprod(mp.rgamma(b + step * k) for b, step in lower)
                       * z**k / mp.factorial(k) for k in range(600))


def polynomial_roots(p, count=32):
    """The coefficients come from values on the unit circle."""
    nodes = mp.unitroots(count)
    values = [p(z) for z in nodes]
    coefficients = [mp.fsum(v / z**k for v, z in zip(values, nodes)) / count for k in reversed(range(count))]
    while abs(coefficients[0]) < 1e-45 * max(map(abs, coefficients)):
        coefficients.pop(0)
    return mp.polyroots(coefficients, maxsteps=500, extraprec=400)


ZEROS = {}


def positive_zero(key, g, k, step=mp.mpf(1) / 23):
    """The kth positive zero of a continuous g, by its changes of sign."""
    zeros = ZEROS.setdefault(key, [])
    x = zeros[-1] + step / 2 if zeros else step / 64
    before = g(x)
    while len(zeros) < k:
        if before * (after := g(x + step)) < 0:
            zeros.append(mp.findroot(g, (x, x + step), solver="anderson", verify=False))
        x, before = x + step, after
        if x > 1000 * k:
            raise ValueError("too few zeros")
    return zeros[k - 1]


SAME_NAME = """exp log sqrt sign floor sin cos tan cot sec csc sinh cosh tanh coth sech csch asin acos atan acot
    atan2 asinh acosh atanh acoth gamma loggamma digamma beta factorial binomial zeta polylog erf erfc erfi
    fresnels fresnelc expint besselj bessely besseli besselk struveh struvel airyai airybi ellipk ellipe legendre
    hermite hyperu pcfd hyper meijerg re im""".split()
FUNCTIONS = {name: getattr(mp, name) for name in SAME_NAME} | {
    "abs": abs, "min": min, "max": max, "ceiling": mp.ceil, "mod": operator.mod,
    "Ei": mp.ei, "Si": mp.si, "Ci": mp.ci, "Shi": mp.shi, "Chi": mp.chi,
    "chebyshevt": mp.chebyt, "chebyshevu": mp.chebyu, "whittakerm": mp.whitm, "whittakerw": mp.whitw,
    "laguerre": laguerre, "mittagleffler": mittag_leffler, "foxwright": fox_wright,
    "besseljzero": cache(lambda order, k: mp.besseljzero(order, int(k))),
    "legendrep": lambda nu, mu, x: mp.legenp(nu, mu, x, type=3),
    "legendreq": lambda nu, mu, x: mp.legenq(nu, mu, x, type=3),
    "gegenbauer": mp.gegenbauer, "jacobi": mp.jacobi, "appellf1": mp.appellf1, "lambertw": mp.lambertw,
    "polygamma": lambda n, x: mp.psi(int(n), x),
    "lowergamma": lambda a, x: mp.gammainc(a, 0, x),
    "uppergamma": lambda a, x: mp.gammainc(a, x),
    "airyaiprime": lambda x: mp.airyai(x, 1),
    "airybiprime": lambda x: mp.airybi(x, 1),
    "heaviside": lambda x: mp.mpf(mp.re(x) >= 0),
    "delta": lambda x, order=0: mp.mpf(0),
    "integer": mp.isint,
}
CONSTANTS = {"pi": mp.pi, "e": mp.e, "i": mp.j, "eulergamma": mp.euler, "inf": mp.inf}
OPERATORS = {
    ast.Add: operator.add, ast.Sub: operator.sub, ast.Mult: operator.mul, ast.Div: operator.truediv,
    ast.Pow: operator.pow, ast.USub: operator.neg, ast.UAdd: operator.pos,
    ast.Lt: operator.lt, ast.LtE: operator.le, ast.Gt: operator.gt, ast.GtE: operator.ge,
    ast.Eq: operator.eq, ast.NotEq: operator.ne,
}


class Formula:
    def __init__(self, text):
        self.tree = ast.parse(text.strip().replace("^", "**"), mode="eval").body
        nodes = list(ast.walk(self.tree))
        self.names = {n.id for n in nodes if isinstance(n, ast.Name)}
        self.size = sum(isinstance(n, (ast.Name, ast.Constant, ast.BinOp)) for n in nodes)

    def __call__(self, **scope):
        """The value with the given names bound. A name may also be bound to a function."""
        return _value(self.tree, scope)

    def impulse(self, order, **scope):
        """The coefficient of the delta of this order whose argument vanishes at this point."""
        def marker(x, n=0):
            return mp.mpf(n == order and abs(x) < 1e-12)
        return self(delta=marker, **scope) - self(**scope)


def _value(node, scope):
    match node:
        case ast.Constant(value=int() | float() as number):
            return mp.mpf(repr(number))
        case ast.Name(id=name):
            return scope[name] if name in scope else +CONSTANTS[name]
        case ast.List(elts=items):
            return [_value(item, scope) for item in items]
        case ast.UnaryOp(op=op, operand=x):
            return OPERATORS[type(op)](_value(x, scope))
        case ast.BinOp(left=x, op=op, right=y) | ast.Compare(left=x, ops=[op], comparators=[y]):
            return OPERATORS[type(op)](_value(x, scope), _value(y, scope))
        case ast.Call(func=ast.Name(id="piecewise"), args=args):
            for value, condition in zip(args[::2], args[1::2]):
                if _value(condition, scope):
                    return _value(value, scope)
            return _value(args[-1], scope) if len(args) % 2 else mp.mpf(0)
        case ast.Call(func=ast.Name(id="sum"), args=[term, ast.Name(id=index), first, last]):
            first = int(_value(first, scope))
            last = int(min(_value(last, scope), first + 200))
            return mp.fsum(_value(term, scope | {index: mp.mpf(k)}) for k in range(first, last + 1))
        case ast.Call(func=ast.Name(id="integral"), args=[body, ast.Name(id=index), low, high]):
            low, high = _value(low, scope), _value(high, scope)
            with mp.workdps(30):
                return mp.quad(lambda x: _value(body, scope | {index: x}), [low, low + min(1, (high - low) / 2), high])
        case ast.Call(func=ast.Name(id="rootsum"), args=[term, ast.Name(id=index), polynomial]):
            roots = polynomial_roots(lambda x: _value(polynomial, scope | {index: x}))
            return mp.fsum(_value(term, scope | {index: root}) for root in roots)
        case ast.Call(func=ast.Name(id="positivezero"), args=[body, ast.Name(id=index), k]):
            key = ast.dump(body), *(scope.get(n.id) for n in ast.walk(body) if isinstance(n, ast.Name) and n.id != index)
            return positive_zero(key, lambda x: mp.re(_value(body, scope | {index: x})), int(_value(k, scope)))
        case ast.Call(func=ast.Name(id=name), args=args):
            function = scope[name] if callable(scope.get(name)) else FUNCTIONS[name]
            return function(*(_value(arg, scope) for arg in args))
    raise ValueError(f"not in the output syntax: {ast.unparse(node)}")
