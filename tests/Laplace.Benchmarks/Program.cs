using Laplace.Benchmarks;

(string Name, Action Run)[] suites =
[
    ("closed-forms", ProgramSuite.ClosedForms),
    ("cold-start", ProgramSuite.ColdStart),
    ("batch", ProgramSuite.Batch),
    ("compile", CompileSuite.Run),
    ("meijerg", MeijerGSuite.Run),
    ("inversion", InversionSuite.Run),
    ("splines", SplineSuite.Run),
    ("recovery", RecoverySuite.Run),
];

var unknown = args.Except(suites.Select(suite => suite.Name)).ToArray();
if (unknown.Length > 0)
{
    Console.Error.WriteLine(
        $"No suite is called {unknown[0]}. The suites are: {string.Join(", ", suites.Select(suite => suite.Name))}.");
    return 2;
}

foreach (var (name, run) in suites.Where(suite => args.Length == 0 || args.Contains(suite.Name)))
{
    Report.Heading(name);
    run();
}

return 0;
