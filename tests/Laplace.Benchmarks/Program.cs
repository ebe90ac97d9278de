using Laplace.Benchmarks;

// The suites that have no peer, or take minutes, run only when they are named.
(string Name, Action Run, bool IsUsual)[] suites =
[
    ("everyday", PairSuite.Everyday, true),
    ("closed-forms", PairSuite.Others, true),
    ("curves", CurveSuite.BesselCurves, true),
    ("fields", CurveSuite.Fields, true),
    ("cold-start", ProgramSuite.ColdStart, true),
    ("meijerg", MeijerGSuite.Run, true),
    ("inversion", InversionSuite.Run, true),
    ("splines", SplineSuite.Run, true),
    ("batch", ProgramSuite.Batch, false),
    ("compile", CompileSuite.Run, false),
    ("recovery", RecoverySuite.Run, false),
    ("spectrum", SpectrumSuite.Run, true),
];

var unknown = args.Except(suites.Select(suite => suite.Name)).ToArray();
if (unknown.Length > 0)
{
    Console.Error.WriteLine(
        $"No suite is called {unknown[0]}. The suites are: {string.Join(", ", suites.Select(suite => suite.Name))}.");
    return 2;
}

if (!Published.Exists())
{
    return 1;
}

foreach (var (name, run, _) in suites.Where(suite => args.Length == 0 ? suite.IsUsual : args.Contains(suite.Name)))
{
    Report.Heading(name);
    run();
}

Report.Summary();
return 0;
