namespace Laplace.Numeric.Tests;

public class HardPointTests
{
    /// <summary>The values are mpmath's, at 80 digits.</summary>
    [Theory]
    [InlineData("besselj 100 150", "-0.01535952611840539062934304")]
    [InlineData("besselj 0 1e15", "6.156638646885021677326056e-9")]
    [InlineData("besselk 0,20 3", "1.227605831494623889924842e-14")]
    [InlineData("bessely 1e-20 1", "0.08825696421567695797090707")]
    [InlineData("uppergamma 1000 1000", "1.995014933549148239529838e2564")]
    [InlineData("gamma -2001/2", "-2.46798686733393436083165e-2569")]
    [InlineData("zeta 1/2,100 1", "2.692619885681324090476096,-0.02038602960259816177072685")]
    [InlineData("binomial 1e20 2", "4.99999999999999999995e39")]
    [InlineData("binomial -3 2", "6.0")]
    [InlineData("legendre 200 99/100", "-0.1161329773768292297733338")]
    [InlineData("airybi 0", "0.6149266274460007351509224")]
    [InlineData("erfc 1000", "1.860037048632323370908471e-434298")]
    [InlineData("hyper:1:1 1.00000000000000000001 1 -100", "-1.010206252774835711177517e-22")]
    [InlineData("whittakerm 1.50000000000000000001 0 100", "0.0540195750098658016277116")]
    [InlineData("laguerre 2 -0.99999999999999999999 1e-30", "4.99999999900000000005e-21")]
    [InlineData("hyper:1:1 50 3 -100", "-6.200696844823706775479436e-27")]
    [InlineData("hyper:3:2 1 1 1 2 2 1", "1.644934066848226436472415")]
    [InlineData("hyper:2:0 1 1 1/10", "1.131470204734107780340517,0.001426280858153150162086026")]
    [InlineData("hyper:2:1 1 1 2 0.9999999999", "23.02585093224304193340422")]
    [InlineData("mittagleffler 1/2 1 -12", "0.04685422101489376261958841")]
    [InlineData("mittagleffler 1/2 1 -3,2", "0.1307574696698485686122981,0.0811126504774566530058986")]
    [InlineData("meijerg:3:0:2:3 1 1 0 0 2 1500 1", "3.618815032287832687873416e-652")]
    [InlineData("meijerg:2:0:0:2 0 0 1e-30 1", "67.92312146001830479932672")]
    [InlineData("meijerg:2:0:0:2 0 1e-10 3 1", "0.04082844731431870200298066")]
    [InlineData(
        "meijerg:2:0:2:3 1/3 1/2 0 0 1/4 -100000 1", "0.0007726946255286217543593331,-0.001300254707606915898821186")]
    [InlineData(
        "meijerg:2:0:2:3 1/3 1/2 1/7 1/7 1/4 -100000 1",
        "0.00076313248003246811130246,-0.0001091081088445431642069492")]
    [InlineData("meijerg:1:0:1:1 -11/12 0 -1 2", "-0.002683160440742403326058636,-0.04093711753231619267341505")]
    [InlineData("meijerg:1:2:2:2 1 1 1 0 1 1", "0.6931471805599453094172321")]
    [InlineData("meijerg:1:1:1:1 0 0 0 1", "1.0")]
    public void Large_parameters_close_poles_and_extreme_arguments_keep_their_digits(string call, string value) =>
        Call.AssertClose(Call.Number(value, 100), new Call(call).At(72), 70, call);

    /// <summary>
    /// In doubles the offset is inside the parameter's ball, and the value must say so. The values are mpmath's.
    /// </summary>
    [Theory]
    [InlineData("whittakerm 1.50000000000000000001 0 100", 0.0540195750098658016)]
    [InlineData("laguerre 2 -0.99999999999999999999 1e-30", 4.999999999e-21)]
    public void A_ball_covers_an_offset_that_it_cannot_resolve(string text, double value)
    {
        var call = new Call(text);
        var ball = call.Function.Enclose<HardwareComplex>(
            Array.ConvertAll(call.Arguments(200), x => Ball<HardwareComplex>.From(x, 53)), isBrief: false);
        Assert.True(!ball.IsKnown || (ball - value).MayBeZero);
    }

    [Theory]
    [InlineData("sin 0")]
    [InlineData("log 1")]
    [InlineData("loggamma 2")]
    [InlineData("zeta -2 1")]
    [InlineData("binomial 5 7")]
    [InlineData("besselj 2 0")]
    [InlineData("legendre 3 0")]
    [InlineData("hermite 3 0")]
    [InlineData("chebyshevu 2 1/2")]
    [InlineData("hyper:2:1 -1 2 1 1/2")]
    [InlineData("meijerg:1:0:1:1 1 0 2 1")]
    [InlineData("meijerg:1:0:1:1 2/3 8/3 1/2 1")]
    [InlineData("meijerg:1:1:4:2 -1 -1 1 -2 2 0 1e-15 1")]
    public void An_exact_zero_is_zero(string call)
    {
        Assert.True(new Call(call).At(100).IsZero);
        Assert.Equal(0, new Call(call).Quick());
    }

    [Theory]
    [InlineData("log 0")]
    [InlineData("gamma -3")]
    [InlineData("digamma 0")]
    [InlineData("zeta 1 1")]
    [InlineData("bessely 1 0")]
    [InlineData("ellipk 1")]
    [InlineData("hyper:1:1 1 -2 3")]
    [InlineData("hyper:2:1 1 1 2 1")]
    [InlineData("meijerg:1:1:1:1 1 0 2 1")]
    [InlineData("meijerg:2:0:0:2 0 0 0 1")]
    public void A_pole_has_no_value(string call)
    {
        Assert.True(new Call(call).At(100).IsNaN);
        Assert.True(Complex.IsNaN(new Call(call).Quick()));
        Assert.False(new Call(call).Estimated().HasValue);
    }

