namespace Evenlight.Tests;

/// <summary>Ways to spoil a sample photo, each as the new level for a level and a channel.</summary>
internal static class Degradations
{
    public static readonly Dictionary<string, Func<double, int, double>> ByName = new()
    {
        ["none"] = (level, _) => level,
        ["cast"] = (level, c) => level * (0.6 + (0.17 * c)),
        ["faded"] = (level, c) => 75 - (10 * c) + (level * 0.5),
        ["dark"] = (level, _) => level * 0.2,
    };
}
