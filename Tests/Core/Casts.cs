namespace Evenlight.Tests;

internal static class Casts
{
    /// <summary>The defaults that remove a cast.</summary>
    public static readonly EnhancementOptions[] Balancing = [new GeneralizedOptions(), new WhiteBalanceOptions(), new IlluminationOptions()];

    /// <summary>The angle between the photo's mean colour and grey.</summary>
    public static double CastInDegrees(this PixelView photo) => new ImageMeasures(photo).MeanColor().AngleTo(new(1, 1, 1));

    /// <summary>The angle between two photos' mean colours.</summary>
    public static double DegreesTo(this PixelView photo, PixelView other) => new ImageMeasures(photo).MeanColor().AngleTo(new ImageMeasures(other).MeanColor());
}
