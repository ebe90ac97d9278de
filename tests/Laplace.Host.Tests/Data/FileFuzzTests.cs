using System.Text;

namespace Laplace.Host.Tests;

/// <summary>Seeded damage to each kind of file. Two minutes count as a hang, and no run may allocate 400 MB.</summary>
public class FileFuzzTests : ScratchTests
{
    private const int Rounds = 400;
    private const long MostBytes = 400_000_000;

    private static readonly byte[][] Pieces =
        [.. ",|;|\"|\n|\r|\t|-|e308|e-999|.|#|NaN|i|\0|\uFEFF|99999999999|2024-02-30T25:00"
            .Split('|')
            .Select(Encoding.UTF8.GetBytes)];

    [Theory(Timeout = 120_000)]
    [InlineData("text")]
    [InlineData("utf-16")]
    [InlineData("workbook")]
    [InlineData("nifti")]
    [InlineData("gzip")]
    [InlineData("rows")]
    public Task A_damaged_file_gives_an_answer_or_a_clear_error(string kind) => Task.Run(() =>
    {
        const string Table = "# run 1\ntime (s);\"value\"\n0;0,5\n1;1,25\n2;4\n3;9\n4;16\n5;25\n";
        string[] signal = ["transform", "--at", "1", "--data"],
            voxel = ["transform", "--at", "1", "--voxel", "1,1,1", "--data"];
        var (whole, command) = kind switch
        {
            "text" => (Encoding.UTF8.GetBytes(Table), signal),
            "utf-16" => ([.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(Table)], signal),
            "workbook" => (TableTests.Workbook(), signal),
            "rows" =>
                (
                    "# mine\nt*exp(-a*t) <-> 1/(s + a)^2 for s > -a\nerf(x) -> 1 - erfc(x)\n"u8.ToArray(),
                    ["transform", "t", "--table"]),
            _ => (NiftiTests.Image(bigEndian: false, compressed: kind == "gzip"), voxel),
        };
        Assert.Equal(0, Ran.Command([.. command, Save(whole)]).Code);

        var (random, refusals) = (new Random(1), 0);
        for (var round = 0; round < Rounds; round++)
        {
            var allocated = GC.GetAllocatedBytesForCurrentThread();
            var ran = Ran.Command([.. command, Save(Damaged(whole, random))]);
            Assert.True(!ran.Error.Contains("internal fault")
                && (ran.Code == 0 ? ran.Out : ran.Error).Trim() != "", $"{round}: {ran.Error}");
            Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - allocated, 0, MostBytes);
            refusals += ran.Code == 0 ? 0 : 1;
        }

        Assert.InRange(refusals, Rounds / 20, Rounds);
    });

    private static byte[] Damaged(byte[] whole, Random random)
    {
        var bytes = whole.ToList();
        for (var left = random.Next(1, 4); left > 0 && bytes.Count > 0; left--)
        {
            // Half of the damage falls on the first bytes, where the headers are.
            var at = random.Next(random.Next(2) == 0 ? Math.Min(bytes.Count, 128) : bytes.Count);
            switch (random.Next(8))
            {
                case 0:
                    bytes.RemoveRange(at, bytes.Count - at);
                    break;
                case 1 or 2:
                    bytes.InsertRange(at, Pieces[random.Next(Pieces.Length)]);
                    break;
                default:
                    bytes[at] =
                        (byte)(random.Next(2) == 0 ? random.Next(256) : ((int[])[0, 0x7f, 0x80, 0xff])[random.Next(4)]);
                    break;
            }
        }

        return [.. bytes];
    }
}
