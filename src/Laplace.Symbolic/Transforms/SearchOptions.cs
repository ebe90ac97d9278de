namespace Laplace.Symbolic.Transforms;

/// <summary>What a search is given besides the function.</summary>
/// <param name="Assumptions">The user's facts, over plain symbols.</param>
/// <param name="Options">The user's method, timeout, tables and digits.</param>
internal sealed record SearchOptions(Assumptions Assumptions, TransformOptions Options)
{
    /// <summary>The digits that decimal roots get beyond those shown.</summary>
    public int ExtraDigits { get; init; }

    /// <summary>What the rules consult, given the facts over the engine's symbols.</summary>
    public Search For(Assumptions facts) => new(facts, TransformTable.HandbookOf(Options))
    {
        AlwaysMeijerG = Options.Method == TransformMethod.MeijerG,
        Digits = Options.RootDigits + ExtraDigits,
    };
}
