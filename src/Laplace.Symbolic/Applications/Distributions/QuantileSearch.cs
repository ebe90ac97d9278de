namespace Laplace.Symbolic.Applications.Distributions;

/// <summary>
/// Finds where a monotone function reaches a level. It only halves, so a jump at an atom is found as surely as a
/// crossing.
/// </summary>
internal static class QuantileSearch
{
    private const string Method = "bisection";

    /// <summary>
    /// The search starts at 1 and takes ever longer strides, which pass the range of a double after so many.
    /// </summary>
    private const int MostStrides = 10;

    private const int PlainDigits = 15;

    /// <param name="function">The distribution function or the survival function.</param>
    /// <param name="level">The level.</param>
    /// <param name="isRising">Whether it is the first of those.</param>
    /// <param name="digits">The digits wanted.</param>
    /// <param name="cancel">Ends the search.</param>
    public static DecimalValue Of(Answer function, Expr level, bool isRising, int? digits, CancellationToken cancel)
    {
        if (function is not Transformed known)
        {
            return DecimalValue.Withheld(((NoTransform)function).Reason, Method);
        }

        // Null where the value is too near the level to tell.
        bool? IsReached(Rational t)
        {
            var value = known.Evaluate([Num(t)], cancel)[0];
            if (!value.HasValue)
            {
                throw new RefusalException(value.Reason!);
            }

            var gap = ((isRising ? 1 : -1) * (Exact(value.Re!) - level)).Approximate().Real;
            return Math.Abs(gap) > Exact(value.Error!).Approximate().Real ? gap > 0
                : known is ClosedForm closed
                    && closed.Formula.Replace(
                        closed.Formula.FreeSymbols().ToDictionary(symbol => symbol, _ => Num(t))) == level ? true
                : null;
        }

        try
        {
            return Search(IsReached, digits);
        }
        catch (RefusalException refusal)
        {
            return DecimalValue.Withheld(refusal.Message, Method);
        }
    }

    /// <summary>A decimal too small for a literal is as good as 0 beside any level.</summary>
    private static Expr Exact(string number) =>
        double.Parse(number, System.Globalization.CultureInfo.InvariantCulture) == 0 ? Zero : Parser.Parse(number);

    private static DecimalValue Search(Func<Rational, bool?> isReached, int? digits)
    {
        if (AtomAtZero(isReached))
        {
            return DecimalValue.Of(new Estimate(0, 0), Method);
        }

        var (low, high) = (Stride(t => isReached(t) == false, -1), Stride(t => isReached(t) == true, 1));
        var accuracy = Rational.PowerOf(10, -(digits ?? PlainDigits));

        // The last time that is surely short and the first that is surely past are found apart, once the values stop
        // telling.
        var (unsureFrom, unsureTo) = (high, low);
        for (var isSplit = false; ;)
        {
            var (from, to) = !isSplit ? (low, high)
                : unsureFrom - low > high - unsureTo ? (low, unsureFrom)
                : (unsureTo, high);
            if (to - from <= accuracy * to || (isSplit && to - from <= unsureTo - unsureFrom))
            {
                break;
            }

            var middle = to > 4 * from
                ? Rational.PowerOf(2, (int)Math.Round((Math.Log2(from.ToDouble()) + Math.Log2(to.ToDouble())) / 2))
                : (from + to) / 2;
            switch (isReached(middle))
            {
                case true:
                    (high, isSplit) = (middle, isSplit && middle > unsureTo);
                    break;
                case false:
                    (low, isSplit) = (middle, isSplit && middle < unsureFrom);
                    break;
                default:
                    unsureFrom = isSplit && unsureFrom < middle ? unsureFrom : middle;
                    unsureTo = isSplit && unsureTo > middle ? unsureTo : middle;
                    isSplit = true;
                    break;
            }
        }

        return Combination.Of(
            [
                (Num(high).Evaluate(digits), One),
                (DecimalValue.Of(new Estimate(0, (high - low).ToDouble()), Method), One),
            ],
            digits,
            default);
    }

    private static bool AtomAtZero(Func<Rational, bool?> isReached)
    {
        try
        {
            return isReached(0) == true;
        }
        catch (RefusalException)
        {
            return false;
        }
    }

    /// <summary>The first of 1, 2^±1, 2^±3, 2^±7, … that passes the test.</summary>
    private static Rational Stride(Func<Rational, bool> test, int direction) =>
        Enumerable.Range(0, MostStrides + 1).Select(k => Rational.PowerOf(2, direction * ((1 << k) - 1)))
            .FirstOrDefault(test) is { IsZero: false } found ? found
        : throw new RefusalException("The quantile lies beyond the range in which the distribution can be computed.");
}
