namespace Evenlight.Tests;

/// <summary>Photos from a camera that was set for another light, and scenes that only look so.</summary>
[TestClass]
public class CameraCastTests(TestContext context)
{
    private static readonly GeneralizedOptions Default = new();

    /// <summary>The sensor's response to each preset's light, rounded from the measured lights of the reference photos.</summary>
    private static readonly double[][] Presets = [[0.54, 1, 0.68], [0.7, 1, 0.48], [0.9, 1, 0.34]];

    [TestMethod]
    public void TheCameraModelCanBeUndone()
    {
        // By the matrix, this response is the linear colour (0.355, 0.2, 0.06); the curve is (2x / (1 + x))^(1 / 2.2).
        System.Numerics.Vector3 sensed = new(0.3f, 0.2f, 0.1f), levels = CameraColor.Gentle.Develop(sensed);
        Assert.AreEqual(255 * Math.Pow(0.71 / 1.355, 1 / 2.2), levels.X, 0.001);
        Assert.AreEqual(255 * Math.Pow(0.12 / 1.06, 1 / 2.2), levels.Z, 0.001);
        Assert.IsLessThan(1e-5, (CameraColor.Gentle.Sense(levels) - sensed).Length());
    }

    [TestMethod]
    public void RealLightUnderAWrongPresetLosesAQuarterOfItsCast()
    {
        var scenes = MeasuredLights.Photos.AsParallel().Select(shot =>
        {
            PixelView sensor = Camera.WithoutFlare(shot.Sensor);
            double exposure = Camera.Meter(sensor);
            PixelView good = SetFor(shot.Light);
            PixelView[] bad = Array.ConvertAll(Presets, SetFor);
            return (Before: bad.Average(photo => Images.DeltaE(photo, good)), After: bad.Average(photo => Images.DeltaE(photo.With(Default), good)), Harm: Images.DeltaE(good.With(Default), good));

            PixelView SetFor(double[] preset) => Camera.Develop(sensor, Array.ConvertAll(preset, response => exposure * preset[1] / response));
        }).ToList();
        (double before, double after, double harm) = (scenes.Average(scene => scene.Before), scenes.Average(scene => scene.After), scenes.Average(scene => scene.Harm));
        context.WriteLine($"untouched {before:F2}, mended {after:F2}, harm under the right balance {harm:F2}");
        Assert.IsLessThan(0.75 * before, after);
        Assert.IsLessThan(2.5, harm);
    }

    [TestMethod]
    [DataRow(1.8, 0.45, DisplayName = "tungsten on a daylight setting")]
    [DataRow(0.55, 2.2, DisplayName = "daylight on a tungsten setting")]
    public void AGreyRoomLosesMostOfAStrongCast(double red, double blue)
    {
        PixelView sensor = Camera.Room();
        (PixelView good, PixelView bad) = (Camera.Develop(sensor, [4, 4, 4]), Camera.Develop(sensor, [4 * red, 4, 4 * blue]));
        Assert.IsLessThan(Images.DeltaE(bad, good) / 2, Images.DeltaE(bad.With(Default), good));
        Assert.AreEqual(255, bad.With(Default).Slice(new(55, 55, 30, 30)).Levels().Min());
    }

    [TestMethod]
    [DataRow(1.5, 0.6)]
    [DataRow(1.8, 0.5)]
    [DataRow(2.0, 0.6)]
    public void ABurntLampInTheMiddleDoesNotHideAWarmCast(double red, double blue)
    {
        PixelView room = Camera.Room(window: 0);
        PixelView sensor = Images.Create(room.Width, room.Height, room.Format, (x, y, c) => room.At(x, y, c) + (150 * Math.Exp(-double.Hypot(x - 225, y - 90) / 130)));
        (PixelView good, PixelView bad) = (Camera.Develop(sensor, [3, 3, 3]), Camera.Develop(sensor, [3 * red, 3, 3 * blue]));
        Assert.IsLessThan(bad.DegreesTo(good) / 2, bad.With(new WhiteBalanceOptions()).DegreesTo(good));
    }

