namespace Evenlight;

/// <summary>The white of a photo that may be underexposed.</summary>
/// <param name="Cast">Its colour.</param>
/// <param name="Lamplight">From 0 to 1: how far it is a warm one in a dim or dark photo, and no face.</param>
internal readonly record struct DarkWhite(Cast Cast, float Lamplight)
{
    /// <summary>In a dark photo, JPEG and grain sway the few cells that set the white point, so this share of its colour is read from all pale things.</summary>
    private const float ShareOfPaleThings = 0.7f;

    /// <summary>Only the shine on a face is pale enough not to pass for a cast, so there the share is smaller.</summary>
    private const float ShareOnFaces = 0.25f;

    /// <summary>Between these degrees of pinkness, the pale things go from lamplit whites to a face. In a dim photo, a level would sway a narrower range.</summary>
    private const double FaceFrom = -0.045;
    private const double FaceTo = 0.02;

    /// <param name="white">The colour of the white point.</param>
    /// <param name="pale">The mean colour of the pale things, above black.</param>
    /// <param name="diagnosis">Its darkness counts by its square, as a photo that is merely dim has levels enough for a steady white.</param>
    public static DarkWhite Of(Cast white, Vector3 pale, Diagnosis diagnosis)
    {
        float dark = diagnosis.Darkness * diagnosis.Darkness, underexposed = Math.Max(dark, diagnosis.Dimness);
        if (underexposed == 0)
        {
            return new(white, 0);
        }

        var chroma = Chroma.Of(pale / (2 * pale.Highest()));
        float face = chroma.PlainlyWarm * Shapes.Ramp(Skin.Pinkness(chroma), FaceFrom, FaceTo);
        white += (Cast.Of(pale) - white) * (float.Lerp(ShareOfPaleThings, ShareOnFaces, face) * dark);
        return new(white, underexposed * (1 - face) * white.PlainlyWarm);
    }
}
