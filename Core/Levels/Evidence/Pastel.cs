namespace Evenlight;

/// <summary>
/// A scene of several pale colours, such as sand under a blue sky. It lacks black as a faded photo does, but it has
/// not lost its colours, so the stretch that removes a veil would make them garish.
/// </summary>
internal static class Pastel
{
    /// <summary>Between these mean distances from their mean colour, brightness aside, areas come to be more varied than in most good photos.</summary>
    private const double GarishFrom = 0.25;
    private const double GarishTo = 0.55;

    /// <summary>From 0 to 1, given the levels that would remove the veil. One vivid colour, as of a flower, counts for nothing.</summary>
    [MethodImpl(Hot)]
    public static float Evidence(Survey survey, Levels unveiling)
    {
        List<Vector3> colors = survey.AreaColors.ConvertAll(color => unveiling.Map(color));
        Vector3 mean = colors.Mean();
        return Shapes.Ramp(colors.Sum(color => (color - mean).Spread()) / Math.Max(colors.Count, 1), GarishFrom, GarishTo);
    }
}
