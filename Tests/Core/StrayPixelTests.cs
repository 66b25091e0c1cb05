namespace Evenlight.Tests;

/// <summary>A hot or dead pixel decides nothing, while the small things that a photo really holds still count.</summary>
[TestClass]
public class StrayPixelTests
{
    /// <summary>Each pixel of a picture of this size is a cell of its thumbnail.</summary>
    private const int Side = 150;

    [TestMethod]
    [DataRow(255, 0, 0.06, 220)]
    [DataRow(255, 0, 0.12, 220)]
    [DataRow(0, 100, 0.25, 0)]
    [DataRow(0, 150, 0.3, 0)]
    public void AStrayPixelChangesLittleWhereverItLies(int level, int veil, double contrast, int wall)
    {
        // A portrait before a grainy wall, which is its white or its black. A pixel weighs most in a small picture.
        PixelView portrait = Images.Sample("astronaut.png");
        foreach (int size in (int[])[256, 500])
        {
            var random = new Random(1);
            PixelView photo = Images.Create(size, size, Images.Rgb, (x, y, c) => veil + (contrast * (x is > 100 and < 220 ? 0.85 * portrait.At(x, y, c) : wall)) + random.Next(-3, 4));
            (int X, int Y)[] places = [(size / 4, size / 2), .. Enumerable.Range(0, 20).Select(_ => (random.Next(size), random.Next(size)))];
            Assert.IsLessThan(1, places.AsParallel().Max(at => SmallChanges.EffectOf(plain => SmallChanges.WithStrayPixel(plain, (byte)level, at.X, at.Y), photo, new GeneralizedOptions())));
        }
    }

    [TestMethod]
    [DataRow("astronaut.png")]
    [DataRow("coffee.png")]
    [DataRow("rocket.jpg")]
    public void DarkDustDoesNotHideAVeil(string sample)
    {
        PixelView faded = Images.Sample(sample).Map(Degradations.ByName["faded"]);
        Assert.IsLessThan(1, SmallChanges.EffectOf(Dusty, faded, new GeneralizedOptions()));

        // About 20 specks of 3 by 3 pixels.
        static PixelView Dusty(PixelView photo) => Images.Create(photo.Width, photo.Height, Images.Rgb, (x, y, c) => (x + 60) % 110 < 3 && (y + 50) % 100 < 3 ? 10 : photo.At(x, y, c));
    }

    [TestMethod]
    [DataRow(255, 120)]
    [DataRow(0, 100)]
    public void AFewLonePixelsAreBroughtIntoTheRangeOfTheRest(int level, int expected) =>
        Assert.AreEqual(expected, LevelNearest(level, Marked(level, (x, y) => x == y && x is 20 or 50 or 80 or Side - 1)), 0.001);

    [TestMethod]
    [DataRow(255, 2, 1)]
    [DataRow(0, 2, 1)]
    [DataRow(255, 1, 5)]
    [DataRow(0, 1, 5)]
    public void AGlintOrACrackKeepsItsLevel(int level, int width, int height) =>
        Assert.AreEqual(level, LevelNearest(level, Marked(level, (x, y) => x >= 40 && x < 40 + width && y >= 60 && y < 60 + height)), 0.001);

    [TestMethod]
    public void HiddenPixelsDoNotVouchForAStrayOne()
    {
        PixelView mask = Images.Create(Side, Side, Images.Gray, (x, _, _) => x is > 10 and < 20 ? 0 : 255);
        Assert.AreEqual(120, LevelNearest(255, Marked(255, (x, y) => x is > 10 and < 20 || (x, y) == (70, 70)).WithMask(mask)), 0.001);
    }

    [TestMethod]
    public void EveryPixelOfATinyPictureCounts() => Assert.AreEqual(255, LevelNearest(255, Marked(255, (x, y) => (x, y) == (4, 4)).Slice(new(0, 0, 9, 9))), 0.001);

    /// <summary>A chequer of levels 100 and 120, with marks.</summary>
    private static PixelView Marked(int level, Func<int, int, bool> isMark) =>
        Images.Create(Side, Side, Images.Rgb, (x, y, _) => isMark(x, y) ? level : 100 + (20 * ((x + y) % 2)));

    private static double LevelNearest(int level, PixelView image) =>
        new Statistics(new(image), new()).Thumbnail.Cells.Where(cell => cell.W > 0).Select(cell => 255 * cell.Y).MinBy(found => Math.Abs(found - level));
}
