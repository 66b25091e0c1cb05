using System.Numerics;

namespace Evenlight.Tests;

/// <summary>The small picture on which the defaults decide: all of a small image, and a sample of a large one.</summary>
[TestClass]
public class ThumbnailTests
{
    [TestMethod]
    [DataRow(400, 400)]
    [DataRow(701, 333)]
    [DataRow(1300, 97)]
    public void EachCellOfASmallImageIsTheMeanOfWhatItCovers(int width, int height)
    {
        var noise = new Random(1);
        PixelView image = Images.Create(width, height, Images.Rgb, (_, _, _) => noise.Next(256));
        Thumbnail thumbnail = StatisticsOf(image).Thumbnail;
        (double cellWidth, double cellHeight) = ((double)width / thumbnail.Columns, (double)height / thumbnail.Rows);
        for (int i = 0; i < thumbnail.Cells.Count; i++)
        {
            IEnumerable<double> parts =
                from y in Covered(i / thumbnail.Columns, cellHeight)
                from x in Covered(i % thumbnail.Columns, cellWidth)
                select image.At(x.Pixel, y.Pixel, i % 3) * x.Share * y.Share;
            Assert.AreEqual(parts.Sum() / (cellWidth * cellHeight), 255 * thumbnail.Cells[i][i % 3], 0.001, $"Cell {i}.");
        }

        static IEnumerable<(int Pixel, double Share)> Covered(int cell, double size) => Enumerable.Range((int)(cell * size), (int)size + 2)
            .Select(pixel => (Pixel: pixel, Share: Math.Min(pixel + 1, (cell + 1) * size) - Math.Max(pixel, cell * size)))
            .Where(part => part.Share > 1e-9);
    }

    [TestMethod]
    [DataRow(500, DisplayName = "read whole")]
    [DataRow(1500, DisplayName = "sampled")]
    public void HiddenPixelsAreInNoCell(int size)
    {
        // Of every three columns, the white one is transparent. Of every three rows, the white one is unselected.
        PixelView image = Images.Create(size, size, Images.Rgba, (x, y, c) => c == 3 ? (x % 3 == 0 ? 0 : 255) : x % 3 == 0 || y % 3 == 0 ? 255 : 51);
        PixelView mask = Images.Create(size, size, Images.Gray, (_, y, _) => y % 3 == 0 ? 0 : 255);
        Vector4[] cells = [.. StatisticsOf(image.WithMask(mask)).Thumbnail.Cells.Where(cell => cell != Vector4.Zero)];
        Assert.IsGreaterThan(30_000, cells.Length);
        Assert.IsLessThan(1e-6f, cells.Max(cell => Vector4.Distance(cell, new(0.2f, 0.2f, 0.2f, 1))));
    }

    [TestMethod]
    [DataRow(2, 0)]
    [DataRow(0, 2)]
    [DataRow(15, 15)]
    public void StripesDoNotFoolTheSample(int across, int down)
    {
        PixelView stripes = Images.Create(3000, 3000, Images.Gray, (x, y, _) => (across > 0 && x % across == 0) || (down > 0 && y % down == 0) ? 200 : 40);
        Assert.AreEqual(40 + (160 * (across == down ? 29.0 / 225 : 0.5)), 255 * StatisticsOf(stripes).Sampled(Tone.Luma)[0].Mean, 1);
    }

    [TestMethod]
    public void ThreadsDoNotChangeTheSample()
    {
        PixelView image = Images.Scene(1500, 1000, Images.Rgb);
        CollectionAssert.AreEqual(StatisticsOf(image, threads: 1).Thumbnail.Cells.ToArray(), StatisticsOf(image, threads: 8).Thumbnail.Cells.ToArray());
    }

    private static Statistics StatisticsOf(PixelView image, int threads = 2) => new(new(image), new() { MaxThreads = threads });
}
