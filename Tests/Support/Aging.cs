using System.Numerics;

namespace Evenlight.Tests;

/// <summary>What time does to the colours of a slide or print. Each takes and gives 8-bit levels.</summary>
internal static class Aging
{
    /// <summary>The share of white's level that fresh dyes let through where they are densest.</summary>
    private const float FreshBlack = 0.07f;

    /// <summary>A slide that keeps this share of its cyan density and most of the others, on a base that has yellowed a little.</summary>
    public static Vector3 Reddened(Vector3 levels, float cyan, float magenta = 0.9f, float yellow = 0.8f) => WithDyes(levels, new(cyan, magenta, yellow), clear: new(248, 235, 222));

    /// <summary>A print that has hung in the light, and keeps these shares of its magenta and yellow.</summary>
    public static Vector3 Bleached(Vector3 levels, float magenta, float yellow) => WithDyes(levels, new(0.85f, magenta, yellow), clear: new(235, 240, 230));

    /// <summary>A print on paper of this colour, whose black reflects this share of it.</summary>
    public static Vector3 Stained(Vector3 levels, Vector3 paper, float black) => paper * Vector3.Lerp(new(black), Vector3.One, levels / 255);

    private static Vector3 WithDyes(Vector3 levels, Vector3 kept, Vector3 clear) => clear * Vector3.Exp(kept * Vector3.Log(Stained(levels, Vector3.One, FreshBlack)));
}
