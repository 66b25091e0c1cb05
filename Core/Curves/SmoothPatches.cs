using System.Runtime.InteropServices;

namespace Evenlight;

/// <summary>
/// The parts of a picture that hold no detail, such as sky or a wall. Tiles that differ in what else they hold would
/// give these different tones, which shows as a halo.
/// </summary>
internal sealed class SmoothPatches
{
    /// <summary>The patches along each side: small enough to fit the sky between two houses.</summary>
    private const int MostPerSide = 40;

    /// <summary>A patch is judged by the means of this many parts a side, as JPEG and resizing change its grain.</summary>
    private const int Parts = 3;

    /// <summary>Between these deviations, as shares of the whole picture's, a patch goes from a gradient to detail.</summary>
    private const double DetailFrom = 0.015;
    private const double DetailTo = 0.06;

    /// <summary>Detail in the shade is faint, so the picture's deviation counts as at most this share of a patch's luma.</summary>
    private const double MostPerLuma = 0.5;

    /// <summary>A tile's curve acts up to one tile from its centre. A patch counts less and less up to this many.</summary>
    private const double Reach = 1.5;

    private readonly TileGrid patches;

    /// <summary>Each one's mean colour, and the share of the picture that is smooth there.</summary>
    private readonly Vector4[] smooth;

    [MethodImpl(Hot)]
    public SmoothPatches(Thumbnail sample)
    {
        patches = new(Math.Clamp(Math.Min(sample.Columns, sample.Rows) / Parts, 1, MostPerSide));
        var parts = new TileGrid(patches.Size * Parts);
        var colors = new Vector4[parts.Count];
        foreach ((int part, ArraySegment<Vector4> cells) in sample.RunsIn(parts))
        {
            foreach (Vector4 cell in cells.AsSpan())
            {
                colors[part] += cell;
            }
        }

        (Sums[] sums, Sums whole) = (new Sums[patches.Count], default);
        for (int part = 0; part < parts.Count; part++)
        {
            sums[(part / parts.Size / Parts * patches.Size) + (part % parts.Size / Parts)] += Sums.Of(colors[part]);
            whole += Sums.Of(colors[part]);
        }

        smooth = Array.ConvertAll(sums, patch =>
        {
            double detail = patch.Deviation / (Math.Min(whole.Deviation, MostPerLuma * Luma.Of(patch.Color)) + Tiny);
            return new Vector4(patch.Color, (1 - Shapes.Ramp(detail, DetailFrom, DetailTo)) * patch.Count / sample.Cells.Count);
        });
    }

    /// <summary>For each tile and channel, the area of smooth patches near it that has each tone, counted in tiles.</summary>
    /// <param name="grid">The tiles.</param>
    /// <param name="tone">The channels.</param>
    /// <param name="before">A stage that changes the colours first.</param>
    [MethodImpl(Hot)]
    public double[][][] TonesNear(TileGrid grid, Tone tone, ToneStage? before = null)
    {
        (double[][][] tones, List<Vector4> near) = (new double[grid.Count][][], []);
        (int At, float Weight)[][] lines = [.. Enumerable.Range(0, grid.Size).Select(line => LinesNear(line, grid))];
        for (int tile = 0; tile < grid.Count; tile++, near.Clear())
        {
            foreach ((int row, float down) in lines[tile / grid.Size])
            {
                foreach ((int column, float across) in lines[tile % grid.Size])
                {
                    near.Add(smooth[(row * patches.Size) + column] * new Vector4(Vector3.One, down * across * grid.Count));
                }
            }

            Thumbnail.Count(CollectionsMarshal.AsSpan(near), tone, tones[tile] = tone.NewCounts(), before);
        }

        return tones;
    }

    /// <summary>The rows or columns of patches within reach of a row or column of tiles.</summary>
    private (int At, float Weight)[] LinesNear(int line, TileGrid grid) =>
    [
        .. from at in Enumerable.Range(0, patches.Size)
           let weight = 1 - Shapes.Ramp(Math.Abs(((at + 0.5) * grid.Size / patches.Size) - (line + 0.5)), 0, Reach)
           where weight > 0
           select (at, weight),
    ];

    /// <summary>Lumas are summed as doubles, since a faint deviation is the difference of two large sums.</summary>
    private readonly record struct Sums(Vector4 Cells, double Lumas, double Squares)
    {
        public float Count => Cells.W;

        public Vector3 Color => Cells.Rgb() / Math.Max(Count, 1);

        public double Deviation => Math.Sqrt(Math.Max((Count * Squares) - (Lumas * Lumas), 0)) / Math.Max(Count, 1);

        public static Sums operator +(Sums a, Sums b) => new(a.Cells + b.Cells, a.Lumas + b.Lumas, a.Squares + b.Squares);

        /// <summary>Of some cells that all count as their mean.</summary>
        public static Sums Of(Vector4 cells)
        {
            double lumas = Luma.Of(cells.Rgb());
            return new(cells, lumas, lumas * lumas / Math.Max(cells.W, 1));
        }
    }
}
