namespace Evenlight.Tests;

/// <summary>A small change to a photo should change a default's result by less than 1 in CIEDE2000.</summary>
[TestClass]
public class StabilityTests(TestContext context)
{
    private static readonly GeneralizedOptions Default = new();

    public static IEnumerable<(string, string)> Photos => Images.Samples.SelectMany(sample => Degradations.ByName.Keys.Select(fault => (sample, fault)));

    [TestMethod]
    [DynamicData(nameof(Photos))]
    public void ASampleChangesSmoothly(string sample, string fault) => AssertSteady(Images.Sample(sample).Map(Degradations.ByName[fault]), SmallChanges.ByName.Keys);

    [TestMethod]
    [DynamicData(nameof(Methods.Defaults), typeof(Methods))]
    public void EveryMethodsDefaultChangesSmoothly(string method)
    {
        // Its only white is a few lamps, which makes the rocket the least steady of the samples.
        PixelView photo = Images.Sample("rocket.jpg");
        foreach (Func<double, int, double> fault in Degradations.ByName.Values)
        {
            AssertSteady(photo.Map(fault), SmallChanges.ByName.Keys, Methods.Named(method));
        }
    }

    [TestMethod]
    [DataRow(1.0)]
    [DataRow(2.0)]
    [DataRow(3.0)]
    public void TheGrainOfADuskSkyDecidesNothing(double grain)
    {
        (int[] zenith, int[] horizon) = ([12, 18, 27], [20, 25, 31]);
        var noise = new Random(1);
        AssertSteady(Images.Create(600, 400, Images.Rgb, (_, y, c) => double.Lerp(zenith[c], horizon[c], y / 399.0) + (grain * ((2 * noise.NextDouble()) - 1))), ["JPEG", "half size"]);
    }

    [TestMethod]
    [DataRow(2)]
    [DataRow(4)]
    public void TheGrainOfADarkBluePhotoDecidesNothing(int grain)
    {
        // A portrait beside a plain wall, which without its grain passes for sky.
        double[] light = [0.12, 0.2, 0.33];
        PixelView portrait = Images.Sample("astronaut.png");
        var noise = new Random(1);
        AssertSteady(Images.Create(600, 400, Images.Rgb, (x, y, c) => (light[c] * (x < 250 ? portrait.At(x + 100, y, c) : 170)) + noise.Next(-grain, grain + 1)), ["JPEG", "half size"]);
    }

    [TestMethod]
    [DataRow(0.06, 4)]
    [DataRow(0.1, 8)]
    [DataRow(0.15, 8)]
    public void TheGrainOfABrightWallDoesNotSetADarkPhotosExposure(double exposure, int grain)
    {
        PixelView dusk = Images.Sample("rocket.jpg");
        var noise = new Random(1);
        AssertSteady(Images.Create(dusk.Width, dusk.Height, Images.Rgb, (x, y, c) => (exposure * (y < 100 ? 200 : dusk.At(x, y, c))) + noise.Next(-grain, grain + 1)), ["JPEG", "half size"]);
    }

    [TestMethod]
    [DataRow("astronaut.png")]
    [DataRow("chelsea.png")]
    [DataRow("coffee.png")]
    [DataRow("rocket.jpg")]
    public void ADarkPhotoUnderAMildCastChangesSmoothly(string sample)
    {
        double[][] lights = [[0.2, 0.17, 0.13], [0.2, 0.16, 0.1], [0.2, 0.16, 0.17], [0.17, 0.18, 0.2], [0.17, 0.2, 0.16]];
        foreach (double[] light in lights)
        {
            AssertSteady(Images.Sample(sample).Map((level, c) => level * light[c]), ["JPEG", "half size"]);
        }
    }

    [TestMethod]
    [DataRow("astronaut.png")]
    [DataRow("chelsea.png")]
    [DataRow("coffee.png")]
    public void AnOverexposedPhotoChangesSmoothly(string sample)
    {
        PixelView photo = Images.Sample(sample);
        Parallel.For(2, 12, step => AssertSteady(Camera.Exposed(photo, stops: step / 4.0), ["JPEG", "half size"]));
    }

    [TestMethod]
    [DataRow(245, 150, 180)]
    [DataRow(235, 180, 70)]
    public void ASubjectOnDarkGreyGroundChangesSmoothly(int red, int green, int blue)
    {
        (int[] paint, int[] ground) = ([red, green, blue], [80, 78, 75]);
        PixelView shading = Images.Sample("astronaut.png");
        AssertSteady(Images.Create(500, 500, Images.Rgb, (x, y, c) => (y < 250 ? paint : ground)[c] * (0.5 + (shading.LumaAt(x, y) / 510))), SmallChanges.ByName.Keys);
    }

