namespace Evenlight;

/// <summary>Hot and dead pixels: those that lie outside the range of the rest of a picture, and are alone there in their row of cells.</summary>
internal static class StrayPixels
{
    /// <summary>If more rows than this hold such a pixel, they are stars or a thin line. One pixel can lie in two rows.</summary>
    private const int MostRows = 4;

    /// <summary>The same for more than one row in this many, as every pixel of a tiny picture counts.</summary>
    private const int RowsPerStray = 10;

    /// <summary>The range of the rest, given each row's from <see cref="RowExtremes"/>.</summary>
    public static ColorRange RangeWithout((ColorRange All, ColorRange Shared)[] rows)
    {
        int strays = Math.Min(MostRows, rows.Count(row => !row.All.IsEmpty) / RowsPerStray);
        return new(Colors.Each(channel => -Reached(range => -range.Low[channel])), Colors.Each(channel => Reached(range => range.High[channel])));

        float Reached(Func<ColorRange, float> end) => Math.Max(rows.Max(row => end(row.Shared)), rows.Select(row => end(row.All)).OrderDescending().ElementAt(strays));
    }
}