    [TestMethod]
    public void ALeftoverTintDoesNotJumpAsTheLightTurnsFromCoolToWarm()
    {
        var warmWhite = new Cast(new(0.2f, 0, -0.2f));
        float[] greens = [.. Enumerable.Range(-100, 201).Select(step => LeftoverCast.Remove(Levels.Unchanged, warmWhite, new(step / 1000f, Tint: 0.1f), trust: 1).Map(new(0.5f)).Y)];
        Assert.IsLessThan(1f / 255, greens.Zip(greens.Skip(1), (before, after) => Math.Abs(after - before)).Max());
    }

    [TestMethod]
    [DataRow(1.0f)]
    [DataRow(1.7f)]
    [DataRow(2.0f)]
    [DataRow(2.4f)]
    [DataRow(4.0f)]
    public void ALeftoverCastLeavesTheMidtonesAtAnyGain(float gain)
    {
        (Cast warmWhite, Chroma lamp) = (new(new(0.2f, 0, -0.2f)), new(Warmth: 0.3f, Tint: 0));
        Levels raised = Levels.Unchanged with { Gain = new(gain) }, mended = LeftoverCast.Remove(raised, warmWhite, lamp, trust: 1);
        Assert.IsLessThan(0.25 * raised.Map(lamp.Gray(0.5f / gain)).Spread(), mended.Map(lamp.Gray(0.5f / gain)).Spread());
    }

    [TestMethod]
    [DataRow("astronaut.png", 0.62, 1.9, 0.125)]
    [DataRow("coffee.png", 1.55, 0.55, 0.75)]
    public void ACastThatShowsAtWhiteLeavesTheMidtonesToo(string sample, double red, double blue, double mostLeft)
    {
        // A stop under, so that the highlights keep some of it.
        PixelView sensor = Camera.Sense(Images.Sample(sample));
        (PixelView good, PixelView bad) = (Camera.Develop(sensor, [0.5, 0.5, 0.5]), Camera.Develop(sensor, [0.5 * red, 0.5, 0.5 * blue]));
        Assert.IsLessThan(mostLeft * bad.DegreesTo(good), bad.With(Default).DegreesTo(good));
    }

    [TestMethod]
    [DataRow(1, 1.6)]
    [DataRow(1, 2.4)]
    [DataRow(1.5, 1.6)]
    public void ACoolCastThatBurnsOnlyBlueLosesAQuarterOfItsError(double exposure, double blue)
    {
        // Her orange suit stays warm under it, which speaks against a blue light.
        PixelView sensor = Camera.Sense(Images.Sample("astronaut.png"));
        (PixelView good, PixelView bad) = (Camera.Develop(sensor, [exposure, exposure, exposure]), Camera.Develop(sensor, [exposure / Math.Sqrt(blue), exposure, exposure * blue]));
        Assert.IsLessThan(0.75 * Images.DeltaE(bad, good), Images.DeltaE(bad.With(Default), good));
    }

    [TestMethod]
    [DataRow(50)]
    [DataRow(53)]
    [DataRow(56)]
    [DataRow(59)]
    public void ADimRoomLosesMuchOfItsCastWhereverItsWindowLies(int window)
    {
        // Its mean is low, but its shadows are open, so it is not underexposed. The areas that the window's edge crosses look pale.
        PixelView sensor = Camera.Room(window).Map((level, _) => level == 255 ? level : 0.7 + (0.06 * level));
        PixelView bad = Camera.Develop(sensor, [4 * 1.8, 4, 4 * 0.45]);
        Assert.IsLessThan(0.6 * bad.CastInDegrees(), bad.With(Default).CastInDegrees());
    }

