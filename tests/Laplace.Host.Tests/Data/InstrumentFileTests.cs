using System.Buffers.Binary;
using System.Globalization;

namespace Laplace.Host.Tests;

/// <summary>
/// Layouts that instruments write. Unless a test says otherwise, a table holds 2·t at t = 0 … 3, of integral 9.
/// </summary>
public class InstrumentFileTests : ScratchTests
{
    private const string Rows = "0,0\n1,2\n2,4\n3,6\n";

    [Theory]
    [InlineData("Gain,5\nRuns,1\nPoints,4\nOffset,0.5\nRange,10\nFilter,3\n" + Rows)]
    [InlineData("[Settings]\nGain = 5\nRuns = 1\nA = 2\nB = 3\nC = 4\nD = 5\n[Data]\nt,y\n" + Rows)]
    [InlineData("4\nt,y\n" + Rows)]
    [InlineData("1024,1\n\nt,y\n" + Rows)]
    [InlineData("t,y\n" + Rows + "Mean,3\nMax,6\nEnd of data\n")]
    [InlineData("t,y\n0,0\n1,2\nvalve opened\n2,4\n3,6\n")]
    [InlineData("t y\n0 0\n1 2\npump on\n2 4\n3 6\n")]
    [InlineData("t,y\n0,0\n1,2,,see page 4\n2,4\n3,6\n")]
    [InlineData("t,y\n0,0\n1,2\n\nPage 2\nt,y\n2,4\n3,6\n")]
    [InlineData("t,y\n" + Rows + "\n0,7\n1,7\n2,7\n3,7\n")]
    [InlineData("Length,4,,0,0\nUnit,V,,1,2\n,,,2,4\n,,,3,6\n")]
    [InlineData("T (K),Elapsed time\n0,0\n2,1\n4,2\n6,3\n")]
    [InlineData("T,time\n0,0\n2,1\n4,2\n6,3\n")]
    [InlineData("Level,Clock\nmV,s\n0,0\n2,1\n4,2\n6,3\n")]
    [InlineData("No.,x,y\n1,0,0\n2,1,2\n3,2,4\n4,3,6\n")]
    [InlineData("1 0 0\n2 1 2\n3 2 4\n4 3 6\n")]
    [InlineData("t,y,error\n0,0,1\n1,2,1\n2,4,1\n3,6,1\n")]
    [InlineData("Sample rate: 2 Hz\nV\n0\n1\n2\n3\n4\n5\n6\n")]
    [InlineData("# dt = 500 ms\n0\n1\n2\n3\n4\n5\n6\n")]
    [InlineData("X,CH1,Start,Increment\nSequence,Volt,0,1.5\n0,0\n1,3\n2,6\n")]
    [InlineData("Date;Time;y\n31.12.2023;23:59:59;0\n01.01.2024;00:00:00;2\n01.01.2024;00:00:02;6\n")]
    [InlineData("time,y\n11:59:59 AM,0\n12:00:00 PM,2\n12:00:02 PM,6\n")]
    [InlineData("1/31/2024 11:59:59 PM 0\n2/1/2024 12:00:00 AM 2\n2/1/2024 12:00:02 AM 6\n")]
    [InlineData("time,y\nmm:ss,V\n00:59,0\n01:00,2\n01:02,6\n")]
    [InlineData("time,y\n00:59.0,0\n01:00.0,2\n01:02.0,6\n")]
    [InlineData("time,y\n59:59,0\n1:00:00,2\n1:00:02,6\n")]
    [InlineData("t,y\n24/02/29 23:59:59,0\n24/03/01 00:00:00,2\n24/03/01 00:00:02,6\n")]
    [InlineData("Sample rate: 0.002 kS/s\nV\n0\n1\n2\n3\n4\n5\n6\n")]
    [InlineData("t;y\n0,000;1.000\n0,0030;1.000\n0,009;1.000\n")]
    public void A_signal_is_found_among_whatever_else_a_file_holds(string text) => AssertNear(9, Integral(text));

