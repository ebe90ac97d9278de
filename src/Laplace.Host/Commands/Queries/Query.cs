using System.Globalization;
using static Laplace.Host.Files.UserText;

namespace Laplace.Host.Commands.Queries;

/// <summary>
/// One command line. It reads the text of the operands and options, and collects the notes on how that was read.
/// </summary>
internal sealed class Query
{
    private readonly ImmutableArray<(Option Option, string Value)> given;
    private readonly List<string> notes = [];

    /// <exception cref="ArgumentException">An option is unknown or lacks its value, or the points are bad.</exception>
    public Query(Command command, IReadOnlyList<string> words, Workspace workspace, CancellationToken cancel)
    {
        var arguments = Arguments.Of(command, words);
        (Command, Workspace, Cancel, Operands) = (command, workspace, cancel, arguments.Operands);
        given = [.. workspace.Settings, .. arguments.Options];
        Points = PointOptions.Of(this);
    }

    private Query(Query original, ImmutableArray<(Option, string)> options)
    {
        (Command, Workspace, Cancel) = (original.Command, original.Workspace, original.Cancel);
        (Operands, Points, given) = (original.Operands, original.Points, options);
    }

    public Command Command { get; }

    public Workspace Workspace { get; }

    public CancellationToken Cancel { get; }

    public ImmutableArray<string> Operands { get; }

    /// <summary>The points at which values are wanted; null where none are.</summary>
    public Points? Points { get; set; }

    /// <summary>Whether points are chosen for a file or a picture that was asked for without any.</summary>
    public bool TakesDefaultPoints { get; set; } = true;

    public IEnumerable<string> Notes => notes.Distinct();

    /// <summary>Whether a formula that was read held a decimal.</summary>
    public bool HasDecimals { get; private set; }

    public bool Has(Option option) => Text(option) is not null;

    /// <summary>The value given last; null where there is none.</summary>
    public string? Text(Option option) => Texts(option).LastOrDefault();

    public IEnumerable<string> Texts(Option option) =>
        given.Where(pair => pair.Option.Name == option.Name).Select(pair => pair.Value);

    /// <summary>An option that would be ignored is an error. The reason follows its name in the message.</summary>
    public void Forbid(IEnumerable<Option> options, string reason)
    {
        if (options.FirstOrDefault(Has) is { } option)
        {
            throw new ArgumentException($"{option.Name} {reason}.");
        }
    }

    public int? Integer(Option option, int least, int most) => Text(option) is not { } text ? null
        : int.TryParse(text, CultureInfo.InvariantCulture, out var value) && value >= least && value <= most ? value
        : throw new ArgumentException(
            $"{option.Name} takes a whole number from {least} to {most}, not {Quoted(text)}.");

    /// <summary>The seed of random choices: 0 unless another is given.</summary>
    public int Seed(Option option) => Integer(option, 0, int.MaxValue) ?? 0;

    /// <summary>A real number, which may be typed as a constant formula.</summary>
    public double? Real(Option option) => Text(option) is { } text ? RealOf(Constant(text, option), option) : null;

    /// <summary>The two ends of <c>a:b</c>, as formulas.</summary>
    public (Expr From, Expr To)? Interval(Option option) => Text(option) is not { } text ? null
        : text.Split(':') is [var from, var to] ? (Read(from), Read(to))
        : throw new ArgumentException(
            $"{option.Name} takes two ends with a colon between them, such as 0:2, not {Quoted(text)}.");

    /// <summary>The two ends of <c>a:b</c>, as numbers.</summary>
    public (double From, double To)? RealInterval(Option option) =>
        Interval(option) is var (from, to) ? (RealOf(from, option), RealOf(to, option)) : null;

    /// <summary>The value whose name is given, in any letter case; null where the option is not.</summary>
    public T? Choice<T>(Option option, params (string Name, T Value)[] choices)
        where T : struct
    {
        if (Text(option) is not { } text)
        {
            return null;
        }

        var index = Array.FindIndex(choices, choice => choice.Name.Equals(text, StringComparison.OrdinalIgnoreCase));
        return index >= 0 ? choices[index].Value : throw new ArgumentException(
            $"{option.Name} takes one of {string.Join(", ", choices.Select(choice => choice.Name))}, "
                + $"not {Quoted(text)}.");
    }

    /// <summary>The one operand, as a formula in these variables.</summary>
    public Expr Formula(params ImmutableArray<string> variables) =>
        Operands is [var only] ? Read(only, variables) : throw WrongOperands();

