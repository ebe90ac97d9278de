using System.Diagnostics;
using System.Xml.Linq;
using SkiaSharp;

namespace Laplace.Host.Tests;

public class PictureTests : ScratchTests
{
    private const string Hostile = "t,</script><b>&x\n0,0\n1,1\n2,0\n3,2\n4,1\n";

    [FontFact]
    public void A_curve_over_default_times_is_drawn_in_its_colour()
    {
        Assert.Equal(0, Ran.Command("inverse", "1/(s^2+s+4)", "--plot", PathOf("f.png")).Code);
        using var image = SKBitmap.Decode(PathOf("f.png"));
        Assert.InRange(image.Pixels.Count(pixel => pixel.Blue > pixel.Red + 100), 1000, 10_000);
    }

    [FontFact]
    public void A_surface_has_labelled_axes_and_keeps_a_name_as_text()
    {
        Assert.Equal(0, Ran.Command("transform", "--data", Save(Hostile), "--plot", PathOf("s.svg")).Code);
        var texts = XDocument.Load(PathOf("s.svg")).Descendants().Where(node => node.Name.LocalName == "text")
            .Select(node => node.Value.Trim()).ToHashSet();
        Assert.Subset(
            texts, new HashSet<string> { "Re s", "Im s", "log10 |F(s)|", "arg F(s)", "in.csv: </script><b>&x" });
    }

    [Fact]
    public void A_page_loads_nothing_and_keeps_a_name_as_text()
    {
        Assert.Equal(0, Ran.Command("transform", "--data", Save(Hostile), "--plot", PathOf("s.html")).Code);
        var page = File.ReadAllText(PathOf("s.html"));
        Assert.Contains("default-src 'none'", page, StringComparison.Ordinal);
        Assert.DoesNotContain("</script><b>", page, StringComparison.Ordinal);
    }

    [Fact]
    public void Scattered_points_make_no_picture_and_no_file()
    {
        AssertRefused(
            "horizontal or vertical",
            "transform",
            "t",
            "--at",
            "1,2+i",
            "--out",
            PathOf("s.csv"),
            "--plot",
            PathOf("s.html"));
        Assert.Empty(Folder.GetFiles());
    }

    [ChromiumFact]
    public async Task The_page_draws_its_surface_in_a_browser()
    {
        Assert.Equal(
            0,
            Ran.Command(
                "transform",
                "--data",
                Save(Hostile),
                "--re",
                "0:0.2:2",
                "--im",
                "-3:0.3:3",
                "--plot",
                PathOf("s.html")).Code);
        string[] arguments =
        [
            "--headless", "--no-sandbox", "--disable-background-networking", "--host-resolver-rules=MAP * ~NOTFOUND",
                "--use-angle=swiftshader",
            "--enable-unsafe-swiftshader", $"--user-data-dir={PathOf("profile")}", "--virtual-time-budget=20000",
            "--dump-dom",
                new Uri(PathOf("s.html")).AbsoluteUri,
        ];
        using var browser = Process.Start(
            new ProcessStartInfo("chromium", arguments)
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            })!;
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(3));
        using var stop = patience.Token.Register(() => browser.Kill(entireProcessTree: true));
        var page =
            (await Task.WhenAll(browser.StandardOutput.ReadToEndAsync(), browser.StandardError.ReadToEndAsync()))[0];
        await browser.WaitForExitAsync();
        var drawn = page[..page.IndexOf("<script>", StringComparison.Ordinal)];
        Assert.All(
            ["data-state=\"drawn\"", "<canvas", ">arg F(s)<", ">in.csv: &lt;/script&gt;&lt;b&gt;&amp;x<"],
            part => Assert.Contains(part, drawn, StringComparison.Ordinal));
        Assert.DoesNotContain("WebGL is not supported", drawn, StringComparison.Ordinal);
    }
}

public sealed class ChromiumFactAttribute : FactAttribute
{
    public ChromiumFactAttribute() =>
        Skip = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .Any(folder => File.Exists(Path.Combine(folder, "chromium")))
            ? null
            : "chromium is not on PATH.";
}

public sealed class FontFactAttribute : FactAttribute
{
    public FontFactAttribute() => Skip = SKFontManager.Default.FontFamilyCount > 0 ? null : "This machine has no font.";
}
