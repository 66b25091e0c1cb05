using System.Numerics;

namespace Evenlight.Tests;

/// <summary>Faces that fill the picture, so that nothing in it need be grey.</summary>
[TestClass]
public class SkinTests
{
    private static readonly System.Drawing.Rectangle Face = new(195, 110, 60, 40);

    public static IEnumerable<(string, int)> CloseUps => from method in Methods.Refined from margin in (int[])[10, 20, 35] select (method, margin);

    [TestMethod]
    [DynamicData(nameof(CloseUps))]
    public void ACloseUpKeepsTheColourOfItsSkin(string method, int margin)
    {
        PixelView photo = CloseUp(margin);
        Assert.IsGreaterThan(0.75 * WarmthOf(photo), WarmthOf(photo.With(Methods.Named(method))));
    }

    [TestMethod]
    [DataRow(10, 1.5)]
    [DataRow(10, 2.0)]
    [DataRow(20, 1.5)]
    [DataRow(20, 2.0)]
    [DataRow(35, 1.5)]
    [DataRow(35, 2.0)]
    [DataRow(50, 1.5)]
    [DataRow(50, 2.0)]
    public void AnOverexposedCloseUpIsNotTakenForAWarmCast(int margin, double stops)
    {
        PixelView burnt = Camera.Exposed(CloseUp(margin), stops);
        foreach (EnhancementOptions options in Casts.Balancing)
        {
            Assert.IsGreaterThan(0.75 * WarmthOf(burnt), WarmthOf(burnt.With(options)), options.ToString());
        }
    }

    [TestMethod]
    [DataRow(140, 225)]
    [DataRow(110, 205)]
    public void ABlueShirtDoesNotTurnAFaceBeforeABrickWallSallow(int shirtGreen, int shirtBlue)
    {
        (int[] skin, int[] brick, int[] shirt) = ([245, 190, 170], [175, 100, 80], [40, shirtGreen, shirtBlue]);
        var face = new System.Drawing.Rectangle(165, 50, 120, 160);
        PixelView photo = Images.Shaded((x, y) => face.Contains(x, y) ? skin : y > 240 ? shirt : brick);
        foreach (EnhancementOptions options in Casts.Balancing)
        {
            Assert.IsLessThan(4, Hues.MeanShift(photo.Slice(face), photo.With(options).Slice(face)), options.ToString());
        }
    }

    [TestMethod]
    [DataRow(180)]
    [DataRow(160)]
    public void ABlondeHeadThatLeavesLittleOfAWhiteBackdropStaysGolden(int halfWidth)
    {
        (int[] hair, int[] white) = ([245, 205, 140], [2000, 2000, 2000]);
        PixelView photo = Images.Shaded((x, y) => double.Hypot(x - 225, 0.6 * (y - 230)) > halfWidth && y < 230 ? white : hair);
        var head = new System.Drawing.Rectangle(125, 100, 200, 200);
        foreach (EnhancementOptions options in Casts.Balancing)
        {
            Assert.IsGreaterThan(0.85 * Hues.MeanChroma(photo.Slice(head)), Hues.MeanChroma(photo.With(options).Slice(head)), options.ToString());
        }
    }

    [TestMethod]
    public void ADarkFaceInTheMiddleOfAGreenWallKeepsItsColour()
    {
        int[] wall = [130, 140, 110];
        PixelView face = CloseUp(35);
        var place = new System.Drawing.Rectangle(face.Width / 3, face.Height / 3, face.Width, face.Height);
        PixelView good = Images.Create(5 * face.Width / 3, 5 * face.Height / 3, Images.Rgb, (x, y, c) => place.Contains(x, y) ? face.At(x - place.X, y - place.Y, c) : wall[c]);
        Assert.AreEqual(1, WarmthOf(InDimLamplight(good).With(new GeneralizedOptions()).Slice(place)) / WarmthOf(face), 0.15);
    }

