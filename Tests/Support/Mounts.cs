using System.Drawing;

namespace Evenlight.Tests;

/// <summary>Sets an 8-bit RGB photo in a mount, which should not change how it is enhanced.</summary>
internal static class Mounts
{
    private static readonly int[] Paper = [243, 243, 241], Black = [0, 0, 0];

    public static Dictionary<string, Func<PixelView, PixelView>> ByName { get; } = new()
    {
        ["a wide white frame"] = photo => Around(photo, [255, 255, 255], 0.05),
        ["a print askew"] = photo => Around(photo, Paper, 0.08, grain: 4, degrees: 1.5),
        ["a print saved as JPEG"] = photo => SmallChanges.ByName["JPEG"](Around(photo, Paper, 0.08, grain: 4)),
        ["an instant print"] = photo => Beside(photo, Paper, (0.06, 0.06, 0.06, 0.28), grain: 3),
        ["a print in the scanner's corner"] = photo => Beside(photo, Paper, (0, 0, 0.22, 0.15), grain: 2),
        ["a print on a dark lid"] = photo => Beside(Around(photo, Paper, 0.07), [60, 60, 65], (0.06, 0.06, 0.1, 0.08), grain: 3),
        ["a black mount"] = photo => Around(photo, Black, 0.1),
        ["black bars"] = photo => BetweenBars(photo, Black),
        ["wide bars at the sides"] = photo => Beside(photo, Black, (0.9, 0, 0.9, 0)),
    };

    /// <summary>All widths are shares of the photo's shorter side.</summary>
    public static PixelView Around(PixelView photo, int[] color, double width, int grain = 0, double degrees = 0) => Beside(photo, color, (width, width, width, width), grain, degrees);

    public static PixelView BetweenBars(PixelView photo, int[] color) => Beside(photo, color, (0, 0.17, 0, 0.17));

    private static PixelView Beside(PixelView photo, int[] color, (double Left, double Top, double Right, double Bottom) widths, int grain = 0, double degrees = 0)
    {
        var noise = new Random(1);
        (double sine, double cosine) = double.SinCos(double.DegreesToRadians(degrees));
        var centre = new Size(photo.Width / 2, photo.Height / 2);
        var mounted = PixelView.Allocate(photo.Width + Pixels(widths.Left + widths.Right), photo.Height + Pixels(widths.Top + widths.Bottom), photo.Format);
        for (int y = 0; y < mounted.Height; y++)
        {
            for (int x = 0; x < mounted.Width; x++)
            {
                Point offset = new Point(x - Pixels(widths.Left), y - Pixels(widths.Top)) - centre;
                Point at = new Point((int)Math.Round((offset.X * cosine) + (offset.Y * sine)), (int)Math.Round((offset.Y * cosine) - (offset.X * sine))) + centre;
                for (int c = 0; c < 3; c++)
                {
                    mounted.GetRow(y)[(3 * x) + c] = photo.Bounds.Contains(at) ? photo.GetRow(at.Y)[(3 * at.X) + c] : byte.CreateSaturating(color[c] + noise.Next(-grain, grain + 1));
                }
            }
        }

        return mounted;

        int Pixels(double width) => (int)(width * Math.Min(photo.Width, photo.Height));
    }
}
