using System.Text.Json;
using System.Text.Json.Nodes;

namespace Evenlight.Cli;

internal static class MeasureReport
{
    private static readonly JsonSerializerOptions Indented = new() { WriteIndented = true };

    /// <summary>A block of lines for each file.</summary>
    public static string Table(IEnumerable<(string File, Reading[] Readings)> results) => string.Concat(results
        .SelectMany(result => result.Readings.Select(reading => $"  {reading.Label,-18}{reading.Text,10}").Prepend(Terminal.Printable(result.File)))
        .Select(line => line + Environment.NewLine));

    /// <summary>An array with an object for each file. JSON has no infinity or NaN, so those are null.</summary>
    public static string Json(IEnumerable<(string File, Reading[] Readings)> results)
    {
        JsonArray files = [];
        foreach ((string file, Reading[] readings) in results)
        {
            var entry = new JsonObject { ["file"] = file };
            Array.ForEach(readings, reading => entry[reading.Key] = double.IsFinite(reading.Value) ? Math.Round(reading.Value, 6) : null);
            files.Add(entry);
        }

        return files.ToJsonString(Indented) + Environment.NewLine;
    }
}
