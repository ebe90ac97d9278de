using System.Text.RegularExpressions;

namespace Laplace.Host.Commands.Queries;

/// <summary>Notes on names that were read whole, as the rule says, but were likely meant otherwise.</summary>
internal static partial class NameNotes
{
    /// <summary>
    /// Notes each name that hides the variable, an e or a step, and a j or I that is no imaginary unit.
    /// </summary>
    public static void OnNames(Query query, Expr formula, string variable)
    {
        var names = formula.Names.Where(name => name != variable).ToArray();
        string[] given = names is [] ? [] : [.. ParameterOptions.Values(query).Keys];
        foreach (var name in names.Except(given))
        {
            if (given.Except(names).FirstOrDefault(idle => IsLike(name, idle)) is { } idle)
            {
                query.Note($"{ParameterOptions.Let.Name} gives {idle}, but the formula has the name {name}.");
            }
            else if (name is "j" or "I" && !query.Has(ParameterOptions.Imaginary))
            {
                query.Note($"{name} is read as a parameter. For the imaginary unit, "
                    + $"give {ParameterOptions.Imaginary.Name} {name}.");
            }
            else if (AsProduct(name, formula, variable) is { } product)
            {
                query.Note($"{name} is read as one name. For a product, write {product}.");
            }
        }

        var unknowns = formula.Nodes().OfType<ExprView.Unknown>();
        foreach (var call in unknowns.Where(call => call is { Order: 0, Name: [.., not '_', 'u'] }))
        {
            query.Note($"{call.Name} is read as an unknown function. For a step, write {call.Name[..^1]}*u(…).");
        }
    }

    /// <summary>Notes the marks that a copy from a printed page loses: brackets, and the raising of a power.</summary>
    public static void OnLostMarks(Query query, Expr formula, string text, string variable)
    {
        var isImage = query.Command.Asks == QueryKind.Inverse;
        if (isImage && BareDivisor().Match(text) is { Success: true } divisor && formula.View is ExprView.Sum
            && formula.Parts.Any(term => !term.Contains(node => IsDivisor(node, variable))))
        {
            query.Note($"Only {divisor.Groups["first"]} divides, so the answer holds an impulse. "
                + "To divide by the whole sum, bracket it.");
        }

        if (isImage && BareDividend().Match(text) is { Success: true } dividend)
        {
            query.Note($"Only {dividend.Groups["last"]} is divided, so the answer holds an impulse. "
                + "To divide the whole sum, bracket it.");
        }

        if (LoweredExponent().Match(text) is { Success: true, Groups: var parts }
            && parts["variable"].Value == variable)
        {
            query.Note($"e{parts["exponent"]} is read as a difference. For a power, write e^({parts["exponent"]}).");
        }

        if (TimesTen().IsMatch(text))
        {
            query.Note("x10 is read as a name. For a power of ten, write 5e-3 or 5*10^-3.");
        }

        if (CalledBracket().IsMatch(text))
        {
            query.Note("(…*…)(t) is read as a product. For a convolution, write conv(f, g).");
        }

        if (LoweredDelay().IsMatch(text))
        {
            query.Note("z-1 is read as a difference. For a delay, write z^-1.");
        }

        var powers = formula.Names.Where(name => name is [_, >= '2' and <= '9'] && name[..1] == variable);
        foreach (var name in isImage ? powers : [])
        {
            query.Note($"{name} is read as one name. For a power, write {variable}^{name[1]}.");
        }

        var unknowns = formula.Nodes().OfType<ExprView.Unknown>();
        foreach (var call in unknowns.Where(call => call.Name is ['u', >= '0' and <= '9']))
        {
            query.Note(
                $"{call.Name} is read as an unknown function. For a step, write u({variable} - {call.Name[1]}).");
        }
    }

