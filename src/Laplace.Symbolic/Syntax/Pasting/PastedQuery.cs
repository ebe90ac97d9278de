namespace Laplace.Symbolic;

/// <summary>
/// A question as people paste it: a whole call of MATLAB, Wolfram, Maple, Maxima, Sage or SymPy, perhaps after the
/// statements that lead up to it; L{…} or a phrase around a formula; or the formula alone.
/// </summary>
public sealed class PastedQuery
{
    internal PastedQuery(Question question)
    {
        (Kind, Text, Assumptions) = (question.Kind, question.Text, question.Assumptions);
        (Variable, ResultVariable, Point) = (question.Variable, question.ResultVariable, question.Point);
    }

    /// <summary>What the text asks for; null where it does not say.</summary>
    public QueryKind? Kind { get; }

    /// <summary>
    /// The formula for <see cref="Expr.Read"/>, or the equations for <see cref="LinearEquations.Read"/>.
    /// </summary>
    public string Text { get; }

    /// <summary>The variable of the formula or the equations, where the text names it.</summary>
    public string? Variable { get; }

    /// <summary>The variable of the answer, where the text names it.</summary>
    public string? ResultVariable { get; }

    /// <summary>The point at which a value is asked for, where the text gives one in place of a variable.</summary>
    public string? Point { get; }

    /// <summary>Relations that the text states of its parameters, for <see cref="Expr.ReadList"/>.</summary>
    public ImmutableArray<string> Assumptions { get; }

    /// <summary>Takes the question out of a text.</summary>
    /// <param name="text">The text.</param>
    /// <param name="expected">What it is likely to ask for. Among equations, y = … is no assignment.</param>
    /// <exception cref="SyntaxException">The text is too long, or a call in it lacks its arguments.</exception>
    public static PastedQuery Read(string text, QueryKind? expected = null)
    {
        ArgumentNullException.ThrowIfNull(text);
        return new(PastedScript.Read(text, expected));
    }

    /// <summary>The kind and the text.</summary>
    public override string ToString() => Kind is null ? Text : $"{Kind}: {Text}";
}
