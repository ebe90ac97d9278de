using System.Globalization;
using System.Text;
using System.Text.Json;

namespace Laplace.Host.Tests;

/// <summary>Tests that work on files, each in a temporary folder of its own.</summary>
public abstract class ScratchTests : IDisposable
{
    protected DirectoryInfo Folder { get; } = Directory.CreateTempSubdirectory("laplace-data-");

    public void Dispose()
    {
        Folder.Delete(recursive: true);
        GC.SuppressFinalize(this);
    }

    protected static Complex[] ValuesOf(params string[] args)
    {
        var ran = Ran.Command([.. args, "--json"]);
        Assert.True(ran.Code == 0, ran.Out);
        return [.. ran.Json.GetProperty("values").EnumerateArray().Select(row => Number(row.GetProperty("value")))];

        static Complex Number(JsonElement pair) => new(pair[0].GetDouble(), pair[1].GetDouble());
    }

    protected static void AssertNear(Complex expected, Complex actual, double allowed = 1e-11) =>
        Assert.True((expected - actual).Magnitude <= allowed, $"{actual} is not {expected}");

    protected static void AssertRefused(string cause, params string[] args)
    {
        var ran = Ran.Command(args);
        Assert.Contains(cause, ran.Error, StringComparison.Ordinal);
        Assert.Equal((2, ""), (ran.Code, ran.Out));
    }

    protected static double[][] Numbers(string path) =>
        [.. File.ReadLines(path).Skip(1)
            .Select(
                line => Array.ConvertAll(line.Split(','), cell => double.Parse(cell, CultureInfo.InvariantCulture)))];

    /// <summary>The header of a .npy file, and its numbers.</summary>
    protected static (string Header, Complex[] Numbers) ReadNpy(string path)
    {
        var bytes = File.ReadAllBytes(path);
        var start = 10 + BitConverter.ToUInt16(bytes, 8);
        Assert.Equal([0x93, .. "NUMPY"u8, 1, 0], bytes[..8]);
        Assert.Equal(0, start % 64);
        return (Encoding.ASCII.GetString(bytes[10..start]),
            [.. bytes[start..].Chunk(16)
                .Select(pair => new Complex(BitConverter.ToDouble(pair), BitConverter.ToDouble(pair, 8)))]);
    }

    protected string PathOf(string name) => Path.Combine(Folder.FullName, name);

    protected string Save(string text, string name = "in.csv") => Save(Encoding.UTF8.GetBytes(text), name);

    protected string Save(byte[] bytes, string name = "in.csv")
    {
        File.WriteAllBytes(PathOf(name), bytes);
        return PathOf(name);
    }
}
