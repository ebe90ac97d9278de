namespace Laplace.Host.Commands.Queries;

/// <summary>Notes on names that were read whole, as the rule says, but were likely meant otherwise.</summary>
internal static class NameNotes
{
    /// <summary>
    /// Notes each name that hides the variable, an e or a step, and a j or I that is no imaginary unit.
    /// </summary>
    public static void OnNames(Query query, Expr formula, string variable)
    {
        var names = formula.Names.Where(name => name != variable).ToArray();
        foreach (var name in names.Length == 0 ? [] : names.Except(ParameterOptions.Values(query).Keys))
        {
            if (name is "j" or "I" && !query.Has(ParameterOptions.Imaginary))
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

    /// <summary>Notes a formula that has names, but not its variable.</summary>
    public static void OnAbsence(Query query, Expr formula, string variable)
    {
        if (formula.Names is [_, ..] names
            && !names.Contains(variable)
            && query.Command.AllOptions.Contains(ParameterOptions.Names))
        {
            query.Note($"The formula does not hold {variable}, so it is a constant. "
                + $"For other variables, give {ParameterOptions.Names.Name}, such as x,p.");
        }
    }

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
}
