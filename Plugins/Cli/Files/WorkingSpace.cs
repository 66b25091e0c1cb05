using NetVips;

namespace Evenlight.Cli;

/// <summary>Brings a file's pixels to grey or RGB in a sample type that Core takes. RGB stays in its own profile.</summary>
internal sealed class WorkingSpace
{
    public WorkingSpace(Vips vips, Image image, string path)
    {
        if (image.Interpretation == Enums.Interpretation.Cmyk)
        {
            CmykProfile = image.Contains(PhotoInfo.Profile) ? (byte[])image.Get(PhotoInfo.Profile) : [];
            image = Transform(vips, image, "srgb", fallback: "cmyk");
        }
        else if (image.Interpretation is Enums.Interpretation.Lab or Enums.Interpretation.Labq or Enums.Interpretation.Labs or Enums.Interpretation.Xyz)
        {
            Notes.Add($"{image.Interpretation} colour became 16-bit sRGB");
            image = vips.Hold(image.Colourspace(Enums.Interpretation.Rgb16));
        }
        else if (image.Format == Enums.BandFormat.Double)
        {
            Notes.Add("64-bit floats became 32-bit");
            image = vips.Hold(image.Cast(Enums.BandFormat.Float));
        }

        Image = image.Bands > 4 ? throw new UserError($"{path}: it has {image.Bands} channels, and at most 4 are supported")
            : image.Format is Enums.BandFormat.Uchar or Enums.BandFormat.Ushort or Enums.BandFormat.Float ? image
            : throw new UserError($"{path}: samples of type {image.Format} are not supported; convert it to unsigned 16-bit or float first");
    }

    public Image Image { get; }

    public byte[]? CmykProfile { get; }

    public List<string> Notes { get; } = [];

    /// <summary>Converts from the embedded profile at the same depth, black to black and white to white.</summary>
    public static Image Transform(Vips vips, Image image, string profile, string fallback = "srgb") => vips.Hold(image.IccTransform(
        profile, intent: Enums.Intent.Relative, blackPointCompensation: true, embedded: true, inputProfile: fallback, depth: image.Format == Enums.BandFormat.Uchar ? 8 : 16));
}