    [TestMethod]
    [DataRow("generalized", 5)]
    [DataRow("white-balance", 5)]
    [DataRow("illumination", 5)]
    [DataRow("generalized", 255)]
    [DataRow("white-balance", 255)]
    [DataRow("illumination", 255)]
    public void AFaceBeforeABlackOrWhiteBackdropKeepsItsColour(string method, int backdrop)
    {
        PixelView face = CloseUp(10);
        var place = new System.Drawing.Rectangle(40, 20, face.Width, face.Height);
        PixelView photo = Images.Create(face.Width + 80, face.Height + 40, Images.Rgb, (x, y, c) => place.Contains(x, y) ? face.At(x - place.X, y - place.Y, c) : backdrop);
        Assert.IsGreaterThan(0.75 * WarmthOf(face), WarmthOf(photo.With(Methods.Named(method)).Slice(place)));
    }

    [TestMethod]
    [DataRow("generalized")]
    [DataRow("white-balance")]
    [DataRow("illumination")]
    public void ADarkFaceInLamplightComesOutNeitherGreyNorOrange(string method)
    {
        PixelView good = CloseUp(20), dark = InDimLamplight(good);
        Assert.IsInRange(0.7 * WarmthOf(good), 1.5 * WarmthOf(good), WarmthOf(dark.With(Methods.Named(method))));
    }

    [TestMethod]
    [DataRow("generalized", 205, 135, 95)]
    [DataRow("generalized", 150, 92, 62)]
    [DataRow("illumination", 205, 135, 95)]
    [DataRow("illumination", 150, 92, 62)]
    public void SkinInADarkLamplitRoomDoesNotTurnYellow(string method, int red, int green, int blue)
    {
        // The grey room shows the light. The camera's matrix leaves the skin in it hardly any blue.
        int[] skin = [red, green, blue];
        PixelView shading = Images.Sample("chelsea.png");
        var face = new System.Drawing.Rectangle(250, 150, 120, 120);
        PixelView good = Images.Create(shading.Width, shading.Height, Images.Rgb, (x, y, c) =>
            face.Contains(x, y) ? skin[c] * (0.7 + (shading.LumaAt(x, y) / 400)) : 1.25 * shading.LumaAt(x, y));
        Assert.AreEqual(HueOf(good), HueOf(InDimLamplight(good).With(Methods.Named(method))), 5);

        // In degrees, from 0 for red to 60 for yellow.
        double HueOf(PixelView photo)
        {
            Illuminant mean = new ImageMeasures(photo.Slice(face)).MeanColor();
            return 60 * (mean.Green - mean.Blue) / (mean.Red - mean.Blue);
        }
    }

    [TestMethod]
    [DataRow("generalized")]
    [DataRow("illumination")]
    public void ADarkRuddyFaceWithAPaleShineKeepsItsColour(string method)
    {
        // Only the shine is as pale as the highlights of good photos are.
        (double[] skin, double[] shine) = ([1, 0.62, 0.55], [1, 0.73, 0.69]);
        PixelView shading = Images.Sample("chelsea.png");
        PixelView good = Images.Create(shading.Width, shading.Height, Images.Rgb, (x, y, c) =>
            x is > 200 and < 230 && y is > 100 and < 130 ? 235 * shine[c] : skin[c] * (50 + shading.LumaAt(x, y)) * Math.Min(x / 100.0, 0.9));
        Assert.IsGreaterThan(0.7 * good.CastInDegrees(), good.Map((level, _) => 0.2 * level).With(Methods.Named(method)).CastInDegrees());
    }

    [TestMethod]
    [DataRow("generalized")]
    [DataRow("illumination")]
    public void AFadedCloseUpDoesNotTurnGreen(string method)
    {
        // The face is ruddy and nothing is white, so green peaks low, as if that dye had faded.
        double[] ruddy = [1, 0.82, 0.82];
        PixelView faded = CloseUp(20).Map((level, c) => 50 + (0.6 * level * ruddy[c]));
        Illuminant result = new ImageMeasures(faded.With(Methods.Named(method))).MeanColor();
        Assert.IsGreaterThan(1.2 * result.Green, result.Red);
    }

    [TestMethod]
    [DataRow("generalized")]
    [DataRow("illumination")]
    public void AFaceUnderAGreyVeilKeepsItsHue(string method)
    {
        // The face has the highest red, and the grey wall the highest blue.
        double[] skin = [1.3, 1.08, 0.95];
        PixelView shading = Images.Sample("chelsea.png");
        var face = new System.Drawing.Rectangle(200, 20, 200, 260);
        PixelView good = Images.Create(shading.Width, shading.Height, Images.Rgb, (x, y, c) => shading.LumaAt(x, y) * (face.Contains(x, y) ? skin[c] : 1.1));
        Assert.IsLessThan(5, Hues.MeanShift(good.Slice(face), good.Map((level, _) => 50 + (0.6 * level)).With(Methods.Named(method)).Slice(face)));
    }

