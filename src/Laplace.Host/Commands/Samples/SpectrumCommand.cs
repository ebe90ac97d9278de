namespace Laplace.Host.Commands.Samples;

/// <summary><c>spectrum</c>: the relaxation times behind a decay, a recovery or an impedance.</summary>
internal static class SpectrumCommand
{
    private static readonly Option Kernel = new(
        "--kernel",
        "NAME",
        "decay, inversion, saturation, impedance or g2. By default decay, or impedance over frequencies.");
    private static readonly Option Range =
        new("--range", "A:B", "Fit only the samples between these times or frequencies.");
    private static readonly Option Signed = new("--signed", null, "Peaks may have either sign.");
    private static readonly Option Strength = new("--strength", "NUMBER", "Give Tikhonov's spectrum at this strength.");
    private static readonly Option Seed =
        new("--seed", "N", "The seed of the draws behind the band and the errors (0).");
    private static readonly Option Fit =
        new("--fit", "FILE", "Write the samples, the fit and the residuals to a .csv or .tsv file.");

    private static readonly (string Name, RelaxationKernel Kernel)[] Kernels =
    [
        ("decay", RelaxationKernel.Decay),
        ("inversion", RelaxationKernel.InversionRecovery),
        ("saturation", RelaxationKernel.SaturationRecovery),
        ("impedance", RelaxationKernel.Impedance),
        ("g2", RelaxationKernel.IntensityCorrelation),
    ];

    public static readonly Command Command = new(
        "spectrum",
        "--data FILE",
        "The relaxation times behind a measured decay, recovery or impedance",
        [
            DataOptions.Data with { Summary = "The measurement: CSV, TSV, text or xlsx; - is standard input." },
            Kernel,
            Range,
            Signed,
            Strength,
            Seed,
            Exports.Out with { Summary = "Write the spectrum and its band to a .csv, .tsv or .npy file." },
            Fit,
            Exports.Plot with { Summary = "Draw the spectrum, fit and residuals in a .png, .svg or .html file." },
            DataOptions.Column with { Summary = "The signal in the file, by name or number." },
            .. ColumnOptions.OfParts,
            ColumnOptions.Error,
            .. ColumnOptions.OfTimes,
            ColumnOptions.Frequency,
            .. DataOptions.OfTable,
        ],
        ["--data examples/echoes.csv", "--data examples/impedance.csv --kernel impedance"],
        Run);

    private static Reply Run(Query query)
    {
        var fitFile = Exports.FileOf(query, Fit, ".csv", ".tsv");
        if (fitFile is not null && Exports.OutOf(query) is { } spectrumFile)
        {
            fitFile = new(fitFile.Name, spectrumFile.Name);
        }

        var (curve, kernel) = DataOptions.Read(query, file => Read(query, file));
        var options = new RelaxationOptions
        {
            Kernel = kernel,
            Weights = curve.Weights,
            Range = query.RealInterval(Range),
            IsSigned = query.Has(Signed),
            Strength = query.Real(Strength),
            Seed = query.Seed(Seed),
        };
        var spectrum = RelaxationSpectrum.FitComplex(curve.Points, curve.Values, options, query.Cancel);
        var report = new SpectrumReport(spectrum, curve, options);
        if (fitFile is not null)
        {
            Csv.Write(fitFile, report.FitRows());
        }

        var title = $"relaxation spectrum of {DataOptions.NameOf(query)}";
        return new(Status.Numeric)
        {
            Method = spectrum.Method,
            Details =
            [
                new Detail.Words("kernel", Array.Find(Kernels, known => known.Kernel == kernel).Name),
                ColumnOptions.Taken(curve.Roles),
                .. report.Findings(),
                .. Exports.Written(Fit, fitFile),
            ],
            Notes = [.. spectrum.Notes, .. Hints(spectrum, kernel)],
            Tables = [report.Values()],
            ListsValues = false,
            Figure = report.Picture(UserText.Harmless(title)),
        };
    }

    private static (CurveFile, RelaxationKernel) Read(Query query, DataFile file)
    {
        var (choice, given) = (ColumnOptions.Of(query), query.Choice(Kernel, Kernels));
        var mayBeImpedance =
            given is RelaxationKernel.Impedance || (given is null && !ColumnOptions.OfTimes.Any(query.Has));
        var table = DataOptions.TableOf(query, file, Suits, restartsDivide: choice.Step is null);
        var kernel =
            given ?? (mayBeImpedance && HasFrequencies(table) ? RelaxationKernel.Impedance : RelaxationKernel.Decay);
        if (kernel == RelaxationKernel.Impedance)
        {
            query.Forbid(ColumnOptions.OfTimes, "is not for an impedance");
            var response = CurveFile.OverFrequency(table, choice, query.Note);
            return (Touchstone.AsImpedance(response, table, query.Note), kernel);
        }

        query.Forbid([ColumnOptions.Frequency], $"goes with {Kernel.Name} impedance");
        if (given is null && table.Heading.Contains("correlation", StringComparison.OrdinalIgnoreCase))
        {
            query.Note(
                $"The correlation was fitted as a decay. For the g2 of light scattering, give {Kernel.Name} g2.");
        }

        return (CurveFile.OverTime(table, choice, query.Note), kernel);

        bool Suits(Table table) => choice.AreIn(table) && (!mayBeImpedance || HasFrequencies(table));

        bool HasFrequencies(Table table) => FrequencyAxis.Of(table, choice) is not null;
    }

    private static IEnumerable<string> Hints(RelaxationSpectrum spectrum, RelaxationKernel kernel)
    {
        if (!spectrum.ResidualIsNoise)
        {
            yield return $"The options for that are {Kernel.Name}, {Range.Name} and {Signed.Name}.";
        }

        // A recovery is a baseline less a decay: of the same size after saturation, and twice that after inversion.
        const double LeastShare = 0.4;
        var share = -spectrum.Baseline * Math.Cos(spectrum.Phase) / spectrum.Peaks.Sum(peak => peak.Area);
        if (kernel == RelaxationKernel.Decay && share > LeastShare && !spectrum.Peaks.IsEmpty)
        {
            yield return $"The signal looks like a recovery. If it is one, give {Kernel.Name} inversion or saturation.";
        }
    }
}
