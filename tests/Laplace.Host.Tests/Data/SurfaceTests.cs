using System.Globalization;
using System.IO.Compression;

namespace Laplace.Host.Tests;

public class SurfaceTests : ScratchTests
{
    [Fact]
    public void A_rough_signal_survives_the_round_trip_on_the_default_grid()
    {
        var random = new Random(4);
        double[] signal = [.. Enumerable.Range(0, 50).Select(_ => random.NextDouble() - 0.5)];
        var input = Save(string.Join('\n', signal.Select(value => value.ToString(CultureInfo.InvariantCulture))));
        Assert.Equal(0, Ran.Command("transform", "--data", input, "--dt", "2", "--out", PathOf("s.csv")).Code);
        Assert.Equal("s_re,s_im,re,im", File.ReadLines(PathOf("s.csv")).First());
        Assert.Equal(
            0,
            Ran.Command(
                "inverse",
                "--data",
                PathOf("s.csv"),
                "--support",
                "0:98",
                "--at",
                "0:2:98",
                "--out",
                PathOf("f.csv")).Code);
        Assert.Equal("t,value,error,lower,upper", File.ReadLines(PathOf("f.csv")).First());
        Assert.All(Numbers(PathOf("f.csv")).Zip(signal), pair =>
            Assert.InRange(Math.Abs(pair.First[1] - pair.Second), 0, Math.Min(pair.First[2], 0.005)));
    }

    /// <summary>
    /// Files in each layout that has been released: the transform of 1 on [0, 1], and a sample with no weight that is
    /// wrong.
    /// </summary>
    [Theory]
    [InlineData("s_re,s_im,re,im\n0,0,1,0\n1,0,0.63212055882855767,0\n0,3.141592653589793,0,-0.63661977236758138\n"
        + "0,6.283185307179586,0,0\n9,9,,\n")]
    [InlineData(
        "s,value,weight\n0,1,1\n1,0.63212055882855767,1\n2,0.43233235838169365,1\n-1,1.7182818284590453,1\n3,5,0\n")]
    [InlineData(
        "s,value,signal\n0,1,'=a\n1,0.63212055882855767,'=a\n2,0.43233235838169365,'=a\n-1,1.7182818284590453,'=a\n0,"
            + "7,b\n",
        "--column",
        "=a")]
    public void Stored_surface_files_stay_readable(string text, params string[] options) =>
        AssertNear(
            1, ValuesOf(["inverse", "--data", Save(text), "--support", "0:1", "--at", "0.5", .. options])[0], 1e-6);

    [Fact]
    public void A_complex_signal_comes_back_from_a_mirrored_grid()
    {
        Ran.Command(
            "transform",
            "--data",
            Save("t,re,im\n0,0,1\n1,2,0\n"),
            "--re",
            "0,1",
            "--im",
            "-20:2:20",
            "--out",
            PathOf("s.csv"));
        AssertNear(
            new(0.5, 0.75),
            ValuesOf("inverse", "--data", PathOf("s.csv"), "--support", "0:1", "--complex", "--at", "0.25")[0],
            1e-7);
    }

    [Theory]
    [InlineData("1/(s^2+1)", "randomized", 0.1411200080598672, 1e-6)]
    [InlineData("1/(s-2)", "randomized", 403.4287934927351, 1e-3)]
    [InlineData("1/(s^2+1)", "paper", 0.1411200080598672, double.PositiveInfinity)]
    public void A_formula_is_sampled_and_recovered_within_its_error(
        string formula, string method, double expected, double widest)
    {
        var row =
            Ran.Command("inverse", formula, "--method", method, "--at", "3", "--json").Json.GetProperty("values")[0];
        AssertNear(expected, row.GetProperty("value")[0].GetDouble(), row.GetProperty("error").GetDouble());
        Assert.InRange(row.GetProperty("error").GetDouble(), 0, widest);
    }