    [TestMethod]
    [DataRow("generalized", 200, 150, 120)]
    [DataRow("generalized", 150, 105, 80)]
    [DataRow("illumination", 200, 150, 120)]
    [DataRow("illumination", 150, 105, 80)]
    public void AFadedFaceBeforeAPinkishWallDoesNotTurnSallow(string method, int red, int green, int blue)
    {
        // The wall passes for white, so the white point leaves too much green.
        (int[] skin, int[] wall) = ([red, green, blue], [235, 220, 228]);
        var face = new System.Drawing.Rectangle(125, 30, 200, 240);
        PixelView good = Images.Shaded((x, y) => face.Contains(x, y) ? skin : wall), faded = good.Map(Degradations.ByName["faded"]);
        Assert.IsLessThan(4, Hues.MeanShift(good.Slice(face), faded.With(Methods.Named(method)).Slice(face)));
    }

    [TestMethod]
    [DataRow("generalized")]
    [DataRow("illumination")]
    public void KeepingAFadedPinkWallWarmDoesNotTurnItsGreenCurtainRed(string method)
    {
        // Once the fading is undone, the wall lies just below white.
        (double[] cloth, double[] wood, double[] paint) = ([70, 125, 90], [120, 70, 30], [240, 175, 160]);
        PixelView texture = Images.Sample("chelsea.png");
        var curtain = new System.Drawing.Rectangle(0, 0, 120, 150);
        PixelView faded = Images.Create(450, 300, Images.Rgb, (x, y, c) =>
            50 + (0.6 * (x < curtain.Right ? (y < curtain.Bottom ? cloth : wood)[c] * texture.LumaAt(x, y) / 190 : paint[c] * (0.95 + (texture.LumaAt(x, y) / 4000)))));
        Illuminant result = new ImageMeasures(faded.With(Methods.Named(method)).Slice(curtain)).MeanColor();
        Assert.IsGreaterThan(result.Red, result.Green);
    }

    [TestMethod]
    [DataRow(0.62, 1.9)]
    [DataRow(0.8, 1.35)]
    public void AFaceThatACoolCastTurnsGreyIsNotTakenForAGrey(double red, double blue)
    {
        // The room's window is burnt, so only the vote can find the cast.
        (PixelView room, PixelView skin) = (Camera.Room(), Camera.Sense(Images.Sample("astronaut.png").Slice(Face)));
        var face = new System.Drawing.Rectangle(135, 70, 3 * skin.Width, 4 * skin.Height);
        PixelView sensor = Images.Create(room.Width, room.Height, room.Format, (x, y, c) =>
            face.Contains(x, y) ? skin.At((x - face.X) / 3, (y - face.Y) / 4, c) / 4 : room.At(x, y, c));
        PixelView bad = Camera.Develop(sensor, [4 * red, 4, 4 * blue]);
        Assert.IsGreaterThan(0.75 * WarmthOf(Camera.Develop(sensor, [4, 4, 4]).Slice(face)), WarmthOf(bad.With(new GeneralizedOptions()).Slice(face)));
    }

    private static PixelView CloseUp(int margin) => Images.Sample("astronaut.png").Slice(System.Drawing.Rectangle.Inflate(Face, margin, margin + 15));

    private static PixelView InDimLamplight(PixelView good)
    {
        Vector3 lamp = new Vector3(1.55f, 1, 0.55f) * 0.025f;
        return Images.Create(good.Width, good.Height, Images.Rgb, (x, y, c) =>
            CameraColor.Gentle.Develop(lamp * CameraColor.Gentle.Sense(new((float)good.At(x, y, 0), (float)good.At(x, y, 1), (float)good.At(x, y, 2))))[c]);
    }

    /// <summary>How far blue falls short of red, as a share of it: 0 for a grey.</summary>
    private static double WarmthOf(PixelView photo)
    {
        Illuminant mean = new ImageMeasures(photo).MeanColor();
        return 1 - (mean.Blue / mean.Red);
    }
}
