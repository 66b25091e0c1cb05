namespace Evenlight;

/// <summary>A tile that holds both sky and a dark tree brightens its sky, which glows beside the tiles that hold nothing else.</summary>
internal static class PlainTiles
{
    /// <summary>Between these deviations, as shares of its mean, a tile goes from sky or a wall to things.</summary>
    private const double PlainFrom = 0.025;
    private const double PlainTo = 0.07;

    /// <summary>Between these, it goes from a steeper part of the same sky, which a bend would turn into a band, to one with things in it.</summary>
    private const double MixedFrom = 0.12;
    private const double MixedTo = 0.25;

    /// <summary>The most by which a bend lifts or lowers a tile's shadows.</summary>
    private const double MostBend = 2;

    /// <summary>Bends each tile's curve until it treats the tones of its plain neighbours as they do themselves.</summary>
    /// <param name="grid">The tiles.</param>
    /// <param name="tiles">Their histograms, row by row.</param>
    /// <param name="curves">The curves that they would have alone.</param>
    public static TileCurves WithoutHalos(TileGrid grid, Histogram[] tiles, ToneCurve[] curves)
    {
        float[] plainness = Array.ConvertAll(tiles, tile => tile.Total == 0 ? 0 : 1 - Shapes.Ramp(Variation(tile), PlainFrom, PlainTo));
        return new(grid, curves.Select((curve, tile) =>
        {
            (double stops, double weight) = (0, 0);
            foreach (int other in grid.Around(tile))
            {
                // Near black or white, a glow of a level or two would take a huge bend.
                double tone = tiles[other].Mean, say = plainness[other] * 4 * tone * (1 - tone);
                stops += say * Math.Log(Shapes.GainBetween(curve.Map(tone), curves[other].Map(tone)));
                weight += say;
            }

            double gain = Math.Clamp(Math.Exp(stops / Math.Max(weight, 1) * Shapes.Ramp(Variation(tiles[tile]), MixedFrom, MixedTo)), 1 / MostBend, MostBend);
            return gain == 1 ? curve : ToneCurve.Of(tone => Shapes.Lift(curve.Map(tone), gain), TileCurves.Points);
        }));
    }

    private static double Variation(Histogram tile) => tile.Deviation / (tile.Mean + Tiny);
}