    [Fact]
    public void The_derivative_of_a_line_has_the_transform_of_a_box() =>
        AssertNear(
            3 * (1 - Math.Exp(-2)),
            ValuesOf("transform", "--data", Save("0,1\n1,4\n2,7\n"), "--derivative", "--at", "1")[0]);

    [Fact]
    public void A_formula_at_real_s_is_written_as_s_and_value()
    {
        Assert.Equal(0, Ran.Command("transform", "t", "--at", "1,2", "--out", PathOf("s.csv")).Code);
        Assert.Equal("s,value\n1,1\n2,0.25\n", File.ReadAllText(PathOf("s.csv")));
    }

    [Fact]
    public void Several_signals_go_to_one_array()
    {
        Assert.Equal(
            0,
            Ran.Command("transform", "--data", Save("t,a,b\n0,1,0\n2,1,6\n"), "--column", "all", "--at", "0", "--out",
                PathOf("s.npy")).Code);
        var (header, numbers) = ReadNpy(PathOf("s.npy"));
        Assert.Contains("(2, 1, )", header, StringComparison.Ordinal);
        Assert.Collection(numbers, a => AssertNear(2, a), b => AssertNear(6, b));
    }

    [Fact]
    public void A_name_cannot_become_a_spreadsheet_formula()
    {
        Ran.Command(
            "transform",
            "--data",
            Save("t,=1+1,\"a;@b\"\n0,1,1\n1,1,1\n"),
            "--column",
            "all",
            "--at",
            "0",
            "--out",
            PathOf("s.csv"));
        Assert.Equal(
            ["signal", "'=1+1", "\"a;'@b\""], File.ReadLines(PathOf("s.csv")).Select(line => line.Split(',')[^1]));
    }

    [Fact]
    public void The_input_is_never_overwritten_under_any_name()
    {
        var input = Save("0,1\n1,1\n");
        List<string> names = [input, Path.Combine(Folder.FullName, ".", "in.csv")];
        if (!OperatingSystem.IsWindows())
        {
            names.Add(File.CreateSymbolicLink(PathOf("link.csv"), input).FullName);
            names.Add(Path.Combine(Directory.CreateSymbolicLink(PathOf("here"), Folder.FullName).FullName, "in.csv"));
        }

        Assert.All(names, name =>
            AssertRefused("overwrite the input", "transform", "--data", input, "--at", "0", "--out", name));
        Assert.Equal("0,1\n1,1\n", File.ReadAllText(input));
    }

    [Fact]
    public void A_write_that_stops_half_way_leaves_the_old_file_alone()
    {
        var old = Save("old");
        Assert.Throws<OperationCanceledException>(() => new OutputFile(old).Write(stream =>
        {
            stream.Write("new"u8);
            throw new OperationCanceledException();
        }));
        Assert.Equal("old", File.ReadAllText(Assert.Single(Folder.GetFiles()).FullName));
    }

    [Fact]
    public void A_pipe_is_not_replaced_by_a_file()
    {
        if (!OperatingSystem.IsWindows())
        {
            using var mkfifo = System.Diagnostics.Process.Start("mkfifo", [PathOf("pipe.csv")]);
            mkfifo.WaitForExit();
            AssertRefused("a device or a pipe", "transform", "t", "--at", "1", "--out", PathOf("pipe.csv"));
        }

        Assert.Equal(0, Ran.Command("transform", "t", "--at", "1", "--out", Save("", "empty.csv")).Code);
    }

    [Fact]
    public void A_compressed_file_that_is_cut_short_is_refused()
    {
        using var packed = new MemoryStream();
        using (var writer = new StreamWriter(new GZipStream(packed, CompressionLevel.Fastest)))
        {
            writer.Write(string.Concat(Enumerable.Range(0, 2000).Select(k => $"{k},{k % 7}\n")));
        }

        var bytes = packed.ToArray();
        Assert.Equal(0, Ran.Command("transform", "--data", Save(bytes), "--at", "1").Code);
        AssertRefused("cut short", "transform", "--data", Save(bytes[..(bytes.Length / 2)]), "--at", "1");
    }

