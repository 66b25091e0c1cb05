namespace Evenlight;

/// <summary>
/// A cool cast turns warm things grey, and both the white point and the vote take them for greys, so they fall short.
/// A photo's mean colour is too much the scene's own to prove a cast, but once one is proven, it shows how much is left.
/// A warm cast gets no such step: whites and faces that are cooled too far look worse than ones left a little warm.
/// </summary>
internal static class LeftoverBlue
{
    /// <summary>Once this much warmth has been added, the cast is proven.</summary>
    private const double Proven = 0.15;

    /// <summary>Most scenes of several colours have this mean warmth. What is missing of it is given back, up to a limit.</summary>
    private const float UsualWarmth = 0.17f;
    private const float MostWarming = 0.16f;

    /// <summary>Snow or a grey wall holds nothing to mistake for grey. Between these deviations of its warmth, a scene comes to.</summary>
    private const double VariedFrom = 0.08;
    private const double VariedTo = 0.25;

    /// <summary>Between these tints, what is left comes to be teal, which warming would turn green.</summary>
    private const double TealFrom = 0.04;
    private const double TealTo = 0.12;

    /// <summary>Between these degrees of warmth, the pale things come to be as warm as skin, which more would turn yellow.</summary>
    private const double CreamFrom = 0.2;
    private const double CreamTo = 0.38;

    /// <param name="survey">The photo.</param>
    /// <param name="levels">The balance so far.</param>
    /// <param name="trust">How far the mid-tones are followed.</param>
    public static Levels Remove(Survey survey, Levels levels, float trust)
    {
        trust *= Shapes.Ramp(-Chroma.Of(levels.InputFor(new(0.5f))).Warmth, 0, Proven);
        if (trust == 0)
        {
            return levels;
        }

        (Chroma mean, float deviation) = Measure(survey.AreaColors, levels);
        trust *= Shapes.Ramp(deviation, VariedFrom, VariedTo)
            * (1 - Shapes.Ramp(mean.Tint, TealFrom, TealTo))
            * (1 - Shapes.Ramp(Chroma.Of(levels.Map(survey.Pale.MeanColor)).Warmth, CreamFrom, CreamTo));
        var left = new Chroma(trust * Math.Clamp(mean.Warmth - UsualWarmth, -MostWarming, 0), Tint: 0);
        return levels.Lifted(Cast.OfMidtone(left.MiddleGray()).BalancedGains);
    }

    /// <summary>The mean chroma of the unclipped colours after the levels, and the deviation of their warmth.</summary>
    [MethodImpl(Hot)]
    private static (Chroma Mean, float Deviation) Measure(List<Vector3> colors, Levels levels)
    {
        Vector4 sum = new(0, 0, 0, Tiny);
        foreach (Vector3 color in colors)
        {
            var chroma = Chroma.Of(levels.Map(color));
            sum += new Vector4(chroma.Warmth, chroma.Tint, chroma.Warmth * chroma.Warmth, 1) * Survey.Unclipped(color);
        }

        sum /= sum.W;
        return (new(sum.X, sum.Y), MathF.Sqrt(Math.Max(sum.Z - (sum.X * sum.X), 0)));
    }
}
