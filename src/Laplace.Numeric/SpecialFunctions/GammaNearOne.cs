namespace Laplace.Numeric.SpecialFunctions;

/// <summary>1/Γ(1 + x) for |x| ≤ 1/2 by its Taylor series (DLMF 5.7.1), in doubles and double-doubles.</summary>
internal static class GammaNearOne<T> where T : struct, IComplex<T>
{
    // Longer jets would need more terms than the table has.
    private const int LongestJet = 4;

    // The terms that reach each precision at |x| = 1/2.
    private const int DoubleTerms = 22, DoubleDoubleTerms = 34;

    private static readonly T[] Coefficients = ReadTable();

    public static T EulerGamma => Coefficients[1];

    /// <summary>Each coefficient as a leading double and the remainder.</summary>
    private static ReadOnlySpan<double> Table =>
    [
        1.0, 0.0, 0.5772156649015329, -4.942915152430645e-18,
        -0.6558780715202539, 2.137185197068536e-17, -0.04200263503409524, 1.4920306285650505e-18,
        0.16653861138229148, 1.0189144546842026e-17, -0.04219773455554433, -3.3579992682480134e-18,
        -0.009621971527876973, -5.300031368830263e-19, 0.0072189432466631, -3.6006537063394283e-19,
        -0.0011651675918590652, 5.659947853880981e-20, -0.00021524167411495098, 2.3758686180729364e-21,
        0.0001280502823881162, -9.359124499198967e-21, -2.013485478078824e-05, 3.0488773972037385e-23,
        -1.2504934821426706e-06, -2.66214092271898e-23, 1.133027231981696e-06, -4.622235212104869e-23,
        -2.056338416977607e-07, -3.0061601618645134e-24, 6.116095104481416e-09, -2.693458298171306e-25,
        5.002007644469223e-09, -1.538123614056751e-26, -1.18127457048702e-09, -1.0052356155716208e-25,
        1.0434267116911005e-10, -2.9298419956825035e-27, 7.782263439905071e-12, 4.397255556595848e-28,
        -3.696805618642206e-12, 2.7050034921703885e-28, 5.100370287454476e-13, 2.253001461085878e-29,
        -2.0583260535665066e-14, -1.4747481491954336e-30, -5.348122539423018e-15, -1.6208384686356568e-31,
        1.2267786282382608e-15, -5.072915146023867e-32, -1.1812593016974588e-16, 6.422257838149681e-33,
        1.1866922547516004e-18, -4.2037265494226014e-35, 1.4123806553180319e-18, -7.576946701116294e-35,
        -2.29874568443537e-19, 1.3335481917069145e-36, 1.7144063219273374e-20, 5.230715150426935e-38,
        1.337351730493693e-22, 2.6434059649079228e-39, -2.0542335517666728e-22, 3.6856892424568953e-39,
        2.736030048608e-23, -2.8599315416397774e-39, -1.7323564459105165e-24, -1.7540883508197598e-40,
        -2.3606190244992872e-26, -1.260225016995785e-42, 1.8649829417172943e-26, 8.774775617290965e-43,
        -2.2180956242071973e-27, 6.809640315042753e-44, 1.2977819749479937e-28, -3.325692466804093e-45,
        1.1806974749665284e-30, -4.184949275966516e-48, -1.124584349277088e-30, -2.01842815487355e-47,
    ];

    public static bool Covers(Ball<T> x, int length) => !T.HasWideRange && length <= LongestJet && x.Bound <= 0.501;

    /// <summary>
    /// The jet of 1/Γ(1 + x + ε). On this disc the sum of the terms' sizes is below 1.5, and the jth derivative below 2
    /// j!.
    /// </summary>
    public static void Reciprocal(Ball<T> x, Span<Ball<T>> jet)
    {
        int terms = (x.Bits == HardwareComplex.Precision ? DoubleTerms : DoubleDoubleTerms) + 2 * (jet.Length - 1);
        T value = 0, first = 0, second = 0, third = 0;
        int top = x.IsZero ? jet.Length - 1 : terms - 1;
        if (jet.Length == 1 && x.IsReal)
        {
            // The terms below a double's last bit need only doubles.
            double tail = 0, point = x.Rough.Real;
            for (; top >= (x.Bits == HardwareComplex.Precision ? 0 : DoubleTerms); top--)
            {
                tail = tail * point + Table[2 * top];
            }

            value = tail;
        }

        for (int k = top; k >= 0; k--)
        {
            if (jet.Length > 3)
            {
                third = third * x.Mid + second;
            }

            if (jet.Length > 2)
            {
                second = second * x.Mid + first;
            }

            if (jet.Length > 1)
            {
                first = first * x.Mid + value;
            }

            value = value * x.Mid + Coefficients[k];
        }

        ReadOnlySpan<T> sums = [value, first, second, third];
        var error = x.Radius * 2 + x.Mid.Epsilon * (x.IsReal ? 2.5 : 5);
        for (int j = 0; j < jet.Length; j++)
        {
            jet[j] = new(sums[j], j == 0 && x.IsZero ? default : error * (j + 1));
        }
    }

    private static T[] ReadTable()
    {
        var list = new T[Table.Length / 2];
        for (int k = 0; k < list.Length; k++)
        {
            list[k] = (T)Table[2 * k] + Table[2 * k + 1];
        }

        return list;
    }
}
