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

    /// <summary>A patch has this many parts a side. Only their means count, as JPEG and resizing change the grain.</summary>
    private const int Parts = 3;

    /// <summary>At this share of the picture's usual texture, a patch plainly holds detail. A murky picture has little anywhere, and needs all of it.</summary>
    private const double Detailed = 0.16;

    /// <summary>Detail in the shade is faint, so the usual texture counts as at most this share of a patch's luma.</summary>
    private const float MostPerLuma = 0.4f;

    /// <summary>A tile's curve acts up to one tile from its centre. A patch counts less and less up to this many.</summary>
    private const double Reach = 1.5;

    private readonly TileGrid patches;

    /// <summary>Each one's mean colour, and the share of the picture that is smooth there.</summary>
    private readonly Vector4[] smooth;

    [MethodImpl(Hot)]
    public SmoothPatches(Thumbnail sample)
    {
        patches = new(Math.Clamp(Math.Min(sample.Columns, sample.Rows) / Parts, 1, MostPerSide));
        int side = patches.Size * Parts;
        Vector4[] sums = sample.SumsIn(new(side)), means = Array.ConvertAll(sums, sum => sum / Math.Max(sum.W, 1));
        float[] textures = Textures(means, side);
        float usual = Usual(textures, means, side);
        smooth = new Vector4[patches.Count];
        for (int part = 0; part < sums.Length; part++)
        {
            float detail = textures[part] / (Math.Min(usual, MostPerLuma * Luma.Of(means[part].Rgb())) + Tiny);
            smooth[(part / side / Parts * patches.Size) + (part % side / Parts)] += sums[part] * (1 - Shapes.Ramp(detail, 0, Detailed));
        }

        smooth = Array.ConvertAll(smooth, sum => new Vector4(sum.Rgb() / (sum.W + Tiny), sum.W / sample.Cells.Count));
    }

    /// <summary>Those of the thumbnail, which no setting affects.</summary>
    public static SmoothPatches Of(Statistics statistics) => statistics.Remember(nameof(SmoothPatches), () => new SmoothPatches(statistics.Thumbnail));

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

    /// <summary>How far the three rows and the three columns around each part are from straight. An even gradient has no texture.</summary>
    [MethodImpl(Hot)]
    private static float[] Textures(Vector4[] means, int side)
    {
        float[] textures = new float[means.Length];
        for (int row = 0; row < side; row++)
        {
            for (int column = 0; column < side; column++)
            {
                // At the edge of the picture, the nearest whole square stands in.
                int middle = (Math.Clamp(row, 1, side - 2) * side) + Math.Clamp(column, 1, side - 2);
                for (int i = -1; i <= 1; i++)
                {
                    textures[(row * side) + column] += (Bend(middle + (i * side), step: 1) + Bend(middle + i, step: side)) / 3;
                }
            }
        }

        return textures;

        float Bend(int at, int step) => Metering.Bend(means[at - step] + means[at + step], means[at]) * means[at].W;
    }

    /// <summary>The root mean square, less the outer patches, where a frame would count.</summary>
    [MethodImpl(Hot)]
    private static float Usual(float[] textures, Vector4[] means, int side)
    {
        Vector2 sum = new(0, Tiny);
        for (int row = Parts; row < side - Parts; row++)
        {
            for (int at = (row * side) + Parts; at < ((row + 1) * side) - Parts; at++)
            {
                sum += new Vector2(textures[at] * textures[at], 1) * means[at].W;
            }
        }

        return MathF.Sqrt(sum.X / sum.Y);
    }

    /// <summary>The rows or columns of patches within reach of a row or column of tiles.</summary>
    private (int At, float Weight)[] LinesNear(int line, TileGrid grid) =>
    [
        .. from at in Enumerable.Range(0, patches.Size)
           let weight = 1 - Shapes.Ramp(Math.Abs(((at + 0.5) * grid.Size / patches.Size) - (line + 0.5)), 0, Reach)
           where weight > 0
           select (at, weight),
    ];
}
