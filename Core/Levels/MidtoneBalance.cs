namespace Evenlight;

/// <summary>Removes the cast that is left in the mid-tones once black, white and exposure are set.</summary>
/// <param name="survey">The photo.</param>
/// <param name="diagnosis">Says which estimate suits it.</param>
/// <param name="castRemoval">0 keeps every cast, 1 follows the evidence and 2 makes the mean colour grey.</param>
internal sealed class MidtoneBalance(Survey survey, Diagnosis diagnosis, float castRemoval)
{
    /// <summary>The mid-tones of good prints lean this far from blue, which setting both ends to grey takes away.</summary>
    private const float PrintWarmth = 0.09f;

    /// <summary>Dyes fade at slightly different rates, which tints the greys between black and white.</summary>
    private static readonly ChromaBell Fading = new(Centre: default, Spread: new(0.075f, 0.095f));

    /// <param name="levels">The levels to balance.</param>
    /// <param name="exposure">The lift under which the colours are judged.</param>
    public Levels Balance(Levels levels, float exposure)
    {
        Levels exposed = levels with { Lift = new(exposure) };
        Vector3[] colors = Array.ConvertAll(survey.Spots, spot => exposed.Map(spot));
        float insistence = Math.Max(castRemoval - 1, 0);
        float trust = castRemoval - (2 * insistence);

        // A merely dim photo is lamplit by intent, so its colour gives way later than its exposure.
        float dark = MathF.Pow(diagnosis.Darkness, 3) * (1 - diagnosis.Veil);
        float lit = (1 - diagnosis.Dimness) * (1 - diagnosis.Veil);

        Cast camera = lit > 0 && colors.Length > 0 ? CameraCast.Find(colors, exposed.Map(survey.HighlightColor)) * (lit * trust) : default;
        Cast fading = diagnosis.Veil > 0 ? FadingCast(colors) * (diagnosis.Veil * survey.Color * trust) : default;
        Cast world = dark + insistence > 0 ? GrayWorld(colors) : default;
        var darkBalance = new DarkBalance(survey, world, survey.HighlightColor * levels.Gain);
        world = (darkBalance.TrustedCast() * (dark * trust)) + (world * insistence);

        Vector3 gains = (fading + world).Within(Cast.Widest).BalancedGains;
        return CameraCast.Remove(camera, darkBalance.WithNeutralFloor(levels with { Lift = levels.Lift * gains }, gains, dark * Math.Min(castRemoval, 1)));
    }

    /// <summary>Fading tints every tone, so dark colours have as much say as bright ones.</summary>
    private static Cast FadingCast(Vector3[] colors) => LightVote.Hold(colors, brightnessPower: 0, innocence: 0, Fading) + new Cast(new(0, 0, PrintWarmth));

    /// <summary>The cast whose removal makes the mean of the unclipped colours grey.</summary>
    [MethodImpl(Hot)]
    private static Cast GrayWorld(Vector3[] colors)
    {
        const int Rounds = 3;

        // A little grey in the mean keeps it defined when all is clipped.
        float prior = (0.001f * colors.Length) + Tiny;
        Cast cast = default;
        for (int round = 0; round < Rounds; round++)
        {
            Vector3 gains = cast.BalancedGains;
            var sum = new Vector4(new Vector3(prior / 2), prior);
            foreach (Vector3 color in colors)
            {
                sum += new Vector4(Shapes.Lift(color, gains), 1) * Survey.Unclipped(color);
            }

            cast += Cast.OfMidtone(sum.Rgb() / sum.W);
        }

        return cast;
    }
}