    [Theory]
    [InlineData("t,y\nrun 1\n0,7\n1,7\n2,7\nrun 2\n" + Rows, "--block", "2")]
    [InlineData("t,x\n0,7\n1,7\n2,7\n\nt,y\n" + Rows, "--column", "y")]
    [InlineData("t,y\n0:00,0\n0:01,2\n0:03,6\n", "--time-format", "mm:ss")]
    [InlineData("a,b\n0,0\n2,1\n4,2\n6,3\n", "--time-column", "b")]
    [InlineData("a,b\n0,0\n2,1\n4,2\n6,3\n", "--column", "a")]
    [InlineData("t V I\n0 0 7\n1 2 7\n1.5   7\n2 4 7\n3 6 7\n", "--column", "V")]
    public void The_user_settles_what_a_file_leaves_open(string text, string option, string value) =>
        AssertNear(9, Integral(text, option, value));

    [Theory]
    [InlineData("t,y\n24/03/05,1\n24/03/06,1\n", "--time-format")]
    [InlineData("T (°C),y\n20,1\n21,2\n22,3\n", "no column of times")]
    [InlineData("Frequency,y\n20,1\n21,2\n22,3\n", "no column of times")]
    [InlineData("t,y\n0,0\n1,2\noops,4\n3,6\n", "Row 4")]
    [InlineData("t,y\n0,\n1,\n", "formulas")]
    public void A_refusal_names_the_cause_or_the_cure(string text, string cause) =>
        AssertRefused(cause, "transform", "--data", Save(text), "--at", "0");

    [Theory]
    [InlineData("Re(Z)/Ohm,-Im(Z)/Ohm", "3,4")]
    [InlineData("Zreal,Zimag", "3,-4")]
    [InlineData("Z' (Ω),-Z'' (Ω)", "3,4")]
    [InlineData("S21_im,S21_re", "-4,3")]
    [InlineData("|Z|,Phase (deg)", "5,-53.13010235415598")]
    [InlineData("Magnitude,-Phase", "5,0.9272952180016122")]
    [InlineData("Gain (dB),Phase (°)", "13.979400086720377,-53.13010235415598")]
    [InlineData("V(out)", "\"(13.979400086720377dB,-53.13010235415598°)\"")]
    [InlineData("Z' (Ohm),Z'' (kOhm)", "3,-0.004")]
    [InlineData("|Z|,Phase (mrad)", "5,-927.2952180016122")]
    public void The_parts_of_a_complex_value_are_known_by_their_names(string names, string cells) =>
        AssertNear(new(3, -4), Integral($"t,{names}\n0,{cells}\n1,{cells}\n"));

    [Fact]
    public void The_columns_that_were_taken_are_named() => Assert.Contains(
        "columns: time 'Time (s)'; value 'T (°C)'",
        Ran.Command("transform", "--data", Save("Time (s),T (°C)\n" + Rows), "--at", "0").Lines);

