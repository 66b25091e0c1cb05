namespace Evenlight;

/// <summary>A small box of the picture. It is too large to hold grain, which JPEG and resizing add or remove.</summary>
/// <param name="Color">Its mean.</param>
/// <param name="Texture">How far its green stands out from that of its neighbours. An even gradient has none.</param>
/// <param name="Brightest">The highest luma of it and its neighbours.</param>
/// <param name="Rise">How far all its channels stand above the mean of its neighbours, as gloss and pale things do.</param>
/// <param name="Centrality">Its weight in centre-weighted metering: 1 in the middle of its frame, and nearly 0 at the edges.</param>
internal readonly record struct Area(Vector3 Color, float Texture, float Brightest, float Rise, float Centrality)
{
    /// <summary>The areas along each side of a frame, whatever its size, so that a resized photo has the same ones.</summary>
    private const int PerSide = 31;

    /// <summary>The standard deviation of that weight, as a share of a side.</summary>
    private const float MeteredSpread = 0.155f;

    /// <summary>Steadies the redness of dark areas.</summary>
    private const float Floor = 0.1f;

    /// <summary>Red's lead over green, as a share of their sum.</summary>
    public float Redness => (Color.X - Color.Y) / (Color.X + Color.Y + Floor);

    /// <summary>For methods that need no survey otherwise.</summary>
    public static List<Area> AllOf(Statistics statistics) => statistics.Remember(nameof(Area), () => AllOf(statistics.Thumbnail, Vector3.One));

    /// <summary>Every area that counts and has four neighbours, from cells cut to the given white.</summary>
    [MethodImpl(Hot)]
    public static List<Area> AllOf(Thumbnail thumbnail, Vector3 white)
    {
        int across = Math.Min(PerSide, thumbnail.InnerRow(0).Length), down = Math.Min(PerSide * thumbnail.Frames, thumbnail.InnerRows);
        (Vector4[] above, Vector4[] means, Vector4[] below) = (new Vector4[across], new Vector4[across], new Vector4[across]);
        var storage = new Vector4[thumbnail.Columns];
        List<Area> areas = new(Math.Max(across - 2, 0) * Math.Max(down - 2, 0));
        for (int row = 0; row < down; row++)
        {
            (above, means, below) = (means, below, above);
            CellMeans.OfBoxes(thumbnail, white, row, down, storage, below);
            for (int i = 1; row >= 2 && i < across - 1; i++)
            {
                (Vector4 mean, Vector4 left, Vector4 right) = (means[i], means[i - 1], means[i + 1]);
                if (mean.W > 0)
                {
                    float texture = Math.Abs(left.Y + right.Y - (2 * mean.Y)) + Math.Abs(above[i].Y + below[i].Y - (2 * mean.Y));
                    Vector4 highest = Vector4.Max(mean, Vector4.Max(Vector4.Max(left, right), Vector4.Max(above[i], below[i])));
                    Vector4 around = left + right + above[i] + below[i];
                    float rise = ((mean * around.W) - around).Rgb().Lowest() / 4;
                    var place = new Vector2((i + 0.5f) / across, (row - 0.5f) / down * thumbnail.Frames % 1);
                    areas.Add(new(mean.Rgb(), texture, Luma.Of(highest.Rgb()), Math.Max(rise, 0), CentralityAt(place)));
                }
            }
        }

        return areas;
    }

    public static float CentralityAt(Vector2 place) => MathF.Exp(-0.5f * ((place - new Vector2(0.5f)) / MeteredSpread).LengthSquared());
}
