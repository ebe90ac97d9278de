using System.IO.Compression;

namespace Laplace.Host.Tests;

/// <summary>
/// A 2 × 3 × 4 image of 5 volumes, 500 ms apart. Voxel (x, y, z) stores 100x + 10y + z + frame, which scales to twice
/// that plus 1.
/// </summary>
public class NiftiTests : ScratchTests
{
    [Theory]
    [InlineData(false, false)]
    [InlineData(true, true)]
    public void A_voxel_has_its_scaling_and_repetition_time(bool bigEndian, bool compressed) =>
        AssertNear(
            Integral(1, 2, 3),
            ValuesOf("transform", "--data", Save(Image(bigEndian, compressed)), "--voxel", "1,2,3", "--at", "0")[0]);

    [Theory]
    [InlineData("spline")]
    [InlineData("trigonometric")]
    public void A_volume_becomes_an_array_indexed_by_x_y_z(string method)
    {
        var ran = Ran.Command(
            "transform",
            "--data",
            Save(Image(false, true)),
            "--re",
            "0,1",
            "--im",
            "0",
            "--method",
            method,
            "--out",
            PathOf("out.npy"));
        Assert.Equal(0, ran.Code);
        var (header, numbers) = ReadNpy(PathOf("out.npy"));
        Assert.Contains("'shape': (2, 3, 4, 2, 1, )", header, StringComparison.Ordinal);
        Assert.Equal(48, numbers.Length);
        Assert.All(Enumerable.Range(0, 24), k => AssertNear(Integral(k / 12, k / 4 % 3, k % 4), numbers[2 * k]));
    }

    [Fact]
    public void Bad_images_and_voxels_are_refused()
    {
        AssertRefused(
            "cut short", "transform", "--data", Save(Image(false, false)[..^1]), "--voxel", "0,0,0", "--at", "0");
        AssertRefused(
            "0,0,0 to 1,2,3", "transform", "--data", Save(Image(false, false)), "--voxel", "2,0,0", "--at", "0");
        AssertRefused("--voxel", "transform", "--data", Save(Image(false, false)), "--at", "0");
    }

    /// <summary>The series is a line over 2 s, so its integral is twice its middle value.</summary>
    private static double Integral(int x, int y, int z) => 2 * (2 * (100 * x + 10 * y + z + 2) + 1);

    internal static byte[] Image(bool bigEndian, bool compressed)
    {
        var bytes = new byte[352 + 2 * 120];
        Put(0, [BitConverter.GetBytes(348)]);
        Put(40, new short[] { 4, 2, 3, 4, 5 }.Select(BitConverter.GetBytes));
        Put(70, new short[] { 4, 16 }.Select(BitConverter.GetBytes));
        Put(92, new float[] { 500, 0, 0, 0, 352, 2, 1 }.Select(BitConverter.GetBytes));
        Put(352,
            Enumerable.Range(0, 120)
                .Select(k => BitConverter.GetBytes((short)(100 * (k % 2) + 10 * (k / 2 % 3) + k / 6 % 4 + k / 24))));
        bytes[123] = 16;
        "n+1"u8.CopyTo(bytes.AsSpan(344));
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionMode.Compress))
        {
            gzip.Write(bytes);
        }

        return compressed ? packed.ToArray() : bytes;

        void Put(int at, IEnumerable<byte[]> numbers) =>
            numbers.SelectMany(
                number => bigEndian == BitConverter.IsLittleEndian ? number.AsEnumerable().Reverse() : number)
                .ToArray()
                .CopyTo(bytes, at);
    }
}
