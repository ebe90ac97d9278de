using System.IO.Compression;
using System.Text;

namespace Laplace.Host.Tests;

/// <summary>Every table here holds f = t² at t = 0, 0.5, 1.5 and 3, whose integral is 9.</summary>
public class TableTests : ScratchTests
{
    private const string Clean = "t,value\n0,0\n0.5,0.25\n1.5,2.25\n3,9\n";

    [Theory]
    [InlineData(Clean)]
    [InlineData("0,0\r0.5,0.25\r1.5,2.25\r3,9")]
    [InlineData("Zeit (s);Wert [mV]\r\n0;0\r\n0,5;0,25\r\n1,5;2,25\r\n3;9\r\n;\r\n")]
    [InlineData("t;value\n0,000;0,000\n0,500;0,250\n1,500;2,250\n3,000;9,000\n")]
    [InlineData("sep=|\nVALUE|TIME\n0|0\n0.25|0.5\n2.25|1.5\n9|3\n")]
    [InlineData("\"t\",\"a, \"\"b\"\"\nc\"\n\"0\",\"0\"\n\"0,5\",\"0,25\"\n\"1,5\",\"2,25\"\n\"3\",\"9\"\n")]
    [InlineData("# made by hand\n# t value\n  0   0\n0.5\t0.25\n\n% a remark\n1.5D0 2.25\n3 9\n")]
    [InlineData("time (s)  level (V)\n0 0\n0,5 0,25\n1,5 2,25\n3 9\n")]
    [InlineData("Run 5\nSamples:,4\n\nt,value\ns,V\n0,0\n0.5,0.25\n1.5,2.25\n3,9\n")]
    [InlineData("A title\n0\t0\n0.5\t0.25\n1.5\t2.25\n3\t9\n")]
    [InlineData(",t,y\n0,0,0\n1,0.5,0.25\n2,1.5,2.25\n3,3,9\n")]
    [InlineData("\"t\" \"y\"\n\"1\" 0 0\n\"2\" 0.5 0.25\n\"3\" 1.5 2.25\n\"4\" 3 9\n")]
    [InlineData("t,y,remark\n0,0,\n0.5,0.25,\n1.5,2.25,all is well\n3,9,\n")]
    [InlineData(
        "when,y\n2024-02-29T23:59:59Z,0\n2024-02-29T23:59:59.5Z,0.25\n2024-03-01T01:00:00.5+01:00,2.25\n2024-03-01 "
            + "00:00:02,9\n")]
    [InlineData(
        "31.01.2024 10:00:00 0\n31.01.2024 10:00:00.5 0.25\n31.01.2024 10:00:01.5 2.25\n31.01.2024 10:00:03 9\n")]
    [InlineData(
        "t,y\n\"Mar 1, 2024 10:00:00\",0\n\"Mar 1, 2024 10:00:00.5\",0.25\n\"Mar 1, 2024 10:00:01.5\",2.25\n\"Mar 1, "
            + "2024 10:00:03\",9\n")]
    [InlineData("t,y\n9:59:59,0\n9:59:59.5,0.25\n10:00:00.5,2.25\n10:00:02,9\n")]
    public void A_table_reads_the_same_however_it_was_saved(string text) => AssertNear(9, Integral(Save(text)));

    [Theory]
    [InlineData(65001, true)]
    [InlineData(1200, true)]
    [InlineData(1200, false)]
    [InlineData(1201, true)]
    [InlineData(28591, false)]
    public void Names_survive_any_encoding(int codePage, bool marked)
    {
        var encoding = Encoding.GetEncoding(codePage);
        var text = Clean.Replace("value", "Température (°C)", StringComparison.Ordinal);
        byte[] bytes = [.. marked ? encoding.Preamble : [], .. encoding.GetBytes(text)];
        AssertNear(9, Integral(Save(bytes), "--column", "TEMPÉRATURE"));
    }