    [TestMethod]
    public void TheBlueThatJpegSpillsOnYellowLeavesDecidesNothing()
    {
        PixelView texture = Images.Sample("astronaut.png");
        double[] leaf = [0.25, 0.2, 0];
        AssertSteady(Images.Create(texture.Width, texture.Height, Images.Rgb, (x, y, c) => (x / 6) + (y / 6) is int stripe && stripe % 2 == 0 ? 2 : texture.LumaAt(x, y) * leaf[c]), ["JPEG"]);
    }

    [TestMethod]
    [DataRow(0.0, "JPEG")]
    [DataRow(0.005, "half size")]
    [DataRow(0.01, "half size")]
    public void TheGrainOfAStarvedChannelDecidesNothing(double blue, string change)
    {
        // Lamplight that leaves blue little but the sensor's floor and grain. JPEG still sways a blue of a level or two: a limit that docs/quality.md states.
        double[] lamp = [0.2, 0.09, blue];
        PixelView texture = Images.Sample("chelsea.png");
        var noise = new Random(1);
        AssertSteady(Images.Create(texture.Width, texture.Height, Images.Rgb, (x, y, c) => 4 + (lamp[c] * texture.LumaAt(x, y)) + noise.Next(-2, 3)), [change]);
    }

    [TestMethod]
    public void FineGapsInDimFoliageDecideNothing()
    {
        // Halving fills the gaps, which were the darkest tenth of the picture.
        var random = new Random(1);
        bool[] gaps = [.. Enumerable.Range(0, 200 * 150).Select(_ => random.Next(4) == 0)];
        int[] leaf = [62, 78, 55];
        AssertSteady(Images.Create(400, 300, Images.Rgb, (x, y, c) => x is > 50 and < 80 && y < 40 ? 250 : gaps[(y / 2 * 200) + (x / 2)] ? 0 : leaf[c]), ["half size", "double size"]);
    }

    [TestMethod]
    [DataRow("cast")]
    [DataRow("faded")]
    public void APhotoWhoseOnlyWhiteIsGlintsChangesSmoothly(string fault)
    {
        PixelView fur = Images.Sample("chelsea.png");
        PixelView wet = Images.Create(fur.Width, fur.Height, Images.Rgb, (x, y, c) => x % 41 < 3 && y % 37 < 3 ? 255 : fur.At(x, y, c));

        // JPEG erases the colour of such glints, a limit that docs/quality.md states.
        AssertSteady(wet.Map(Degradations.ByName[fault]), SmallChanges.ByName.Keys.Except(["JPEG"]));
    }

    [TestMethod]
    public void WhiteBesideStrongColoursChangesSmoothlyUnderACast()
    {
        // White petals between coloured ones. JPEG spills each colour over its edges, which raises a channel of the white.
        int[][] petals = [[255, 255, 255], [235, 150, 40], [255, 255, 255], [60, 150, 225]];
        PixelView ground = Images.Sample("chelsea.png");
        PixelView flower = Images.Create(ground.Width, ground.Height, Images.Rgb, (x, y, c) => y is > 50 and < 130 ? petals[(x + (y / 3)) / 37 % 4][c] : ground.At(x, y, c));
        AssertSteady(flower.Map(Degradations.ByName["cast"]), SmallChanges.ByName.Keys);
    }

    [TestMethod]
    [DataRow("chelsea.png", 20, "JPEG")]
    [DataRow("coffee.png", 20, "JPEG")]
    [DataRow("rocket.jpg", 0, "JPEG")]
    [DataRow("rocket.jpg", 0, "half size")]
    public void APhotoBetweenClearAndFadedChangesSmoothly(string sample, int tint, string change)
    {
        PixelView photo = Images.Sample(sample);
        Assert.IsLessThan(1, Enumerable.Range(1, 10).AsParallel().Max(step => EffectOf(change, Faded(step / 12.0))));

        PixelView Faded(double depth) => photo.Map((level, c) => level + (depth * (50 + (tint * (0.5 - c)) - (0.32 * level))));
    }