    [Fact]
    public void A_table_that_is_too_large_is_refused_unread()
    {
        using var stream = new MemoryStream(new byte[2 << 20]);
        using var file = new DataFile(stream);
        Assert.Throws<InvalidDataException>(() => file.ReadAll(mostMegabytes: 1, "A table"));
        Assert.Equal(file.Start.Length, stream.Position);
    }

    [Fact]
    public void Json_gives_sizes_and_ranges_as_numbers()
    {
        var input = Save("t,a,b\n0,1,0\n2.5,1,6\n");
        var json = Ran.Command(
            "transform", "--data", input, "--column", "all", "--at", "0", "--out", PathOf("s.npy"), "--json").Json;
        Assert.Equal("""{"count":2,"from":0,"to":2.5}""", json.GetProperty("signal").GetRawText());
        Assert.Equal("[2,1]", json.GetProperty("shape").GetRawText());
    }

    [Theory]
    [InlineData("s,value", "transform", "x", "--variables", "x,p", "--at", "2")]
    [InlineData("s,value", "stieltjes", "[1]", "[1]", "--at", "2")]
    [InlineData("w,value,error", "ztransform", "k", "--variables", "k,w", "--at", "2")]
    [InlineData("t,value,error", "distribution", "cdf", "1/(1+s)")]
    public void The_command_decides_the_columns(string header, params string[] args)
    {
        Assert.Equal(0, Ran.Command([.. args, "--out", PathOf("out.csv")]).Code);
        Assert.Equal(header, File.ReadLines(PathOf("out.csv")).First());
    }

    [Theory]
    [InlineData("t,0,1,2\ny,1,2,3\n")]
    [InlineData("4,1,2,3\n")]
    public void A_signal_along_a_row_is_not_misread(string text) =>
        AssertRefused("Transpose", "transform", "--data", Save(text), "--at", "1");

    [Fact]
    public void Values_too_large_for_a_file_are_reported()
    {
        AssertRefused("cannot reach beyond", "eval", "1e308 x", "--at", "-1,1", "--plot", PathOf("f.png"));
        Assert.Contains(
            "NaN",
            Ran.Command("eval", "exp(x)", "--at", "1,1000", "--out", PathOf("f.npy")).Error,
            StringComparison.Ordinal);
    }

    [Fact]
    public void Notes_that_are_left_out_are_counted()
    {
        var input = Save(
            $"t,{string.Join(',', "abcdefghijkl".ToCharArray())}\n0{Twelve("1")}\n1{Twelve("NaN")}\n2{Twelve("1")}\n");
        var ran = Ran.Command("transform", "--data", input, "--column", "all", "--degree", "1", "--at", "1");
        Assert.Contains("4 more notes", ran.Error, StringComparison.Ordinal);

        static string Twelve(string cell) => string.Concat(Enumerable.Repeat($",{cell}", 12));
    }

    [Fact]
    public void Text_has_no_sheets() =>
        AssertRefused("no workbook", "transform", "--data", Save("0,1\n1,1\n"), "--at", "1", "--sheet", "2");

    [Theory]
    [InlineData("--steps is for a formula", "transform", "--data", "s.csv", "--at", "1", "--steps")]
    [InlineData("--support", "inverse", "--data", "s.csv")]
    [InlineData("no file", "transform", "--data", "missing.csv", "--at", "1")]
    [InlineData("--dt is for samples", "transform", "t", "--dt", "1")]
    [InlineData("--seed is for recovery", "inverse", "1/s", "--seed", "1")]
    [InlineData(".png, .svg or .html", "inverse", "1/s", "--plot", "f.jpg")]
    [InlineData("folder does not exist", "inverse", "1/s", "--out", "no/such/f.csv")]
    public void Options_that_cannot_apply_are_refused(string cause, params string[] args) => AssertRefused(cause, args);
}
