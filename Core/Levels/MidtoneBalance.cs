namespace Evenlight;

/// <summary>Removes the cast that is left in the mid-tones once black and white are set.</summary>
/// <param name="survey">The photo.</param>
/// <param name="diagnosis">Says which estimate suits it.</param>
/// <param name="castRemoval">0 keeps every cast, 1 follows the evidence and 2 makes the mean colour grey.</param>
internal sealed class MidtoneBalance(Survey survey, Diagnosis diagnosis, float castRemoval)
{
    /// <summary>The mid-tones of good prints are this warm, which setting both ends to grey takes away.</summary>
    private const float PrintWarmth = 0.07f;

    /// <summary>Dyes fade at slightly different rates, which tints the greys between black and white.</summary>
    private static readonly ChromaBell Fading = new(Centre: default, Spread: new(0.04f, 0.05f));

    private float Insistence => Math.Max(castRemoval - 1, 0);

    private float Trust => (castRemoval - (2 * Insistence)) * (1 - survey.Sky);

    /// <summary>This comes before the exposure, as a strong cast makes a photo look brighter or darker than it is.</summary>
    public Levels WithoutCameraCast(Levels ends) => CameraCast.Remove(survey, ends, (1 - diagnosis.Dimness) * (1 - diagnosis.Veil) * Trust);

    /// <param name="levels">The levels to balance.</param>
    /// <param name="exposed">The levels under which the colours are judged.</param>
    public Levels Balance(Levels levels, Levels exposed)
    {
        float dark = diagnosis.Darkness * (1 - diagnosis.Veil);
        if (dark + diagnosis.Veil + Insistence == 0)
        {
            return levels;
        }

        Vector3[] colors = Array.ConvertAll(survey.Spots, spot => exposed.Map(spot));
        Cast fading = diagnosis.Veil > 0 ? FadingCast(colors) * (diagnosis.Veil * survey.Color * Trust) : default;
        Cast world = dark + Insistence > 0 ? GrayWorld(colors) : default;
        float darkTrust = dark * Trust * DarkBalance.Evidence(survey, levels, world);
        Vector3 gains = (fading + DarkBalance.Removable(survey, world, darkTrust) + (world * Insistence)).Within(Cast.Widest).BalancedGains;
        return DarkBalance.WithNeutralFloor(survey, levels with { Lift = levels.Lift * gains }, gains, darkTrust);
    }

    /// <summary>Fading tints every tone, so dark colours have as much say as bright ones.</summary>
    private static Cast FadingCast(Vector3[] colors) => Cast.OfMidtone(new LightVote(colors, brightnessPower: 0).Hold(Fading).Light.MiddleGray()) + new Cast(Cast.Coolness * PrintWarmth);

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
