namespace Laplace.Host.Files;

/// <summary>A sampled signal with increasing times and no gaps in its values.</summary>
/// <param name="Name">Its name, as the file has it.</param>
/// <param name="Times">The times. Signals with nothing missing share one array.</param>
/// <param name="Re">The values, or their real parts.</param>
/// <param name="Im">The imaginary parts; null for a real signal.</param>
internal sealed record Recording(string Name, double[] Times, double[] Re, double[]? Im = null);
