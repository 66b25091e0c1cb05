namespace Evenlight.Tests;

/// <summary>A warm thing before a blue one, with nothing white: red and blue each peak in one, and green in neither.</summary>
[TestClass]
public class SplitPeakTests
{
    private static readonly System.Drawing.Rectangle Subject = new(110, 120, 230, 180);
    private static readonly System.Drawing.Rectangle Above = new(0, 0, 450, 100);

    private static readonly Dictionary<string, (int[] Warm, int[] Blue)> Scenes = new()
    {
        ["a face before a blue wall"] = ([240, 180, 150], [170, 190, 250]),
        ["sandstone under the sky"] = ([235, 175, 110], [130, 175, 235]),
    };

    public static IEnumerable<(string, string)> Cases => from scene in Scenes.Keys from method in (string[])["generalized", "illumination"] select (scene, method);

    [TestMethod]
    [DynamicData(nameof(Cases))]
    public void AFadedPhotoGetsBothHuesBack(string scene, string method)
    {
        PixelView good = Scene(scene), result = good.Map(Degradations.ByName["faded"]).With(Methods.Named(method));
        Assert.IsLessThan(15, Math.Max(Turn(good, result, Subject), Turn(good, result, Above)));
    }

    [TestMethod]
    [DynamicData(nameof(Cases))]
    public void AGoodPhotoKeepsBothHues(string scene, string method)
    {
        PixelView good = Scene(scene), result = good.With(Methods.Named(method));
        Assert.IsLessThan(5, Math.Max(Turn(good, result, Subject), Turn(good, result, Above)));
    }

    [TestMethod]
    [DynamicData(nameof(Cases))]
    public void AFadedPhotoChangesSmoothly(string scene, string method)
    {
        PixelView faded = Scene(scene).Map(Degradations.ByName["faded"]);
        Assert.IsLessThan(1, SmallChanges.ByName.Values.Max(change => SmallChanges.EffectOf(change, faded, Methods.Named(method))));
    }

    private static double Turn(PixelView before, PixelView after, System.Drawing.Rectangle place) => Hues.MeanShift(before.Slice(place), after.Slice(place));

    private static PixelView Scene(string name) => Images.Shaded((x, y) => Subject.Contains(x, y) ? Scenes[name].Warm : Scenes[name].Blue);
}
