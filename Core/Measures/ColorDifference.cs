namespace Evenlight;

/// <summary>CIEDE2000 with unit weights.</summary>
internal static class ColorDifference
{
    public static double Mean(Picture first, Picture second) =>
        first.SumRows(first.Height, y => LabRow(first, y).Zip(LabRow(second, y), Between).Sum()) / first.Count;

    /// <summary>The difference between two colours given as (L*, a*, b*).</summary>
    public static double Between(Vector3 first, Vector3 second)
    {
        double stretch = 1.5 - (0.5 * Vividness((double.Hypot(first.Y, first.Z) + double.Hypot(second.Y, second.Z)) / 2));
        (double chroma1, double hue1) = Polar(first.Y * stretch, first.Z);
        (double chroma2, double hue2) = Polar(second.Y * stretch, second.Z);
        bool wraps = Math.Abs(hue2 - hue1) > 180;
        double turn = hue2 - hue1 - (wraps ? 360 * Math.Sign(hue2 - hue1) : 0);
        double hue = chroma1 * chroma2 == 0 ? hue1 + hue2 : (((hue1 + hue2) / 2) + (wraps ? 180 : 0)) % 360;
        double chroma = (chroma1 + chroma2) / 2;
        double fromMiddle = Math.Pow(((first.X + second.X) / 2) - 50, 2);
        double hueWeight = 1 - (0.17 * Cos(hue - 30)) + (0.24 * Cos(2 * hue)) + (0.32 * Cos((3 * hue) + 6)) - (0.2 * Cos((4 * hue) - 63));
        double inLightness = (second.X - first.X) / (1 + (0.015 * fromMiddle / Math.Sqrt(20 + fromMiddle)));
        double inChroma = (chroma2 - chroma1) / (1 + (0.045 * chroma));
        double inHue = 2 * Math.Sqrt(chroma1 * chroma2) * Cos(90 - (turn / 2)) / (1 + (0.015 * chroma * hueWeight));
        double rotation = -2 * Vividness(chroma) * Cos(90 - (60 * Math.Exp(-Math.Pow((hue - 275) / 25, 2))));
        return Math.Sqrt((inLightness * inLightness) + (inChroma * inChroma) + (inHue * inHue) + (rotation * inChroma * inHue));
    }

    private static double Vividness(double chroma) => Math.Sqrt(1 / (1 + Math.Pow(25 / chroma, 7)));

    private static double Cos(double degrees) => double.CosPi(degrees / 180);

    private static (double Chroma, double Hue) Polar(double a, double b) => (double.Hypot(a, b), (double.RadiansToDegrees(Math.Atan2(b, a)) + 360) % 360);

    private static IEnumerable<Vector3> LabRow(Picture picture, int y)
    {
        Floats[] rgb = new Floats[3];
        for (int x = 0; x < picture.Width; x += Floats.Count)
        {
            for (int i = 0; i < 3 * Floats.Count; i++)
            {
                rgb.AsSpan().AsFloats()[i] = (float)(picture.Channels[i / Floats.Count][x + (i % Floats.Count), y] / 255);
            }

            (Floats l, Floats a, Floats b) = CieLab.FromLinear(Srgb.Decode(rgb[0]), Srgb.Decode(rgb[1]), Srgb.Decode(rgb[2]));
            for (int lane = 0; lane < Math.Min(Floats.Count, picture.Width - x); lane++)
            {
                yield return new(l[lane], a[lane], b[lane]);
            }
        }
    }
}
