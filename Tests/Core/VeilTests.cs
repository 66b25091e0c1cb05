namespace Evenlight.Tests;

/// <summary>Scenes whose darkest thing has more of one channel than others do. A veil lies under everything, so that thing is none.</summary>
[TestClass]
public class VeilTests
{
    private static readonly GeneralizedOptions Default = new();

    [TestMethod]
    [DataRow(235, 110, 6, DisplayName = "orange")]
    [DataRow(205, 165, 6, DisplayName = "yellow")]
    public void ANavyThingBesideAVividOneDoesNotTurnTheirGreyGroundYellow(int red, int green, int blue)
    {
        (int[] vivid, int[] navy) = ([red, green, blue], [24, 40, 58]);
        PixelView texture = Images.Sample("chelsea.png");
        PixelView photo = Images.Create(texture.Width, texture.Height, Images.Rgb, (x, y, c) =>
            y is < 100 or > 200 || x is < 100 or > 350 ? 90 + (0.4 * texture.LumaAt(x, y)) : x < 140 ? navy[c] : 0.8 * vivid[c]);
        Assert.IsLessThan(1.5, photo.With(Default).Slice(new(0, 0, texture.Width, 90)).CastInDegrees());
    }

    [TestMethod]
    [DataRow(190, 145)]
    [DataRow(202, 145)]
    [DataRow(202, 165)]
    public void APaleSceneOnYellowedPaperKeepsTheBlueOfItsSand(int paperGreen, int paperBlue)
    {
        PixelView sand = YellowedDesert(paperGreen, paperBlue).With(Default).Slice(new(0, 150, 450, 150));
        Assert.IsLessThan(0.05, sand.Levels().Chunk(3).Average(pixel => pixel[2] == 0 ? 1.0 : 0));
    }

    [TestMethod]
    public void APaleSceneOnYellowedPaperChangesSmoothly()
    {
        PixelView print = YellowedDesert(paperGreen: 202, paperBlue: 165);
        Assert.IsLessThan(1, SmallChanges.ByName.Values.Max(change => SmallChanges.EffectOf(change, print, Default)));
    }

    /// <summary>The top of its sky is the darkest thing, and has far more blue than its sand.</summary>
    private static PixelView YellowedDesert(int paperGreen, int paperBlue)
    {
        (int[] zenith, int[] horizon, int[] sand) = ([122, 150, 190], [190, 195, 200], [240, 205, 150]);
        PixelView dunes = Images.Sample("chelsea.png");
        return Images.Create(dunes.Width, dunes.Height, Images.Rgb, (x, y, c) => y < 150 ? double.Lerp(zenith[c], horizon[c], y / 150.0) : sand[c] * (0.7 + (dunes.LumaAt(x, y) / 650)))
            .Map((level, c) => Aging.Stained(new((float)level), new(235, paperGreen, paperBlue), black: 0.2f)[c]);
    }
}
