using System.Drawing;

namespace Evenlight.Tests;

/// <summary>Illumination opens shade, but not the dark hair around a lit face.</summary>
[TestClass]
public class PortraitTests
{
    private static readonly int[] Sky = [215, 215, 215], Brown = [175, 120, 90], Black = [42, 36, 36];
    private static readonly Rectangle Deep = new(60, 60, 60, 180);

    [TestMethod]
    public void BlackHairAroundALitFaceDoesNotTurnGrey() => Assert.IsInRange(0.9, 1.5, LiftOfDeepTones(isBrown: (x, y) => double.Hypot(x - 225, (y - 150) / 1.3) < 90));

    [TestMethod]
    public void ShadeBesideSunlitWoodIsOpened() => Assert.IsGreaterThan(2, LiftOfDeepTones(isBrown: (x, _) => x > 260));

    private static double LiftOfDeepTones(Func<int, int, bool> isBrown)
    {
        PixelView photo = Images.Shaded((x, y) => y < 45 ? Sky : isBrown(x, y) ? Brown : Black);
        return photo.With(new IlluminationOptions()).Slice(Deep).Levels().Average() / photo.Slice(Deep).Levels().Average();
    }
}
