namespace Evenlight;

/// <summary>Removes the cast that is left in the mid-tones once black and white are set.</summary>
/// <param name="survey">The photo.</param>
/// <param name="exposed">The levels under which its colours are judged.</param>
/// <param name="removal">How far each estimate is followed.</param>
internal sealed class MidtoneBalance(Survey survey, Levels exposed, CastRemoval removal)
{
    /// <summary>The mid-tones of good prints are this warm, which setting both ends to grey takes away. A stained one keeps as much of its stain.</summary>
    private const float PrintWarmth = 0.08f;

    /// <summary>Dyes fade at slightly different rates, which tints the greys between black and white.</summary>
    private static readonly ChromaBell Fading = new(Centre: default, Spread: new(0.03f, 0.035f));

    public Levels OfClearPhoto(Levels levels, float darkness)
    {
        if (darkness + removal.Insistence == 0)
        {
            return levels;
        }

        Cast world = GrayWorld(ExposedColors());
        var dark = new DarkBalance(survey, exposed, world, darkness * removal.OfMidtones);
        Vector3 gains = GainsAgainst(dark.Removable + (world * removal.Insistence));
        return dark.WithNeutralFloor(levels.Lifted(gains), gains);
    }

    public Levels UnderVeil(Levels levels)
    {
        // Fading tints every tone, so dark colours have as much say as bright ones.
        List<Vector3> colors = ExposedColors();
        Cast fading = Cast.OfMidtone(new LightVote(colors, say: _ => 1).Hold(Fading).Light.MiddleGray()) + new Cast(Cast.Coolness * (PrintWarmth * (1 - survey.Age.Stained)));
        Cast insisted = removal.Insistence > 0 ? GrayWorld(colors) * removal.Insistence : default;
        float trust = survey.Color * removal.OfMidtones;
        Levels balanced = levels.Lifted(GainsAgainst((fading * trust) + insisted));
        return SallowSkin.Mend(survey.Areas, balanced.Lifted(Skin.Warming(survey, balanced, light: default, trust)), trust);
    }

    private static Vector3 GainsAgainst(Cast cast) => cast.Within(Cast.Widest).BalancedGains;

    /// <summary>The cast whose removal makes the mean of the unclipped colours grey.</summary>
    [MethodImpl(Hot)]
    private static Cast GrayWorld(List<Vector3> colors)
    {
        const int Rounds = 3;

        // A little grey in the mean keeps it defined when all is clipped.
        float prior = (0.001f * colors.Count) + Tiny;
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

    private List<Vector3> ExposedColors() => survey.Spots.ConvertAll(spot => exposed.Map(spot));
}
