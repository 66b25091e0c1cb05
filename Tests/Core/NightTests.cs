namespace Evenlight.Tests;

/// <summary>Scenes that are dark by nature: a glowing sky over black land, or a figure in a pool of light.</summary>
[TestClass]
public class NightTests
{
    private static readonly System.Drawing.Rectangle Sky = new(300, 20, 130, 150);

    [TestMethod]
    [DataRow("generalized", 2.2)]
    [DataRow("illumination", 3.5)]
    public void NightDoesNotTurnToDay(string method, double mostGain)
    {
        PixelView night = Scene(sky: [14, 22, 42], lit: [235, 190, 130]);
        Assert.IsLessThan(mostGain * night.Slice(Sky).Levels().Average(), night.With(Methods.Named(method)).Slice(Sky).Levels().Average());
    }

    [TestMethod]
    public void AMoonlitNightDoesNotTurnToDay()
    {
        PixelView night = Scene(sky: [14, 22, 42], lit: [135, 130, 125]);
        Assert.IsLessThan(2.2 * night.Slice(Sky).Levels().Average(), night.With(new GeneralizedOptions()).Slice(Sky).Levels().Average());
    }

    [TestMethod]
    public void ANightWhoseOnlyLightIsBlueDoesNotTurnToDay()
    {
        PixelView night = Scene(sky: [6, 20, 42], lit: [20, 85, 150]);
        Assert.IsLessThan(2.2 * night.Slice(Sky).Levels().Average(), night.With(new GeneralizedOptions()).Slice(Sky).Levels().Average());
    }

    [TestMethod]
    [DataRow("generalized")]
    [DataRow("illumination")]
    public void AnEveningSkyDoesNotTurnTealAsTheLandComesOut(string method)
    {
        PixelView rock = Images.Sample("astronaut.png");
        (int[] sky, double[] shade) = ([30, 105, 190], [0.08, 0.14, 0.27]);
        PixelView dusk = Images.Create(512, 512, Images.Rgb, (x, y, c) =>
            y >= 110 ? shade[c] * rock.LumaAt(x, y) : double.Hypot(x - 100, y - 60) < 12 ? 250 : sky[c] * (0.8 + (y / 550.0)));
        PixelView result = dusk.With(Methods.Named(method));
        (System.Drawing.Rectangle above, System.Drawing.Rectangle land) = (new(200, 0, 300, 100), new(0, 120, 512, 390));
        Assert.IsGreaterThan(1.37 * dusk.Slice(land).Levels().Average(), result.Slice(land).Levels().Average());
        Assert.IsLessThan(3, Hues.MeanShift(dusk.Slice(above), result.Slice(above)));
    }

    [TestMethod]
    public void AGreyRoomAsDarkIsLifted()
    {
        PixelView room = Scene(sky: [24, 22, 20], lit: [235, 190, 130]);
        Assert.IsGreaterThan(3 * room.Slice(Sky).Levels().Average(), room.With(new GeneralizedOptions()).Slice(Sky).Levels().Average());
    }

    [TestMethod]
    public void ABlueSceneWithNothingLitIsLifted()
    {
        PixelView underexposed = Scene(sky: [14, 22, 42], lit: [50, 48, 45]);
        Assert.IsGreaterThan(3 * underexposed.Slice(Sky).Levels().Average(), underexposed.With(new GeneralizedOptions()).Slice(Sky).Levels().Average());
    }

    [TestMethod]
    public void APinkGlowDoesNotTurnTheSkyGreen()
    {
        PixelView night = Scene(sky: [26, 18, 44], lit: [200, 150, 210]);
        foreach (EnhancementOptions options in Casts.Balancing)
        {
            Illuminant sky = new ImageMeasures(night.With(options).Slice(Sky)).MeanColor();
            Assert.IsGreaterThan(1.15 * sky.Green, sky.Red, options.ToString());
        }
    }

    [TestMethod]
    public void ASunsetOverBlueWaterStaysRed()
    {
        (int[] glow, int[] water) = ([255, 135, 115], [60, 95, 135]);
        PixelView clouds = Images.Sample("chelsea.png");
        PixelView dusk = Images.Create(clouds.Width, clouds.Height, Images.Rgb, (x, y, c) => (y is > 100 and < 150 ? glow : water)[c] * clouds.LumaAt(x, y) / 175);
        var horizon = new System.Drawing.Rectangle(0, 105, dusk.Width, 40);
        foreach (EnhancementOptions options in Casts.Balancing)
        {
            Assert.IsGreaterThan(0.85 * dusk.Slice(horizon).CastInDegrees(), dusk.With(options).Slice(horizon).CastInDegrees(), options.ToString());
        }
    }

    /// <summary>A clouded sky, black land along the bottom, and a lit patch of one pixel in fifty.</summary>
    private static PixelView Scene(int[] sky, int[] lit)
    {
        PixelView clouds = Images.Sample("chelsea.png");
        return Images.Create(clouds.Width, clouds.Height, Images.Rgb, (x, y, c) =>
            x is > 60 and < 112 && y is > 100 and < 152 ? lit[c] * (0.6 + (clouds.LumaAt(x, y) / 480))
            : y > 260 ? 0.02 * clouds.LumaAt(x, y)
            : sky[c] * clouds.LumaAt(x, y) / 120);
    }
}
