using System.ComponentModel;
using System.Diagnostics;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Laplace.Benchmarks;

/// <summary>Runs a script of peers/, which reads one JSON value from standard input and prints one.</summary>
internal static class Peer
{
    // A distribution's packages belong to its own Python, which need not be the first on PATH.
    private static readonly string[] Pythons = ["python3", "/usr/bin/python3", "python"];

    /// <summary>
    /// The script's answer to <paramref name="input"/>; null, with a line that says so, where the peer is missing or
    /// fails.
    /// </summary>
    public static JsonElement? Run(string script, string module, JsonNode input)
    {
        var python = Pythons.FirstOrDefault(
            candidate => Output(candidate, ["-c", $"import {module}"], "", quiet: true) is not null);
        if (python is null)
        {
            Console.WriteLine($"No Python here has {module}, so there is no comparison with it.");
            return null;
        }

        var answer = Output(
            python, [Path.Combine(AppContext.BaseDirectory, "peers", script)], input.ToJsonString(), quiet: false);
        if (answer is null)
        {
            Console.WriteLine($"{script} failed, so there is no comparison with it.");
            return null;
        }

        return JsonElement.Parse(answer);
    }

    private static string? Output(string program, string[] arguments, string input, bool quiet)
    {
        try
        {
            using var process = Process.Start(new ProcessStartInfo(program, arguments)
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = quiet,
            })!;
            var output = process.StandardOutput.ReadToEndAsync();
            process.StandardInput.Write(input);
            process.StandardInput.Close();
            process.WaitForExit();
            return process.ExitCode == 0 ? output.Result : null;
        }
        catch (Exception error) when (error is Win32Exception or IOException)
        {
            return null;
        }
    }
}