    [Theory]
    [InlineData("t,y\n0,0\n0.5,0.25\n1,NaN\n1.5,2.25\n2,\n3,9\n", "Left out rows 4, 6")]
    [InlineData("t,y\n#N/A,7\n0,0\n0.5,0.25\n1.5,2.25\n3,9\n", "Left out row 2")]
    [InlineData("t,y\n0,0\n1.5,2.25\n0.5,0.25\n3,9\n", "row 4 is earlier")]
    public void What_is_mended_is_told_by_row(string text, string note)
    {
        AssertNear(9, Integral(Save(text)));
        Assert.Contains(
            note, Ran.Command("transform", "--data", Save(text), "--at", "0").Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("t,y\n0,0\n1,1\n1,2\n", "Row 4, column 't': the time is the same as in row 3")]
    [InlineData("0,about 1\n1,1\n2,4\n3,9\n", "Row 1, column 2: 'about 1'")]
    [InlineData("t,y\n0,0\n1,inf\n2,4\n", "Row 3")]
    [InlineData("t,y\n0,0\n1,1,5\n2,4\n3,9\n", "Row 3 has 3 cells")]
    [InlineData("t,y\n0,5,0,25\n1,5,2,25\n", "decimal commas")]
    [InlineData("t\ty\n0\t1,234\n1\t2,345\n", "--decimal")]
    [InlineData("t;y\n0;1,5\n1;2.25\n", "has a decimal comma, but row 3")]
    [InlineData("t,y\n01/02/2024,1\n02/02/2024,2\n", "day cannot be told from the month")]
    [InlineData("t,y\n23:59:59,1\n00:00:00,2\n", "midnight")]
    [InlineData("t,y\n0,\"1\n1,2\n", "quote in row 2")]
    [InlineData("t,a,b\n0,1,2\n1,2,3\n", "--column")]
    [InlineData("y\n3\n1\n2\n", "--dt")]
    [InlineData("t,y\n0,1\n", "at least two samples")]
    [InlineData("t,y\n", "no rows of numbers")]
    [InlineData("", "empty")]
    [InlineData("\u007fELF\0\0\0\0", "not text")]
    [InlineData("PK\u0003\u0004 and no more", "not a workbook")]
    public void A_doubtful_table_is_refused_with_the_cause(string text, string cause) =>
        AssertRefused(cause, "transform", "--data", Save(text), "--at", "1");

    [Theory]
    [InlineData("comma", 1.5)]
    [InlineData("point", 1500)]
    public void The_decimal_mark_can_be_named(string mark, double expected) =>
        AssertNear(expected, Integral(Save("t\ty\n0\t1,000\n1\t2,000\n"), "--decimal", mark));

    [Fact]
    public void A_missing_value_keeps_its_place_in_time() =>
        AssertNear(64.0 / 3, Integral(Save("y\n0\n1\nNA\n9\n16\n"), "--dt", "1"));

    [Theory]
    [InlineData("t,re,im\n0,0,1\n2,4,1\n")]
    [InlineData("t,z\n0,1j\n2,(4+1j)\n")]
    public void Values_may_be_complex(string text) => AssertNear(new(4, 2), Integral(Save(text)));

    [Fact]
    public void Compressed_standard_input_is_read()
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionMode.Compress))
        {
            gzip.Write(Encoding.UTF8.GetBytes(Clean));
        }

        var workspace = Workspace.Empty with { OpenInput = () => new MemoryStream(packed.ToArray()) };
        AssertNear(
            9,
            Dispatcher.Answer(
                ["transform", "--data", "-", "--at", "0"],
                workspace,
                CancellationToken.None).Tables[0].Values[0].Value);
    }

    [Fact]
    public void A_workbook_is_read_from_its_first_sheet_of_numbers()
    {
        AssertNear(9, Integral(Save(Workbook(), "in.xlsx")));
        AssertRefused("only 'About', 'Run'", "transform", "--data", PathOf("in.xlsx"), "--sheet", "x", "--at", "0");
    }

    /// <summary>Its parts are stored as they are, so that a damaged byte reaches the XML.</summary>
    internal static byte[] Workbook()
    {
        var bytes = new MemoryStream();
        const string Main = "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
        const string Related = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            Add(zip, "xl/workbook.xml",
                $"<workbook {Main} xmlns:r='{Related}'><sheets><sheet name='About' sheetId='1' r:id='s1'/><sheet "
                + "name='Run' sheetId='2' "
                + "r:id='s2'/></sheets></workbook>");
            Add(
                zip,
                "xl/_rels/workbook.xml.rels",
                "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
                    + string.Concat(
                        "12".Select(k =>
                            $"<Relationship Id='s{k}' Type='{Related}/worksheet' Target='worksheets/sheet{k}.xml'/>"))
                        + "</Relationships>");
            Add(zip, "xl/worksheets/sheet1.xml", Sheet("Notes"));
            Add(zip, "xl/worksheets/sheet2.xml", Sheet("A title\n" + Clean.Trim()));
        }

        return bytes.ToArray();

        static void Add(ZipArchive zip, string name, string xml)
        {
            using var writer = new StreamWriter(zip.CreateEntry(name, CompressionLevel.NoCompression).Open());
            writer.Write(xml);
        }

        static string Sheet(string csv) =>
            $"<worksheet {Main}><sheetData>" + string.Concat(csv.Split('\n').Select(line => "<row>"
                + string.Concat(line.Split(',').Select(
                    cell => char.IsDigit(cell[0])
                        ? $"<c><v>{cell}</v></c>"
                        : $"<c t='inlineStr'><is><t>{cell}</t></is></c>")) + "</row>"))
                + "</sheetData></worksheet>";
    }

    private static Complex Integral(string path, params string[] options) =>
        ValuesOf(["transform", "--data", path, "--at", "0", .. options])[0];
}
