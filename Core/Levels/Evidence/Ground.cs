namespace Evenlight;

/// <summary>What lies around the brightest things. A cast tints that as well, and a coloured subject does not. Each answer runs from 0 to 1.</summary>
internal static class Ground
{
    /// <summary>A pale thing is likelier white under a cast, which sand or leaves can hide. Between these log-ratios, it comes to have a colour.</summary>
    private const double ColoredFrom = 0.2;
    private const double ColoredTo = 0.4;

    /// <summary>Between these shares of the picture, grey comes to be more than chance: a cast turns a few things grey too.</summary>
    private const double GrayFrom = 0.12;
    private const double GrayTo = 0.4;

    /// <summary>A grey has less saturation than this, and less than this share of what the cast would give it. With more, fur and wood under a cool cast would count.</summary>
    private const float MostSaturation = 0.08f;
    private const float MostOfCast = 0.6f;

    /// <summary>Leaves hide a mild red cast. Between these degrees of redness, they cease to.</summary>
    private const double RedFrom = 0.27;
    private const double RedTo = 0.45;

    /// <summary>Warm things stay warm under a mild blue cast. Between these log-ratios of blue over red, they cease to.</summary>
    private const double DeepBlueFrom = 0.75;
    private const double DeepBlueTo = 1.05;

    /// <summary>Between these shares of a cast's colour, a thing comes to show it. Skin has about the first of a pink's by itself.</summary>
    private const double TintedFrom = 0.2;
    private const double TintedTo = 0.45;

    /// <summary>Few lights have those colours, and many flowers, clothes and skies. So it is enough that this much of the picture lacks them.</summary>
    private const double UntintedFrom = 0.3;
    private const double UntintedTo = 0.5;

    /// <summary>Between these shares of the picture, things within this saturation of one colour come to be all that it shows.</summary>
    private const double AloneFrom = 0.5;
    private const double AloneTo = 0.8;
    private const float OneColor = 0.2f;

    /// <summary>Between these tints, a colour comes to be likelier a petal's than a light's.</summary>
    private const double PetalFrom = 0.2;
    private const double PetalTo = 0.33;

    /// <summary>Fading tints the ground unlike the highlights. Between these degrees of a veil the ground loses its say, except for grey against a petal's colour.</summary>
    private const double FadedFrom = 0.3;
    private const double FadedTo = 0.7;

    /// <summary>Between these tones, an area's colour comes to be more than noise.</summary>
    private const double LitFrom = 0.02;
    private const double LitTo = 0.06;

    /// <summary>Steadies the saturation of dark greys, whose channels JPEG moves apart by a level.</summary>
    private const float Floor = 0.1f;

    /// <summary>This share of the picture counts against every answer, so that a few lit areas decide nothing.</summary>
    private const float Doubt = 0.05f;

    /// <summary>Whether the picture shows that a white point of this colour is a subject's own.</summary>
    /// <param name="areas">The colours of the picture's areas.</param>
    /// <param name="cast">The white point's colour.</param>
    /// <param name="highlights">That of the brightest things.</param>
    /// <param name="diagnosis">The faults, which can hide the ground's colour.</param>
    /// <param name="say">The share of an objection that counts, unless the colour is a petal's.</param>
    public static float Objects(List<Vector3> areas, Cast cast, Cast highlights, Diagnosis diagnosis, float say)
    {
        float colored = Shapes.Ramp(Math.Max(cast.Width, highlights.Width), ColoredFrom, ColoredTo);
        if (colored == 0)
        {
            return 0;
        }

        say *= 1 - Shapes.Ramp(diagnosis.Veil, FadedFrom, FadedTo);
        float gray = IsGray(areas, cast) * float.Lerp(say, 1, Petal(cast));
        float alone = IsMissing(areas, cast) * say;

        // Underexposure brings all colours close together.
        return colored * Math.Max(LacksColor(areas, cast) * say, Math.Max(gray, alone) * (1 - diagnosis.Darkness));
    }

    /// <summary>Whether much of the picture is grey already, which it would not be under this cast.</summary>
    public static float IsGray(List<Vector3> areas, Cast cast) =>
        Shapes.Ramp(GrayShare(areas, Math.Min(MostOfCast * cast.Width, MostSaturation) + Tiny), GrayFrom, GrayTo);

    /// <summary>The share of the picture that is grey to within this saturation.</summary>
    public static float GrayShare(List<Vector3> areas, float saturation) => Share(areas, color => Grayness(color, saturation));

    /// <summary>Whether this cast has a petal's colour, and there is no ground but only things in that colour.</summary>
    public static float IsMissing(List<Vector3> areas, Cast cast)
    {
        (float petal, Vector3 gains) = (Petal(cast), cast.Gains);
        return petal == 0 ? 0 : petal * Shapes.Ramp(Share(areas, color => Grayness(color * gains, OneColor)), AloneFrom, AloneTo);
    }

    /// <summary>Whether this cast is magenta, red or deep blue, and much of the picture is not. Green is left out, as red things hide it.</summary>
    private static float LacksColor(List<Vector3> areas, Cast cast)
    {
        float blue = Shapes.Ramp(-cast.Warmth, DeepBlueFrom, DeepBlueTo);
        float red = Shapes.Ramp(cast.Redness, RedFrom, RedTo);
        return Math.Max(
            Math.Max(Much(cast.PlainlyMagenta, color => Untinted(color.Tint / cast.Tint)), Much(blue, color => Untinted(color.Warmth / cast.Warmth))),
            Much(red, color => Untinted(color.Redness / cast.Redness)));

        float Much(float weight, Func<Cast, float> test) =>
            weight == 0 ? 0 : weight * Shapes.Ramp(Share(areas, color => test(Cast.Of(color))), UntintedFrom, UntintedTo);
    }

    private static float Petal(Cast cast) => Shapes.Ramp(Math.Abs(cast.Tint), PetalFrom, PetalTo);

    private static float Untinted(float shareOfCast) => 1 - Shapes.Ramp(shareOfCast, TintedFrom, TintedTo);

    /// <summary>1 up to half of the given saturation, falling to 0 at all of it.</summary>
    [MethodImpl(Inline)]
    private static float Grayness(Vector3 color, float saturation) => 1 - Shapes.Ramp(color.Spread() / (color.Highest() + Floor), saturation / 2, saturation);

    /// <summary>The share that passes a test, of the areas that are neither black nor clipped.</summary>
    [MethodImpl(Hot)]
    private static float Share(List<Vector3> areas, Func<Vector3, float> test)
    {
        (float passed, float total) = (0, (Doubt * areas.Count) + Tiny);
        foreach (Vector3 color in areas)
        {
            float weight = Shapes.Ramp(Luma.Of(color), LitFrom, LitTo) * Survey.Unclipped(color);
            (passed, total) = (passed + (weight * test(color)), total + weight);
        }

        return passed / total;
    }
}