    [TestMethod]
    public void ABrightWallShowsACastThatClipsItsRed()
    {
        // A lamp leaves the white point white. The only other thing is a cloth, whose blue the cast turns grey.
        double[] cloth = [0.7, 1, 1.3];
        PixelView texture = Images.Sample("chelsea.png");
        PixelView sensor = Images.Create(texture.Width, texture.Height, new(ChannelLayout.Rgb, SampleType.SixteenBit), (x, y, c) =>
            x is > 50 and < 90 && y is > 50 and < 90 ? 255 : y < 220 ? 30 + (0.04 * texture.LumaAt(x, y)) : cloth[c] * 0.05 * texture.LumaAt(x, y));
        PixelView bad = Camera.Develop(sensor, [4 * 1.55, 4, 4 * 0.55]);
        var wall = new System.Drawing.Rectangle(120, 0, 300, 200);
        Assert.IsLessThan(0.7 * bad.Slice(wall).CastInDegrees(), bad.With(Default).Slice(wall).CastInDegrees());
    }

    [TestMethod]
    public void AVividSkyThatClipsItsBlueDoesNotTurnACoolFieldYellow()
    {
        (int[] sky, int[] grass) = ([70, 185, 255], [84, 108, 102]);
        PixelView texture = Images.Sample("chelsea.png");
        PixelView view = Images.Create(texture.Width, texture.Height, Images.Rgb, (x, y, c) =>
            x is > 100 and < 250 && y is > 20 and < 35 ? 255 : y < 130 ? sky[c] : grass[c] * (0.3 + (texture.LumaAt(x, y) / 170)));
        Illuminant field = new ImageMeasures(view.With(Default).Slice(new(0, 140, texture.Width, 160))).MeanColor();
        Assert.IsLessThanOrEqualTo(field.Blue, field.Red);
    }

    [TestMethod]
    public void AGreenCastGoesWithoutAJumpFromWarmToCool()
    {
        // The plant speaks against a blue cast, but says nothing against a green one.
        double[] leaf = [0.7, 1, 0.35];
        PixelView room = Camera.Room().Slice(new(0, 0, 200, 150));
        PixelView sensor = Images.Create(room.Width, room.Height, room.Format, (x, y, c) => room.At(x, y, c) * (x > 180 ? leaf[c] : 1));
        PixelView[] results = [.. Enumerable.Range(-15, 31).Select(step => Camera.Develop(sensor, [3.1 + (0.02 * step), 4, 3.1 - (0.02 * step)]).With(Default))];
        Assert.IsLessThan(1, Images.LargestStep(results));
    }

    [TestMethod]
    public void BlueWaterDoesNotTurnGreen()
    {
        PixelView texture = Images.Sample("chelsea.png");
        int[] water = [6, 190, 215];
        PixelView reef = Images.Create(texture.Width, texture.Height, Images.Rgb, (x, y, c) => water[c] * (0.5 + (texture.LumaAt(x, y) / 390)));
        Assert.IsLessThan(2, reef.DegreesTo(reef.With(Default)));
    }

    [TestMethod]
    public void AutumnLeavesKeepTheirColours()
    {
        // Red, orange and yellow leaves, from shade to sun, and a white gap of sky.
        int[][] leaves = [[230, 60, 40], [245, 140, 50], [250, 170, 90], [240, 190, 60], [200, 190, 70], [235, 110, 80]];
        PixelView autumn = Images.Create(300, 200, Images.Rgb, (x, y, c) => x is > 20 and < 40 && y is > 20 and < 40 ? 255 : leaves[x / 50][c] * (0.1 + (0.9 * y / 199)));
        Assert.IsLessThan(2, autumn.DegreesTo(autumn.With(Default)));
    }

    [TestMethod]
    [DataRow(245, 180, 10)]
    [DataRow(240, 190, 35)]
    [DataRow(240, 165, 40)]
    public void GlossyYellowThingsThatFillTheFrameStayYellow(int red, int green, int blue)
    {
        // Their small glints are pale enough to be a white under lamplight, but they themselves are not.
        (int[] paint, int[] glint) = ([red, green, blue], [250, 215, 120]);
        PixelView shading = Images.Sample("chelsea.png");
        PixelView toys = Images.Create(450, 300, Images.Rgb, (x, y, c) => x % 45 < 6 && y % 50 < 6 ? glint[c] : paint[c] * Math.Min(shading.LumaAt(x, y) / 150, 1));
        Illuminant result = new ImageMeasures(toys.With(Default)).MeanColor();
        Assert.IsGreaterThan(0.85 * (1 - ((double)blue / red)), 1 - (result.Blue / result.Red));
    }

