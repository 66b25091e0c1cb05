namespace Evenlight.Tests;

/// <summary>One thing that all but fills the frame, with a narrow backdrop around it.</summary>
[TestClass]
public class SurroundTests
{
    private const int White = 255;
    private const int Black = 3;

    private static readonly GeneralizedOptions Default = new();
    private static readonly System.Drawing.Rectangle Middle = new(120, 80, 210, 140);
    private static readonly PixelView Texture = Images.Sample("chelsea.png");

    private static readonly Dictionary<string, int[]> Paints = new()
    {
        ["sea blue"] = [95, 150, 225],
        ["ice blue"] = [165, 205, 225],
        ["ochre"] = [205, 160, 80],
        ["lilac"] = [170, 150, 215],
        ["slate"] = [135, 140, 150],
        ["brass"] = [170, 120, 50],
        ["moss"] = [105, 125, 60],
    };

    public static IEnumerable<string> Things => Paints.Keys;

    public static IEnumerable<(string, int)> Pictures => from paint in Things from backdrop in (int[])[White, Black] select (paint, backdrop);

    [TestMethod]
    [DynamicData(nameof(Things))]
    public void OnWhiteItKeepsItsColourAndTone(string paint)
    {
        PixelView photo = Oval(paint, White);
        foreach (EnhancementOptions options in Casts.Balancing)
        {
            Assert.IsLessThan(5, Images.DeltaE(photo.Slice(Middle), photo.With(options).Slice(Middle)), options.ToString());
        }
    }

    [TestMethod]
    [DynamicData(nameof(Things))]
    public void OnBlackItKeepsMostOfItsColour(string paint)
    {
        PixelView photo = Oval(paint, Black);
        foreach (EnhancementOptions options in Casts.Balancing)
        {
            Assert.IsGreaterThan(0.6 * photo.Slice(Middle).CastInDegrees(), photo.With(options).Slice(Middle).CastInDegrees(), options.ToString());
        }
    }

    [TestMethod]
    public void OnBlackAnUnderexposedThingIsNotLiftedToWhite()
    {
        // Most of it lies in shade, so the mean asks for a lift that would take the lit band past level 225.
        PixelView oval = Oval("slate", Black);
        PixelView photo = Images.Create(oval.Width, oval.Height, Images.Rgb, (x, y, c) => oval.At(x, y, c) * (y is > 145 and < 155 ? 0.6 : 0.12));
        Assert.IsLessThan(225, photo.With(Default).Slice(new(120, 147, 210, 6)).Levels().Average());
    }

    [TestMethod]
    [DynamicData(nameof(Pictures))]
    public void ItChangesSmoothly(string paint, int backdrop)
    {
        PixelView photo = Oval(paint, backdrop);
        foreach ((string name, Func<PixelView, PixelView> change) in SmallChanges.ByName)
        {
            Assert.IsLessThan(1, SmallChanges.EffectOf(change, photo, Default), name);
        }
    }

    /// <summary>Its corners are fuller than an ellipse's, so that too little backdrop is left to count by its area.</summary>
    private static PixelView Oval(string paint, int backdrop) => Images.Create(450, 300, Images.Rgb, (x, y, c) =>
        Math.Pow(Math.Abs(x - 225) / 205.0, 3) + Math.Pow(Math.Abs(y - 150) / 137.0, 3) < 1 ? Paints[paint][c] * double.Lerp(1, Texture.LumaAt(x, y) / 190, 0.4) : backdrop);
}
