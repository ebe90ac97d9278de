using System.Reflection;
using MathNet.Numerics.LinearAlgebra;

namespace Laplace.Symbolic.Tests;

/// <summary>Promises that every public member of the library keeps, tested by reflection.</summary>
public class PublicSurfaceTests
{
    private const BindingFlags Declared =
        BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;

    private static readonly Type[] Types = typeof(Expr).Assembly.GetExportedTypes();

    private static readonly Expr Image = Expr.Parse("1/(s + 1)");

    /// <summary>A value of each type that a member takes or belongs to.</summary>
    private static readonly object[] Samples =
    [
        "a",
        Expr.Symbol("b"),
        new[] { Expr.Symbol("b") },
        new[] { "a" },
        new Dictionary<string, Expr>(),
        new Dictionary<string, double>(),
        new PreparedInverse(Image),
        LaplaceTransform.Inverse(Image),
        new[] { (ClosedForm)LaplaceTransform.Inverse(Image) },
        MatrixTransform.Inverse(Expr.List(Image)),
        Distribution.FromTransform(Image),
        new ParameterSet([], [], [0], []),
        new TransformOptions(),
        new ReadingSettings(),
        Image.Format(Notation.Text),
        new Strip(0, 1),
        CreateMatrix.DenseIdentity<double>(1),
    ];

    [Fact]
    public void A_null_argument_gets_ArgumentNullException()
    {
        var nullability = new NullabilityInfoContext();
        var cases =
            from type in Types
            from member in type.GetMethods(Declared).Concat<MethodBase>(type.GetConstructors())
            where !member.GetParameters().Any(parameter => parameter.ParameterType.IsByRefLike)
            from parameter in member.GetParameters()
            where !parameter.ParameterType.IsValueType && !parameter.IsOut
            where nullability.Create(parameter).WriteState == NullabilityState.NotNull
            select (Name: $"{type.Name}.{member.Name}({parameter.Name})", Failure: FailureOf(member, parameter));

        var all = cases.ToArray();
        Assert.True(all.Length > 100);
        Assert.Empty(all.Where(item => item.Failure is not ArgumentNullException).Select(item => item.Name).ToArray());
    }

    [Fact]
    public void Result_types_print_their_content()
    {
        var silent = Types.Where(type => type is { IsClass: true, IsAbstract: false }
            && type.GetMethod(nameof(ToString), [])!.DeclaringType == typeof(object));
        Assert.Equal("", string.Join(", ", silent.Select(type => type.Name)));
    }

    private static Exception? FailureOf(MethodBase member, ParameterInfo missing)
    {
        var arguments = Array.ConvertAll(member.GetParameters(), other => other == missing ? null : ValueFor(other));
        var target = member is MethodInfo { IsStatic: false } ? SampleOf(member.DeclaringType!) : null;
        return Record.Exception(() => member is ConstructorInfo constructor
            ? constructor.Invoke(arguments)
            : member.Invoke(target, arguments))?.InnerException;
    }

    private static object? ValueFor(ParameterInfo parameter) =>
        parameter.HasDefaultValue ? Type.Missing
        : parameter.Name == "operator" ? "<"
        : parameter.ParameterType.IsValueType ? Activator.CreateInstance(parameter.ParameterType)
        : SampleOf(parameter.ParameterType);

    private static object SampleOf(Type type) => Samples.FirstOrDefault(type.IsInstanceOfType)
        ?? throw new InvalidOperationException($"Add a sample of {type}.");
}
