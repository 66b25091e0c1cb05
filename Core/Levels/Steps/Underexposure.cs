namespace Evenlight;

/// <summary>Finds how far a dark photo is lifted, after its black and white points.</summary>
/// <param name="survey">The photo.</param>
/// <param name="diagnosis">The faults to correct.</param>
/// <param name="levels">Its black and white points.</param>
internal sealed class Underexposure(Survey survey, Diagnosis diagnosis, Levels levels)
{
    /// <summary>Where the mean tone of a dark photo goes, and the most that its shadows may gain, with the white point.</summary>
    private const double DarkTarget = 0.495;
    private const double MostLift = 17;

    /// <summary>The subject is mostly in the middle of the frame, which has this share in that mean.</summary>
    private const double CentreWeight = 0.4;

    /// <summary>In a high-key scene, the mean and the brightest things belong this much higher.</summary>
    private const double HigherKey = 0.1;

    /// <summary>This much is always allowed, as a very low white can just be 10 bits stored in 16.</summary>
    private const double FreeLift = 2.5;

    /// <summary>
    /// Where nothing was lit, the brightest things are faces and not windows, and would wash out on the way there.
    /// So would those of a dark scene.
    /// The lift yields, by this share, to one that takes the mean of the brightest 5% no higher than this.
    /// </summary>
    private const double YieldToLit = 0.8;
    private const double LitShare = 0.05;
    private const double BrightestLit = 0.78;

    /// <summary>If they have no colour, they are an overcast sky or a white wall, and can go this high.</summary>
    private const double BrightestWhite = 0.96;

    /// <summary>Near white the lift closes the gaps between channels, which turns an evening sky teal. So where something was lit, no channel's top fifth goes past this.</summary>
    private const double ColoredShare = 0.2;
    private const double BrightestColor = 0.8;

    /// <summary>Before an empty backdrop, this brightest share stands for the subject, which is lifted no higher than this.</summary>
    private const double SubjectShare = 0.01;
    private const double BrightestSubject = 0.76;

    /// <summary>Between these means, a dark photo comes to be as likely a dark scene, which a greater lift than this would wash out.</summary>
    private const double DarkSceneFrom = 0.09;
    private const double DarkSceneTo = 0.16;
    private const double MostLiftOfDarkScene = 3;

    /// <summary>The lift of a dark photo, given its lumas after the levels, and 1 for any other.</summary>
    public double Lift(Histogram lumas)
    {
        if (diagnosis.Darkness == 0)
        {
            return 1;
        }

        float darkScene = Shapes.Ramp(survey.Lumas.Mean, DarkSceneFrom, DarkSceneTo);
        double lift = Math.Pow(Math.Max(ToTarget(lumas, darkScene), 1), diagnosis.Darkness);
        lift = Shapes.Yield(lift, MostLiftOfDarkScene, darkScene);
        lift = Shapes.Yield(lift, 1, darkScene * (1 - diagnosis.Unlit) * SceneKey.Leafy(survey, levels));
        return Shapes.Yield(lift, NightLift.Limit(survey, levels), diagnosis.Night);
    }

    /// <summary>Of the areas that come near this luma after the levels: 1 if all are colourless, and 0 if half or fewer are.</summary>
    [MethodImpl(Hot)]
    private float WhitenessNear(double luma)
    {
        (float white, float all) = (0, Tiny);
        foreach (Vector3 color in survey.AreaColors)
        {
            Vector3 leveled = levels.Map(color);
            float near = Shapes.Ramp(Luma.Of(leveled), luma / 2, luma + Tiny);
            (white, all) = (white + (near * Cast.Of(leveled).Whiteness), all + near);
        }

        return Shapes.Ramp(white / all, 0.5, 1);
    }

    private double ToTarget(Histogram lumas, float darkScene)
    {
        double higher = HigherKey * SceneKey.High(survey, levels);
        float middle = AreaStatistics.InTheMiddle(survey.Areas, [MethodImpl(Hot)] (area) => Luma.Of(levels.Map(area.Color)), fallback: (float)lumas.Mean);
        double lift = Math.Min(Shapes.GainBetween(double.Lerp(lumas.Mean, middle, CentreWeight), DarkTarget + higher), Math.Max(MostLift / Luma.Of(levels.Gain), FreeLift));
        lift = Shapes.Yield(lift, Shapes.GainBetween(survey.ReachedAfter(levels, ColoredShare), BrightestColor), 1 - diagnosis.Unlit);

        // Among single cells, the brightest would be the peaks of the noise.
        double lit = levels.LumasOf(survey.AreaColors).MeanOfBrightest(LitShare);
        double limit = double.Lerp(BrightestLit + higher, BrightestWhite, WhitenessNear(lit));
        lift = Shapes.Yield(lift, Shapes.GainBetween(lit, limit), YieldToLit * Math.Max(diagnosis.Unlit, darkScene));
        double subject = levels.LumaOfGray(survey.Cells.SharpLumas.SoftQuantile(1 - SubjectShare));
        return Shapes.Yield(lift, Shapes.GainBetween(subject, BrightestSubject), Math.Max(survey.Backdrop.Emptiness, survey.OnBlack));
    }
}