    /// <summary>Each file holds 1/(1 + iωτ) with τ = 1 ms, and the unit of its frequencies is given in hertz.</summary>
    [Theory]
    [InlineData("f,Real,Imag", "{0},{1},{2}", 1)]
    [InlineData("omega,Magnitude,Phase", "{0},{3},{5}", 1 / Math.Tau)]
    [InlineData("Pt\tFreq\tZmod\tZphz\nn\tkHz\tohm\t°", "1\t{0}\t{3}\t{5}", 1e3)]
    [InlineData("! a comment\n# MHz Z DB R 1", "{0} {4} {5} ! another", 1e6)]
    [InlineData("# S RI R 50", "{0} 0 0 {1} {2} 0 0 0 0", 1e9, "--column", "S21")]
    [InlineData("a,b,c", "{3},{5},{0}", 1, "--frequency-column", "c", "--column", "a", "--phase-column", "b")]
    [InlineData("Frequency (rpm),Real,Imag", "{0},{1},{2}", 1 / 60.0)]
    [InlineData("# Hz Z RI R 50", "{0} {6} {7}", 1)]
    [InlineData("# Hz S RI R 50", "{0} {8} {9}", 1)]
    public void A_frequency_response_is_read_in_any_form(
        string header, string row, double unit, params string[] options)
    {
        var rows = from k in Enumerable.Range(0, 30)
                   let f = Math.Pow(10, k / 7.0)
                   let z = 1 / new Complex(1, Math.Tau * f * 1e-3)
                   let reflected = (z - 50) / (z + 50)
                   select string.Format(
                       CultureInfo.InvariantCulture,
                       row,
                       [f / unit, z.Real, z.Imaginary, z.Magnitude, 20 * Math.Log10(z.Magnitude),
                           z.Phase * 180 / Math.PI, z.Real / 50, z.Imaginary / 50, reflected.Real,
                           reflected.Imaginary]);
        var path = Save(string.Join('\n', rows.Prepend(header)));
        var ran = Ran.Command(["spectrum", "--data", path, "--kernel", "impedance", "--json", .. options]);
        Assert.True(ran.Code == 0, ran.Out);
        var peak = Assert.Single(ran.Json.GetProperty("peaks").EnumerateArray());
        Assert.Equal(1e-3, peak.GetProperty("time").GetDouble(), 1e-6);
        Assert.Equal(1, peak.GetProperty("area").GetDouble(), 1e-3);
    }

    [Theory]
    [InlineData("far-format.xlsx", 20)]
    [InlineData("hidden-sheet.xlsx", 20)]
    [InlineData("sidenote.xlsx", 20)]
    [InlineData("mixed-comma.xlsx", 11.245)]
    public void A_workbook_gives_the_numbers_that_it_shows(string name, double integral) => AssertNear(
        integral,
        ValuesOf("transform", "--data", Sample(name), "--at", "0", "--degree", "1")[0]);

    [Fact]
    public void A_script_may_end_its_lines_with_carriage_returns() =>
        Assert.Contains("exp(-t)", Ran.Script($"load {Sample("cr-script.txt")}").Out, StringComparison.Ordinal);

    [Fact]
    public void A_NIfTI_2_image_is_read_unless_its_fourth_axis_is_no_time()
    {
        var bytes = new byte[544 + 4];
        BinaryPrimitives.WriteInt32LittleEndian(bytes, 540);
        "n+2"u8.CopyTo(bytes.AsSpan(4));
        (bytes[12], bytes[16], bytes[24], bytes[32], bytes[40], bytes[48]) = (2, 4, 1, 1, 1, 4);
        BinaryPrimitives.WriteDoubleLittleEndian(bytes.AsSpan(136), 1000);
        BinaryPrimitives.WriteInt64LittleEndian(bytes.AsSpan(168), 544);
        (bytes[500], bytes[545], bytes[546], bytes[547]) = (16, 2, 4, 6);
        string[] query = ["transform", "--data", Save(bytes, "in.nii"), "--voxel", "0,0,0", "--at", "0"];
        AssertNear(9, ValuesOf(query)[0]);
        bytes[500] = 40;
        Save(bytes, "in.nii");
        AssertRefused("ppm", query);
    }

    [Fact]
    public void An_error_that_swamps_the_value_is_told_where_the_values_go_to_a_file()
    {
        var path = Save("t,y\n0,0\n1,0\n1.001,1\n1.002,1\n2,1\n3,1\n4,1\n");
        var ran = Ran.Command("transform", "--data", path, "--degree", "4", "--at", "0,1", "--out", PathOf("out.csv"));
        Assert.Contains("error bound exceeds the value", ran.Error, StringComparison.Ordinal);
    }

    private static string Sample(string name) =>
        Path.Combine(DocumentationTests.Root, "tests", "grading", "data", "files", name);

    private Complex Integral(string text, params string[] options) =>
        ValuesOf(["transform", "--data", Save(text), "--at", "0", .. options])[0];
}
