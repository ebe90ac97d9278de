namespace Laplace.Symbolic.Api;

/// <summary>
/// The passage of a set's constants to the engine's symbols and back. A parameter may be called t or s here, so those
/// two names are put aside on the way in.
/// </summary>
internal sealed class SetSymbols
{
    private static readonly Dictionary<Symbol, Expr> Aside = new()
    {
        [PlainT] = new Symbol("t__"),
        [PlainS] = new Symbol("s__"),
    };

    private static readonly Dictionary<Symbol, Expr> Back =
        Aside.ToDictionary(pair => (Symbol)pair.Value, Expr (pair) => pair.Key);

    private readonly Parameters parameters;

    /// <param name="constants">A formula that holds every parameter.</param>
    /// <param name="facts">What is known of them.</param>
    public SetSymbols(Expr constants, IEnumerable<Expr> facts) =>
        parameters = new(List(Hidden(constants).FreeSymbols()), T, new([.. facts.Select(Hidden)]));

    /// <summary>The facts, over the engine's symbols.</summary>
    public Assumptions Facts => parameters.Facts;

    /// <summary>The formula with no parameter that is called t or s.</summary>
    public static Expr Hidden(Expr x) => x.Replace(Aside);

    /// <summary>
    /// The formula with those names again, and the user's variable in place of the engine's plain one.
    /// </summary>
    public static Expr Revealed(Expr x, Symbol plain, string variable) =>
        x.Replace(new Dictionary<Symbol, Expr>(Back) { [plain] = new Symbol(variable) });

    public Expr In(Expr x) => parameters.In(Hidden(x));

    public Expr Out(Expr x) => parameters.Out(x).Replace(Back);

    /// <summary>Those of the conditions that the facts leave open, as a person would write them.</summary>
    public IEnumerable<Expr> Open(IEnumerable<Expr> conditions) =>
        parameters.Conditions(conditions).Select(condition => condition.Replace(Back));
}
