namespace Evenlight;

/// <summary>
/// Finds black and white points, cast and exposure. A clear photo and a veiled one need different steps, and a photo
/// that could be either gets a blend of both results. So doubt never leads to a result that neither would give.
/// </summary>
/// <param name="survey">The photo.</param>
/// <param name="diagnosis">The faults to correct.</param>
/// <param name="castRemoval">0 keeps every cast, 1 follows the evidence and 2 believes every estimate.</param>
internal sealed class LevelsSolver(Survey survey, Diagnosis diagnosis, float castRemoval)
{
    /// <summary>Black shows no light, so nothing tells the colour of a lone subject on it from a cast.</summary>
    private const float DoubtOnBlack = 0.8f;

    /// <summary>What is left of a lamp's warmth in a typical dark photo.</summary>
    private static readonly Cast Lamplight = new(Cast.Coolness * -0.5f);

    /// <summary>Sets all three points.</summary>
    public Levels Solve(bool setsExposure)
    {
        if (diagnosis.Veil == 0)
        {
            return AsClear(setsExposure);
        }

        Levels veiled = AsVeiled(setsExposure);
        float veil = diagnosis.Veil * (1 - Pastel.Evidence(survey, veiled));
        return veil == 1 ? veiled : AsClear(setsExposure).Toward(veiled, veil);
    }

    private Levels AsClear(bool setsExposure)
    {
        Levels asSky = AsClear(setsExposure, survey.Sky);
        return survey.Wall == 0 ? asSky : asSky.Toward(AsClear(setsExposure, sky: 0), survey.Wall);
    }

    private Levels AsClear(bool setsExposure, float sky)
    {
        var removal = CastRemoval.Of(castRemoval, doubt: Math.Max(Math.Max(sky, DoubtOnBlack * survey.OnBlack), diagnosis.Night * diagnosis.Darkness));
        Levels ends = new EndPoints(survey, diagnosis, removal, brightens: setsExposure).OfClearPhoto();

        // This comes before the exposure, as a strong cast makes a photo look brighter or darker than it is.
        Levels levels = CameraCast.Remove(survey, ends, (1 - diagnosis.Darkness) * (1 - survey.OnWhite) * (1 - survey.Subject) * removal.OfMidtones);
        levels = setsExposure ? Haze.Remove(survey, levels) : levels;
        Levels exposed = Exposure.OfClearPhoto(survey, diagnosis, levels);
        Levels balanced = new MidtoneBalance(survey, exposed, removal).OfClearPhoto(levels, diagnosis.Darkness);

        // A cast's strongest channel holds the lift back, so the exposure is judged again without it.
        exposed = balanced == levels ? exposed : Exposure.OfClearPhoto(survey, diagnosis, balanced);
        Vector3 warming = Skin.Warming(survey, exposed, Lamplight, diagnosis.Darkness * removal.OfMidtones);
        return setsExposure ? LiftedFloor.Remove(survey, exposed.Lifted(warming), diagnosis.Darkness) : balanced.Lifted(warming);
    }

    private Levels AsVeiled(bool setsExposure)
    {
        var removal = CastRemoval.Of(castRemoval, doubt: Veil.IsGray(survey));
        Levels levels = new EndPoints(survey, diagnosis, removal, brightens: setsExposure).UnderVeil();
        levels = DyeCurve.Straighten(survey, levels, survey.Age.LostDye * removal.OfMidtones);
        Levels exposed = Exposure.UnderVeil(survey, diagnosis, levels);
        return new MidtoneBalance(survey, exposed, removal).UnderVeil(setsExposure ? exposed : levels);
    }
}
