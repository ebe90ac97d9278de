namespace Laplace.Symbolic.Transforms;

/// <summary>
/// What a search for a formula gives. Nothing here has been checked yet. All symbols are plain, and the variables are t
/// and s.
/// </summary>
internal abstract record Outcome
{
    /// <param name="Formula">F(s) or f(t).</param>
    /// <param name="Conditions">What the formula needs beyond the user's assumptions.</param>
    /// <param name="Method">"meijerg", "rational", "table" or the like.</param>
    /// <param name="Steps">The derivation.</param>
    public sealed record Found(
        Expr Formula, ImmutableArray<Expr> Conditions, string Method, ImmutableArray<DerivationStep> Steps) : Outcome
    {
        /// <summary>
        /// The integral converges for Re s above this. It may be −inf. The forward search always gives it; the inverse
        /// search gives it where it knows it.
        /// </summary>
        public Expr? Abscissa { get; init; }

        /// <summary>
        /// Where the formula's principal branches may fail left of some line that lies right of <see cref="Abscissa"/>,
        /// that line.
        /// It is the abscissa to report if the check fails between the two.
        /// </summary>
        public Expr? BranchAbscissa { get; init; }

        /// <summary>
        /// The abscissa of f as a whole, where its terms cancel and that lies left of <see cref="Abscissa"/>. The
        /// formula continues to there, unless it has a cut on the real axis.
        /// </summary>
        public Expr? SharpAbscissa { get; init; }

        /// <summary>
        /// Whether the formula holds decimal roots, good to <see cref="Search.Digits"/> digits and no more.
        /// </summary>
        public bool IsRounded { get; init; }
    }

    /// <summary>It is proved that no transform exists.</summary>
    public sealed record Refused(string Reason) : Outcome;

    /// <summary>No formula was found.</summary>
    public sealed record NotFound(string Reason) : Outcome;
}
