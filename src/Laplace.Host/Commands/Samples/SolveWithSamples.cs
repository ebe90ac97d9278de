using System.Text.RegularExpressions;

namespace Laplace.Host.Commands.Samples;

/// <summary><c>solve --data</c>: equations whose input is a sampled signal.</summary>
internal sealed class SolveWithSamples(Query query, string text, TransformOptions options, Expr? history)
{
    // The test of time invariance delays the input by this share of the latest time, and looks at these shares of it.
    private const double Delay = 0.25;
    private static readonly ImmutableArray<double> Looks = [0.31, 0.73];

    // Responses that agree to this share are the same.
    private const double Agreement = 1e-6;

    private const string Sampled = "f_in";

    private static readonly Option Input = new("--input", "NAME", "The function that --data holds (f).");

    public static readonly ImmutableArray<Option> Options =
    [
        DataOptions.Data with { Summary = "Samples of the input f(t): CSV, TSV, text or xlsx; - is standard input." },
        Input,
        DataOptions.Column with { Summary = "The input in the file, by name or number." },
        .. ColumnOptions.OfTimes,
        .. DataOptions.OfTable,
    ];

    private readonly string t = options.TimeVariable, input = query.Text(Input) ?? "f";

    /// <summary>
    /// By linearity, the solution is that with no input, plus the responses to the input's steps and ramps.
    /// </summary>
    public Reply Run()
    {
        var file = DataOptions.Open(query, data => ColumnOptions.Signals(query, data));
        var samples = file.Signals is [{ Im: null } only]
            ? only
            : throw new ArgumentException("The input must be one real signal.");
        var points = query.Points ?? Points.Of(samples.Times);
        var times = Array.ConvertAll(points.Values, time =>
            time is { Real: >= 0, Imaginary: 0 }
                ? time.Real
                : throw new ArgumentException($"A solution has values at real {t} >= 0."));
        var latest = Math.Max(times.Max(), samples.Times[1]);
        var delay = NumberText.Brief(Delay * latest, digits: 1);
        string[] inputs = ["0", $"heaviside({t})", $"{t}*heaviside({t})", $"heaviside({t} - {delay})"];
        var solutions = Array.ConvertAll(inputs, Solve);
        if (solutions.Select(solution => solution.Refusal).FirstOrDefault(reason => reason is not null) is { } refusal)
        {
            return Reply.None(refusal);
        }

        string[] unknowns = [.. solutions[0].Functions.Keys.Where(name => name != Sampled)];
        var (free, step, ramp, delayed) = (solutions[0], solutions[1], solutions[2], solutions[3]);
        if (!IsTimeInvariant())
        {
            return Reply.None($"A sampled input needs equations whose coefficients do not change with {t}.");
        }

        if (latest > samples.Times[^1] || samples.Times[0] > 0)
        {
            query.Note($"{input} is taken as 0 outside its samples.");
        }

        var reply = new Reply(Status.Numeric)
        {
            Method = "superposition of ramp responses",
            Details = [FitMethod.Sampling(samples.Times), ColumnOptions.Taken(file.Roles)],
            Subject = $"response to {DataOptions.NameOf(query)}",
        };
        return reply.WithValues([.. unknowns.Select(name => points.Table(t, $"{name}({t})", Whole(name)))]);

        bool IsTimeInvariant()
        {
            double[] looks = [.. Looks.Select(share => share * latest)];
            double[] later = [.. looks.Select(time => time + Cell.Plain(delay)!.Value)];
            Estimate[] early = [.. unknowns.SelectMany(name => Forced(step, name, looks))];
            Estimate[] late = [.. unknowns.SelectMany(name => Forced(delayed, name, later))];
            var size = early.Select(value => value.HasValue ? value.Value.Magnitude : 0).DefaultIfEmpty().Max();
            return !Sum(early, -1, late).Any(gap => gap.Value.Magnitude > (Agreement * size) + gap.Error);
        }

        Estimate[] Forced(EquationSolution solution, string name, double[] at) =>
            Sum(Values(solution, name, at), -1, Values(free, name, at));

        Estimate[] Whole(string name) => Sum(
            Values(free, name, times),
            1,
            ForcedResponse.At(
                samples.Times, samples.Re, at => Forced(step, name, at), at => Forced(ramp, name, at), times));
    }

    private static Estimate[] Sum(Estimate[] first, double sign, Estimate[] second) =>
    [
        .. first.Zip(second, (a, b) =>
            !a.HasValue ? a : !b.HasValue ? b : new Estimate(a.Value + (sign * b.Value), a.Error + b.Error)),
    ];

    private Estimate[] Values(EquationSolution solution, string name, double[] times) =>
        solution.Functions[name].At(Array.ConvertAll(times, time => new Complex(time, 0)), query.Cancel);

    private EquationSolution Solve(string formula)
    {
        // The user's name may be one that the reader knows, as u(t) is the unit step.
        var renamed = Regex.Replace(text, $@"(?<![\p{{L}}_]){Regex.Escape(input)}(?![\w])", Sampled);
        var reading = LinearEquations.Read($"{renamed}, {Sampled}({t}) = {formula}", query.Settings([t]));
        var equations = query.Accept(reading, text).Parts;
        return equations.SkipLast(1).Any(x => x.Contains(node => node.View is ExprView.Unknown(Sampled, _, _)))
            ? LinearEquations.Solve(equations, history, options, query.Cancel)
            : throw new ArgumentException(
                $"The equations hold no {input}({t}) for the samples to stand for. Name the input with {Input.Name}.");
    }
}