    [TestMethod]
    [DataRow(235, 190, 145)]
    [DataRow(250, 215, 165)]
    [DataRow(255, 205, 150)]
    public void SandstoneUnderABlueSkyKeepsItsColour(int red, int green, int blue)
    {
        // The stone alone would pass for grey under a lamp, but no lamp leaves a sky this blue.
        (int[] stone, int[] sky) = ([red, green, blue], [70, 110, 175]);
        PixelView texture = Images.Sample("astronaut.png");
        PixelView facade = Images.Create(500, 500, Images.Rgb, (x, y, c) =>
            y < 50 ? sky[c] : x is > 60 and < 72 && y is > 90 and < 102 ? 255 : stone[c] * (0.1 + (0.9 * texture.LumaAt(x, y) / 255)));
        foreach (EnhancementOptions options in Casts.Balancing)
        {
            Assert.IsGreaterThan(0.85 * facade.CastInDegrees(), facade.With(options).CastInDegrees(), options.ToString());
        }
    }

    [TestMethod]
    [DataRow(0.62, 1.9)]
    [DataRow(1.55, 0.55)]
    public void AFewGreyStonesInAMeadowRemoveAQuarterOfACast(double red, double blue)
    {
        double[] grass = [0.09, 0.13, 0.05];
        PixelView texture = Images.Sample("astronaut.png");
        AssertAQuarterGoes(red, blue, (x, y, c) => x % 90 < 20 && y % 90 < 20 ? 0.2 : grass[c] * (0.7 + (texture.LumaAt(x, y) / 500)));
    }

    [TestMethod]
    [DataRow(0.1, 0.3)]
    [DataRow(0.06, 0.2)]
    public void PebblesInTheShadeOutvoteABrighterPaintedWall(double pebble, double wall)
    {
        // Under this cast the beige wall comes out grey, and so says that there is none.
        double[] beige = [1 / 0.62, 1, 1 / 1.9];
        AssertAQuarterGoes(red: 0.62, blue: 1.9, (x, y, c) => y < 160 ? wall * beige[c] : x % 40 < 24 && y % 40 < 24 ? pebble : pebble / 8);
    }

    [TestMethod]
    public void ABeigeRoomStaysBeigeIfItsWhiteIsUnclipped()
    {
        // A cast would have tinted the white too, as nothing clips it.
        int[] beige = [215, 185, 150];
        PixelView texture = Images.Sample("chelsea.png");
        PixelView room = Images.Create(texture.Width, texture.Height, Images.Rgb, (x, y, c) => x is > 50 and < 70 && y is > 50 and < 70 ? 220 : beige[c] * texture.LumaAt(x, y) / 195);
        Assert.IsLessThan(2, room.DegreesTo(room.With(Default)));
    }

    /// <summary>Shoots a scene of linear light, between a sky that burns out under any balance and a black shadow.</summary>
    private static void AssertAQuarterGoes(double red, double blue, Func<int, int, int, double> scene)
    {
        PixelView sensor = Images.Create(500, 500, new(ChannelLayout.Rgb, SampleType.SixteenBit), (x, y, c) => y < 60 ? 255 : y > 440 ? 0.1 : 255 * scene(x, y, c) / 4);
        (PixelView good, PixelView bad) = (Camera.Develop(sensor, [4, 4, 4]), Camera.Develop(sensor, [4 * red, 4, 4 * blue]));
        Assert.IsLessThan(0.75 * Images.DeltaE(bad, good), Images.DeltaE(bad.With(new WhiteBalanceOptions()), good));
    }
}
