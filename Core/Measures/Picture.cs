namespace Evenlight;

/// <summary>A whole image as planes of 8-bit levels, for the measures. Alpha and masks play no part.</summary>
internal sealed class Picture
{
    public Picture(PixelView image, Execution? execution)
    {
        ArgumentNullException.ThrowIfNull(image);
        ArgumentOutOfRangeException.ThrowIfGreaterThan((long)image.Width * image.Height, Array.MaxLength, nameof(image));
        Execution = execution ?? Execution.Default;
        (Width, Height) = (image.Width, image.Height);
        Channels = [NewPlane(), NewPlane(), NewPlane()];
        Luma = NewPlane();
        var codec = new PixelCodec(image.Format, HdrMeter.Fit([image], Execution));
        Execution.ForRows(Height, Width, y => Read(codec, image, y));
    }

    public Execution Execution { get; }

    public int Width { get; }

    public int Height { get; }

    public double Count => (double)Width * Height;

    public LevelPlane[] Channels { get; }

    public LevelPlane Luma { get; }

    public LevelPlane NewPlane() => new(new float[Width * Height], Width, Height);

    /// <summary>Sums a term over a grid, in an order that does not depend on the threads.</summary>
    public double Sum(int columns, int rows, Func<int, int, double> term) => SumRows(rows, y =>
    {
        double sum = 0;
        for (int x = 0; x < columns; x++)
        {
            sum += term(x, y);
        }

        return sum;
    });

    public double SumRows(int rows, Func<int, double> row)
    {
        double[] sums = new double[rows];
        Execution.ForRows(rows, (long)Count / rows, y => sums[y] = row(y));
        return sums.Sum();
    }

    public double Mean(Func<int, int, double> term) => Sum(Width, Height, term) / Count;

    private void Read(PixelCodec codec, PixelView image, int y)
    {
        Span<Floats> storage = stackalloc Floats[ColorPlanes.RunStorage];
        for (int x = 0; x < Width; x += ColorPlanes.RunLength)
        {
            var planes = new ColorPlanes(storage, Math.Min(ColorPlanes.RunLength, Width - x));
            codec.Decode(image.GetPixels(x, y, planes.Count), planes);
            for (int i = 0, at = (y * Width) + x; i < planes.Count; i++, at++)
            {
                Vector3 color = new Vector3(planes.Red.AsFloats()[i], planes.Green.AsFloats()[i], planes.Blue.AsFloats()[i]) * 255;
                color = image.Format.Sample == SampleType.EightBit ? new(MathF.Round(color.X), MathF.Round(color.Y), MathF.Round(color.Z)) : color;
                (Channels[0].Values[at], Channels[1].Values[at], Channels[2].Values[at]) = (color.X, color.Y, color.Z);
                Luma.Values[at] = Evenlight.Luma.Of(color);
            }
        }
    }
}
