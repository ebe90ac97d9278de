namespace Laplace.Numeric;

/// <summary>
/// A Fourier transform whose imaginary units are blades. They do not commute, so each has its side and its turn.
/// </summary>
public enum CliffordForm
{
    /// <summary>∫ f(x)·e^(−2π e₁e₂ ⟨x, u⟩) dx in Cl(2, 0).</summary>
    Plane,

    /// <summary>∫ f(x)·e^(−2π e₁u₁x₁)·e^(−2π e₂u₂x₂) dx in the quaternions, Cl(0, 2).</summary>
    QuaternionRight,

    /// <summary>∫ e^(−2π e₁u₁x₁)·f(x)·e^(−2π e₂u₂x₂) dx in the quaternions, Cl(0, 2).</summary>
    QuaternionTwoSided,

    /// <summary>∫ e^(−2π e₄ts)·f(t, x)·e^(−2π e₁e₂e₃ ⟨x, u⟩) dt dx in Cl(3, 1), on the axes t, x, y, z.</summary>
    SpaceTime,
}