    /// <summary>Notes a formula that has names, but not its variable.</summary>
    public static void OnAbsence(Query query, Expr formula, string variable)
    {
        if (formula.View is ExprView.Call(Head.Integral, _) && !formula.Names.Contains(variable))
        {
            query.Note("This integral is a constant, and is transformed as one. For its value, use eval.");
        }
        else if (formula.Names is [_, ..] names
            && !formula.Contains(node => node.View is ExprView.Symbol(var name) && name == variable)
            && query.Command.AllOptions.Contains(ParameterOptions.Names))
        {
            query.Note($"The formula does not hold {variable}, so it is a constant. "
                + $"For other variables, give {ParameterOptions.Names.Name}, such as x,p.");
        }
    }

    /// <summary>Whether a name differs from another by its case, or is that and one more letter, as RC is R.</summary>
    private static bool IsLike(string name, string other) =>
        name.Equals(other, StringComparison.OrdinalIgnoreCase)
        || (name.Length == 2 && name.All(char.IsLetter) && name.Contains(other, StringComparison.Ordinal));

    /// <summary>t0, T_s and tau_1 are names by custom.</summary>
    private static string? AsProduct(string name, Expr formula, string variable)
    {
        var stem = name.TrimEnd("_0123456789".ToCharArray());
        if (stem == variable || Lexicon.IsGreek(stem))
        {
            return null;
        }

        if (name.EndsWith(variable, StringComparison.Ordinal) && name[..^variable.Length] is [.., not '_'] before)
        {
            return $"{before}*{variable}";
        }

        if (name.EndsWith($"{variable}T", StringComparison.Ordinal))
        {
            return string.Join('*', name.AsEnumerable());
        }

        var startsWithVariable =
            name.StartsWith(variable, StringComparison.Ordinal) && !Lexicon.IsGreek(name.Split('_')[0]);
        if (startsWithVariable && name[variable.Length..] is [not '_', ..] after)
        {
            return $"{variable}*{after}";
        }

        return name is [_, .., 'e'] && IsBaseOfPowerIn(name, formula, variable) ? $"{name[..^1]}*e^(…)" : null;
    }

    private static bool IsBaseOfPowerIn(string name, Expr formula, string variable) => formula.Nodes().Any(node =>
        node is ExprView.Power({ View: ExprView.Symbol(var @base) }, var exponent)
        && @base == name
        && exponent.Names.Contains(variable));

    private static bool IsDivisor(Expr x, string variable) => x.View is ExprView.Power(var @base, var exponent)
        && x.Names.Contains(variable)
        && (@base.View is ExprView.Constant || exponent.Approximate().Real < 0);

    /// <summary>The 3 of 2s+3/(s^2+4).</summary>
    [GeneratedRegex(@"^[\d.]*\*?s\s*[-+−]\s*(?<last>[\d.]+)\s*/")]
    private static partial Regex BareDividend();

    [GeneratedRegex(@"\d\s*x10\^")]
    private static partial Regex TimesTen();

    [GeneratedRegex(@"\(\p{L}\s*[*∗]\s*\p{L}\)\(t\)")]
    private static partial Regex CalledBracket();

    /// <summary>The 1 - 0.5z-1 that a copy makes of 1 − 0.5z⁻¹.</summary>
    [GeneratedRegex(@"\d\s*[-+−]\s*[\d.]*z[-−]\d")]
    private static partial Regex LoweredDelay();

    /// <summary>The s^2 of 1/s^2+4, and the (s+1)^2 of 1/(s+1)^2+4.</summary>
    [GeneratedRegex(@"/\s*(?<first>\d*\p{L}(?:\^\d+|[²³])?|\([^()]*\)(?:\^\d+|[²³]))\s*[-+−]")]
    private static partial Regex BareDivisor();

    [GeneratedRegex(@"(?<![\p{L}_^-[ts]])(?!(?<=\d)e-\d)e(?<exponent>[-−][\d.]*\p{L}?(?<variable>\p{L}))")]
    private static partial Regex LoweredExponent();
}