    [Theory]
    [InlineData("gamma 200", double.PositiveInfinity)]
    [InlineData("erfi -40", double.NegativeInfinity)]
    [InlineData("besseli 0 1000", double.PositiveInfinity)]
    [InlineData("besselk 0 1000", 0)]
    [InlineData("erfc 1e20", 0)]
    [InlineData("erf 1e20", 1)]
    public void The_quick_form_overflows_and_underflows_like_a_double(string call, double value) =>
        Assert.Equal(value, new Call(call).Quick());

    [Theory]
    [InlineData("mod 7 -3", -2)]
    [InlineData("mod -6 3", 0)]
    [InlineData("floor -5/2", -3)]
    [InlineData("ceiling -5/2", -2)]
    [InlineData("heaviside 0", 1)]
    [InlineData("sign -1/4", -1)]
    [InlineData("min 3 -1 2", -1)]
    [InlineData("max 3 -1 2", 3)]
    [InlineData("atan2 0 -1", Math.PI)]
    [InlineData("atan2 -1 -1", -0.75 * Math.PI)]
    [InlineData("abs 3,4", 5)]
    [InlineData("power -2 3", -8)]
    public void Steps_and_remainders_follow_their_definitions(string call, double value)
    {
        Assert.Equal(value, new Call(call).Quick().Real, 1e-15);
        Assert.Equal(value, new Call(call).At(100).ToComplex());
    }

    /// <summary>Each pair of calls takes different routes to one number.</summary>
    [Theory]
    [InlineData("hyper:2:1 1/2 1 3/2 -1", "atan 1")]
    [InlineData("polylog 2 1", "polygamma 1 1")]
    [InlineData("meijerg:2:0:1:2 1 0 0 3,1 1", "expint 1 3,1")]
    [InlineData("meijerg:2:0:1:2 1 0 1/3 5/2 1", "uppergamma 1/3 5/2")]
    [InlineData("mittagleffler 2 1 -4", "cos 2")]
    public void Identities_hold_to_a_thousand_digits(string left, string right) =>
        Call.AssertClose(new Call(right).At(3330), new Call(left).At(3330), 3325);

    [Theory]
    [InlineData("besselj 0 20", 1e-10)]
    [InlineData("hyper:1:1 1/4 3/2 -25", 1e-12)]
    [InlineData("tan 3/2", 1e-6)]
    public void The_estimate_covers_an_error_in_the_argument(string text, double error)
    {
        var call = new Call(text);
        Complex[] x = [.. call.Arguments(53).Select(argument => argument.ToComplex())];
        var found =
            call.Function.At([.. x[..^1].Select(parameter => new Estimate(parameter, 0)), new Estimate(x[^1], error)]);
        var moved = call.Function.At(
            [.. x[..^1].Select(parameter => (BigComplex)parameter), BigComplex.From(x[^1], 200) + error], 80);
        Assert.InRange((moved - found.Value).Size.ToDouble(), found.Error / 100, found.Error);
    }

    [Fact]
    public void A_zero_imaginary_part_of_either_sign_is_on_the_axis() =>
        Assert.All([Elementary.Log, Elementary.Sqrt, Elementary.Acosh, Special.Ci, Special.LogGamma],
            function => Assert.Equal(function.Quick([new(-2.5, 0.0)]), function.Quick([new(-2.5, -0.0)])));

    [Fact]
    public void Work_without_bound_is_given_up() => Assert.True(Complex.IsNaN(new Call("besselj 1e7 1e7").Quick()));

    [Fact]
    public void Long_work_can_be_cancelled()
    {
        var call = new Call("gamma 1/3");
        Assert.Throws<OperationCanceledException>(() =>
        {
            using var budget = Budget.Of(double.PositiveInfinity, new CancellationToken(canceled: true));
            call.Function.Enclose<BigComplex>([new(call.Arguments(3000)[0], default)], isBrief: false);
        });
    }

    /// <summary>
    /// The values are mpmath's, at 700 digits. Each is lost if the parameters are taken as a whole number apart.
    /// </summary>
    [Fact]
    public void A_tiny_offset_from_a_whole_number_is_kept()
    {
        Holds(-0.01020625277483571123, HypergeometricFunctions.PFq([1], [1e-20], -100));
        Holds(-0.001432670654614380771, HypergeometricFunctions.PFq([1], [1e-200], -700));
        Holds(-2.243108482901844510e-18, HypergeometricFunctions.PFq([Math.BitIncrement(1)], [1], -100));
        Holds(1.999999999999999890e-20, HypergeometricFunctions.MeijerG(1, 0, [1e-20], [0], 0.5));
        Holds(-9.999999999999999445e-21, HypergeometricFunctions.MeijerG(1, 0, [], [1e-20, 2], 1e-30));

        static void Holds(double exact, Estimate found) => Estimates.Hold(exact, found, 1e-12 * Math.Abs(exact));
    }

    [Fact]
    public void The_public_functions_give_a_value_or_a_reason()
    {
        var (value, error) = HypergeometricFunctions.MeijerG(1, 1, [-4.0 / 3], [0], 3);
        Assert.Equal(1.1906393487589989 * Math.Pow(4, -7.0 / 3), value.Real, error + 1e-16);
        Assert.Equal(Math.Log(3) / 2, HypergeometricFunctions.PFq([1, 1], [2], -2).Value.Real, 1e-14);
        Assert.NotNull(HypergeometricFunctions.PFq([1], [-1], 2).Reason);
        Assert.Throws<ArgumentOutOfRangeException>(() => HypergeometricFunctions.MeijerG(2, 0, [], [0], 1));
    }
}
