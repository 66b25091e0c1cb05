namespace Evenlight.Tests;

/// <summary>Photos that are two or three stops too dark, alone or with the wrong white balance as well.</summary>
[TestClass]
public class DimPhotoTests
{
    private static readonly GeneralizedOptions Default = new();

    [TestMethod]
    [DataRow("generalized", 1.3, 0.7)]
    [DataRow("generalized", 1.55, 0.55)]
    [DataRow("generalized", 0.75, 1.45)]
    [DataRow("illumination", 1.3, 0.7)]
    [DataRow("illumination", 1.55, 0.55)]
    public void ATintedWindowDoesNotKeepARoomDim(string method, double red, double blue)
    {
        PixelView sensor = Camera.Room();
        (PixelView good, PixelView bad) = (Camera.Develop(sensor, [6, 6, 6]), Shot(sensor, 6 / 8.0, red, blue));
        Assert.IsLessThan(2 / 3.0 * Images.DeltaE(bad, good), Images.DeltaE(bad.With(Methods.Named(method)), good));
    }

    [TestMethod]
    [DataRow(0.75, 1.45)]
    [DataRow(0.62, 1.9)]
    public void ACoolCastDoesNotPassForNight(double red, double blue)
    {
        PixelView good = Grays(), bad = Shot(Camera.Sense(good), 1 / 8.0, red, blue);
        Assert.IsLessThan(Images.DeltaE(bad, good) / 4, Images.DeltaE(bad.With(Default), good));
    }

    [TestMethod]
    [DataRow("generalized")]
    [DataRow("white-balance")]
    [DataRow("illumination")]
    public void ADimPhotoLosesAQuarterOfAMildLamplight(string method)
    {
        PixelView bad = Shot(Camera.Sense(Grays()), 1 / 5.0, 1.25, 0.75);
        Assert.IsLessThan(0.75 * bad.CastInDegrees(), bad.With(Methods.Named(method)).CastInDegrees());
    }

    [TestMethod]
    public void WhiteThingsComeBackNearWhiteThoughALampOutshinesThem()
    {
        // The lamp is twice as bright as they are, and stays short of white too.
        PixelView good = Grays(), dim = Camera.Exposed(good, -2.5);
        PixelView bad = Images.Create(dim.Width, dim.Height, Images.Rgb, (x, y, c) => x is > 40 and < 70 && y is > 40 and < 70 ? 190 : dim.At(x, y, c));
        Assert.IsLessThan(Images.DeltaE(bad, good) / 4, Images.DeltaE(bad.With(Default), good));
    }

    [TestMethod]
    public void ABlueThingShowsThatAWallIsYellowAtAnyExposure()
    {
        (int[] wall, int[] cloth) = ([235, 200, 110], [30, 70, 110]);
        PixelView shading = Images.Sample("chelsea.png");
        PixelView good = Images.Create(shading.Width, shading.Height, Images.Rgb, (x, y, c) => x is > 170 and < 280 && y > 200
            ? cloth[c] * shading.LumaAt(x, y) / 120
            : wall[c] * (0.85 + (shading.LumaAt(x, y) / 1300)));
        PixelView dim = Camera.Exposed(good, -2);
        Assert.IsGreaterThan(0.75 * good.CastInDegrees(), dim.With(Default).CastInDegrees());
    }

    private static PixelView Shot(PixelView sensor, double exposure, double red, double blue) => Camera.Develop(sensor, [exposure * red, exposure, exposure * blue]);

    /// <summary>A well-lit scene without colour, from black to white.</summary>
    private static PixelView Grays()
    {
        PixelView portrait = Images.Sample("astronaut.png");
        return Images.Create(portrait.Width, portrait.Height, Images.Rgb, (x, y, _) => portrait.LumaAt(x, y));
    }
}
