namespace Evenlight.Tests;

/// <summary>Ice and foam between a blue sky and a blue sea. Their shade passes for grey under a cool light.</summary>
[TestClass]
public class SeascapeTests
{
    private static readonly PixelView Texture = Images.Sample("chelsea.png");
    private static readonly System.Drawing.Rectangle Sky = new(0, 0, 450, 90);

    [TestMethod]
    [DataRow(110, DisplayName = "an iceberg in the middle, as a face would be")]
    [DataRow(220, DisplayName = "surf along the bottom")]
    public void SunlitWhiteShowsThatTheBlueIsNoCast(int top)
    {
        PixelView photo = Seascape(top);
        foreach (EnhancementOptions options in Casts.Balancing)
        {
            Assert.IsGreaterThan(0.8 * photo.Slice(Sky).CastInDegrees(), photo.With(options).Slice(Sky).CastInDegrees(), options.ToString());
        }
    }

    [TestMethod]
    [DataRow(110)]
    [DataRow(220)]
    public void ACoolCastThatTintsTheWhiteTooStillGoes(int top)
    {
        PixelView sensor = Camera.Sense(Seascape(top));
        (PixelView good, PixelView bad) = (Camera.Develop(sensor, [1, 1, 1]), Camera.Develop(sensor, [0.62, 1, 1.9]));
        Assert.IsLessThan(0.6 * bad.DegreesTo(good), bad.With(new GeneralizedOptions()).DegreesTo(good));
    }

    /// <param name="top">The row at which the white things begin.</param>
    private static PixelView Seascape(int top)
    {
        (int[] zenith, int[] horizon, int[] sea, int[] shade, int[] sunlit) = ([75, 120, 170], [135, 170, 200], [45, 80, 110], [120, 150, 172], [228, 234, 238]);
        return Images.Create(Texture.Width, Texture.Height, Images.Rgb, (x, y, c) =>
        {
            double relief = Math.Clamp((Texture.LumaAt(x, y) - 100) / 70, 0, 1);
            return y > top && y < top + 70 && x is > 60 and < 390 ? double.Lerp(shade[c], sunlit[c], relief * relief)
                : y < 150 ? double.Lerp(zenith[c], horizon[c], y / 150.0)
                : sea[c] * (0.3 + (Texture.LumaAt(x, y) / 160));
        });
    }
}