    /// <summary>
    /// The text, or else the one operand, as a function of the variable, with notes on names that may hide it.
    /// </summary>
    public Expr FunctionOf(string variable, string? text = null)
    {
        var formula = text is null ? Formula(variable) : Read(text, variable);
        NameNotes.OnNames(this, formula, variable);
        NameNotes.OnLostMarks(this, formula, text ?? Operands[0], variable);
        NameNotes.OnAbsence(this, formula, variable);
        return formula;
    }

    /// <summary>The first operand, which is one of the command's kinds, and the text of the second.</summary>
    public (string Kind, string Text) KindAndFormula() =>
        Operands is [var kind, var text] && Command.Kinds.Contains(kind) ? (kind, text) : throw WrongOperands();

    /// <summary>The error for too few or too many operands.</summary>
    public ArgumentException WrongOperands()
    {
        // Word processors turn two dashes into a long one.
        var meant = Command.AllOptions.FirstOrDefault(option =>
            Operands.Any(operand => operand is ['-' or '–' or '—', .. var word] && word == option.Keyword));
        var hint = Operands.Length > (Command.Kinds.IsEmpty ? 1 : 2) ? ", each formula in quotes" : "";
        return new(meant is not null ? $"An option starts with two plain dashes. Did you mean {meant.Name}?"
            : $"{Command.Name} takes {Command.Operands}{hint}. For example: {Command.Name} {Command.Examples[0]}");
    }

    /// <summary>A formula in these variables; in the query's two where none is named.</summary>
    public Expr Read(string text, params ImmutableArray<string> variables) =>
        Accept(Expr.Read(text, Settings(variables)), text);

    /// <summary>Formulas, equations or conditions between commas.</summary>
    public ImmutableArray<Expr> ReadList(string text, ReadingSettings? settings = null) =>
        Accept(Expr.ReadList(text, settings ?? Settings([])), text).Parts;

    /// <summary>
    /// A formula with no free name, once the values of --let are in. Its decimals do not change how answers print.
    /// </summary>
    public Expr Constant(string text, Option option) => Constant(Expr.Read(text, Settings([])).Formula, option);

    public Expr Constant(Expr formula, Option option) =>
        (formula.Names.Count == 0 ? formula : ParameterOptions.Bind(this, formula)) switch
        {
            { IsScalar: false } =>
                throw new ArgumentException($"{option.Name} takes numbers, not {Quoted(formula.ToString())}."),
            { Names: [var name, ..] } =>
                throw new ArgumentException($"{option.Name} takes numbers, but {name} has no value."),
            var constant => constant,
        };

    public ReadingSettings Settings(ImmutableArray<string> variables) => new()
    {
        Variables = variables.IsEmpty && ParameterOptions.Variables(this) is var (time, frequency)
            ? [time, frequency]
            : variables,
        ImaginaryUnit = ParameterOptions.ImaginaryUnit(this),
        Definitions = Workspace.Definitions,
    };

    /// <summary>Chooses points for a file or a picture that was asked for without any.</summary>
    public void DefaultTo(Func<Points> points) =>
        Points ??= TakesDefaultPoints && Exports.AreWanted(this) ? points() : null;

    public void Note(string note) => notes.Add(note);

    /// <summary>The same query with other values of an option.</summary>
    public Query With(Option option, IEnumerable<string> values) =>
        new(
            this,
            [.. given.Where(pair => pair.Option.Name != option.Name), .. values.Select(value => (option, value))]);

    /// <summary>Takes over what another query has found in reading its input.</summary>
    public void Adopt(Query other)
    {
        notes.AddRange(other.notes);
        HasDecimals |= other.HasDecimals;
    }

    /// <summary>The formula of a reading, whose notes are kept for the reply.</summary>
    public Expr Accept(Reading reading, string text)
    {
        notes.AddRange(reading.Notes);
        HasDecimals |= reading.HasDecimals;
        return reading.Formula.Contains(node => node.View is ExprView.Constant("undefined"))
            ? throw new ArgumentException($"{Quoted(text)} is undefined: it divides by zero, or meets a pole.")
            : reading.Formula;
    }

    private double RealOf(Expr formula, Option option) =>
        Constant(formula, option).Approximate() is { Imaginary: 0, Real: var value } && double.IsFinite(value) ? value
        : throw new ArgumentException($"{option.Name} takes a finite real number, not {Quoted(formula.ToString())}.");
}