    [TestMethod]
    [DataRow(130, 3)]
    [DataRow(170, 3)]
    [DataRow(170, 5)]
    [DataRow(170, 8)]
    public void AFewCracksDoNotDecideWhetherAFlatSurfaceIsFaded(int darkest, int cracks)
    {
        // The picture is sampled, and its half is read whole.
        PixelView grain = SmallChanges.Resized(Images.Sample("chelsea.png"), 2000);
        AssertSteady(Images.Create(grain.Width, grain.Height, Images.Rgb, (x, y, c) => IsCrack(x - 300, y - 200) ? 0.41 * darkest : darkest + (0.3 * grain.At(x, y, c))), ["half size"]);

        bool IsCrack(int x, int y) => y >= 0 && y / 113 < cracks && y % 113 < 40 && x - (y / 113 * 171) - (y % 113 / 2) is >= 0 and < 6;
    }

    [TestMethod]
    public void AFrameOfOneColourChangesNothing()
    {
        // The launch pad's lamps lie where the margin that statistics leave out ends.
        PixelView photo = Images.Sample("rocket.jpg").Map((level, c) => level * (1 - (0.21 * c)));
        Assert.AreEqual(0, EffectOf("a white frame", photo));
    }

    [TestMethod]
    public void NorDoesAFrameAroundAPhotosOwnBorder()
    {
        PixelView photo = SmallChanges.Framed(Images.Sample("rocket.jpg").Map((level, c) => level * (1 - (0.21 * c))), (_, _) => 200);
        Assert.AreEqual(0, EffectOf("a black frame", photo));
    }

    [TestMethod]
    public void TheColourOfATransparentFrameDecidesNothing()
    {
        PixelView photo = Images.Sample("coffee.png");
        Images.AssertSame(Enhanced((_, _) => 255), Enhanced((x, y) => (x + y) % 256));

        PixelView Enhanced(Func<int, int, int> hidden)
        {
            PixelView framed = SmallChanges.Framed(photo, hidden);
            var inside = new System.Drawing.Rectangle(SmallChanges.FrameWidth, SmallChanges.FrameWidth, photo.Width, photo.Height);
            return Images.Create(framed.Width, framed.Height, Images.Rgba, (x, y, c) => c < 3 ? framed.At(x, y, c) : inside.Contains(x, y) ? 255 : 0).With(Default).Slice(inside);
        }
    }

    [TestMethod]
    [DataRow("astronaut.png")]
    [DataRow("chelsea.png")]
    [DataRow("coffee.png")]
    public void ASmallPictureChangesSmoothlyWhenHalved(string sample)
    {
        // The rocket's only white is lamps, which vanish at this size: a limit that docs/quality.md states.
        PixelView small = SmallChanges.Resized(Images.Sample(sample), 240);
        Assert.IsLessThan(1, Degradations.ByName.Values.Max(fault => EffectOf("half size", small.Map(fault))));
    }

    [TestMethod]
    [DataRow("cast", "a black frame")]
    [DataRow("faded", "a white frame")]
    [DataRow("dark", "a white frame")]
    [DataRow("cast", "half size")]
    [DataRow("faded", "half size")]
    [DataRow("good", "JPEG")]
    [DataRow("good", "half size")]
    [DataRow("dark", "half size")]
    public void EveryPhotoOfAReferenceSetChangesSmoothly(string set, string change) => Assert.IsLessThan(1, EffectsOn(set, change).Max());

    [TestMethod]
    [DataRow("cast", "JPEG")]
    [DataRow("faded", "JPEG")]
    [DataRow("dark", "JPEG")]
    public void AReferenceSetChangesSmoothlyOnAverage(string set, string change) => Assert.IsLessThan(1, EffectsOn(set, change).Average());

    private double[] EffectsOn(string set, string change)
    {
        double[] effects = [.. Directory.GetFiles(Places.Shared($"photos/pairs/{set}/input")).AsParallel().Select(path => EffectOf(change, Images.Load(path)))];
        context.WriteLine($"{set}, {change}: mean {effects.Average():F2}, worst {effects.Max():F1}, {effects.Count(effect => effect >= 1)} of {effects.Length} at 1 or more");
        return effects;
    }

    private static void AssertSteady(PixelView photo, IEnumerable<string> changes, EnhancementOptions? method = null) =>
        Assert.AreEqual("", string.Join(", ", changes.Select(change => (change, Effect: EffectOf(change, photo, method))).Where(outcome => outcome.Effect >= 1)));

    private static double EffectOf(string change, PixelView photo, EnhancementOptions? method = null) => SmallChanges.EffectOf(SmallChanges.ByName[change], photo, method ?? Default);
}
