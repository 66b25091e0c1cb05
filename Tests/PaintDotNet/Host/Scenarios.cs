using System.Drawing;
using System.Reflection;
using PaintDotNet;
using PaintDotNet.Effects;
using PaintDotNet.IndirectUI;
using PaintDotNet.PropertySystem;

namespace Evenlight.TestHost;

/// <summary>Drives one effect through Paint.NET's documented lifecycle. A scenario throws if the effect misbehaves.</summary>
public sealed class Scenarios(PluginFolder plugin, string title)
{
    private static readonly Size Tile = new(128, 128);

    /// <summary>For each menu entry: its defaults, a move of its controls and the options that this means, and a control that must then be greyed out.</summary>
    private static readonly Dictionary<string, Case> Cases = new()
    {
        ["Generalized Equalization"] = new(new GeneralizedOptions(), [("CastRemoval", 0.5), ("Locality", 0.6)], new GeneralizedOptions { CastRemoval = 0.5, Locality = 0.6 }, "Beta"),
        ["White Balance"] = new(new WhiteBalanceOptions(), [("Estimator", "gray-world")], new WhiteBalanceOptions { Estimator = LightEstimator.GrayWorld }, "Norm"),
        ["Optimal Contrast-Tone Mapping"] = new(
            new ContrastToneOptions(),
            [("GammaUnset", false), ("Gamma", 0.3), ("MeanToleranceUnset", false), ("MeanTolerance", 0.0)],
            new ContrastToneOptions { Gamma = 0.3, MeanTolerance = 0, RelaxConflicts = true },
            "InterestFrom"),
        ["Adaptive Illumination"] = new(new IlluminationOptions(), [("Shadows", 1.8), ("Scale", 3.0)], new IlluminationOptions { Shadows = 1.8, Scale = 3 }, null),
        ["Brightness / Contrast Specification"] = new(
            new SpecificationOptions(), [("BrightnessUnset", false), ("Brightness", 1.4), ("Window", 4)], new SpecificationOptions { Brightness = 1.4, Window = 5 }, "Contrast"),
        ["Histogram Equalization"] = new(new EqualizationOptions(), [("ColorMode", "per-channel")], new EqualizationOptions { ColorMode = ColorMode.PerChannel }, null),
        ["Bi-Histogram Equalization"] = new(
            new BiHistogramOptions(), [("Split", "minimum-brightness-error")], new BiHistogramOptions { Split = HistogramSplit.MinimumBrightnessError }, null),
        ["Adaptive Equalization (CLAHE)"] = new(new ClaheOptions(), [("Tiles", 3), ("ClipLimit", 4.0)], new ClaheOptions { Tiles = 3, ClipLimit = 4 }, null),
    };

    private readonly Case test = Cases[title];

    public static IEnumerable<string> Titles => Cases.Keys;

    public static IReadOnlyDictionary<string, Action<Scenarios>> All { get; } = new Dictionary<string, Action<Scenarios>>
    {
        ["menu and dialog"] = scenarios => scenarios.MenuAndDialog(),
        ["many tokens"] = scenarios => scenarios.ManyTokens(isRing: false),
        ["soft ring selection"] = scenarios => scenarios.ManyTokens(isRing: true),
        ["every control at its ends"] = scenarios => scenarios.ControlEnds(),
        ["analyses once"] = scenarios => scenarios.AnalysesOnce(),
        ["cancellation"] = scenarios => scenarios.Cancellation(),
    };

    internal static void Require(bool condition, string expectation)
    {
        if (!condition)
        {
            throw new InvalidOperationException($"Expected: {expectation}.");
        }
    }

    private static bool AreEqual(PixelView a, PixelView b) => Enumerable.Range(0, a.Height).All(y => a.GetRow(y).SequenceEqual(b.GetRow(y)));

    private static PropertyCollection Move(PropertyBasedBitmapEffect effect, params IEnumerable<(string Name, object Value)> moves)
    {
        PropertyCollection properties = effect.CreatePropertyCollection();
        foreach ((string name, object value) in moves)
        {
            properties[name]!.Value = value;
        }

        effect.SetToken(new PropertyBasedEffectConfigToken(properties));
        return properties;
    }

    private static object[] Ends(Property property) => property switch
    {
        DoubleProperty slider => [slider.MinValue, slider.MaxValue],
        Int32Property slider => [slider.MinValue, slider.MinValue + 1, slider.MaxValue - 1, slider.MaxValue],
        StaticListChoiceProperty list => list.ValueChoices,
        _ => [false, true],
    };

    private PropertyBasedBitmapEffect Create(Document? document)
    {
        var effect = (PropertyBasedBitmapEffect)Activator.CreateInstance(plugin.Effects[title])!;
        effect.HostEnvironment = document;
        return effect;
    }

    private void MenuAndDialog()
    {
        using PropertyBasedBitmapEffect effect = Create(null);
        Require(effect.Menu is { Submenu: "Enhance", IsConfigurable: true }, "a dialog under Enhance");
        Require(!OperatingSystem.IsWindowsVersionAtLeast(6, 1) || effect.Menu.Icon is Bitmap { Width: 32, Height: 32 }, "an icon on Windows");
        Require(effect.GetType().GetCustomAttribute<PluginSupportInfoAttribute>()?.Info is { Author: not null, DisplayName: "Evenlight", Version: not null }, "support info");

        PropertyCollection properties = Move(effect, test.Moves);
        Require(properties.First().Name == "Strength", "strength first");
        Require(test.GreyedOut is null || properties[test.GreyedOut]!.ReadOnly, $"{test.GreyedOut} greyed out");
        foreach (PropertyControlInfo control in effect.CreateConfigUI(properties).Children)
        {
            Require(control.Settings.ContainsKey(ControlInfoPropertyNames.DisplayName), $"a label on {control.Property.Name}");
            Require(control.Property is not StaticListChoiceProperty list || list.ValueChoices.All(control.ValueNames.ContainsKey), "a label on every choice");
            Require(
                control.Property is not DoubleProperty
                    || (control.Settings[ControlInfoPropertyNames.UpDownIncrement] is double step && Math.Round(step, (int)control.Settings[ControlInfoPropertyNames.DecimalPlaces]) == step),
                $"decimals that show each step of {control.Property.Name}");
        }

        Require(
            Move(effect, ("Formulas", "as-published")).Where(property => property.Name is "CastRemoval" or "Locality" or "NoiseReduction").All(property => property.ReadOnly),
            "controls that the paper lacks greyed out as published");
        PropertyCollection window = effect.CreateWindowProperties();
        Require(title.Equals(window[ControlInfoPropertyNames.WindowTitle]!.Value), "the menu's name as the title");
        Require(window[ControlInfoPropertyNames.WindowHelpContent]!.Value is string help && help.Contains("\nAfter ", StringComparison.Ordinal), "a citation in the help");
    }

    private void ManyTokens(bool isRing)
    {
        using var document = new Document(331, 277, isRing);
        PixelView original = document.Expected(test.Defaults with { Strength = 0 });
        using PropertyBasedBitmapEffect effect = Create(document);
        ((string, object)[] Moves, EnhancementOptions Options, Size Tile)[] tokens =
        [
            ([], test.Defaults, Tile),
            (test.Moves, test.Moved, new(331, 7)),
            ([("Formulas", "as-published")], test.Defaults with { Formulas = Formulas.AsPublished }, new(61, 90)),
            ([("Strength", 1.7)], test.Defaults with { Strength = 1.7 }, new(331, 277)),
            ([], test.Defaults, Tile),
        ];
        foreach (((string, object)[] moves, EnhancementOptions options, Size tile) in tokens)
        {
            Move(effect, moves);
            PixelView result = document.Render(effect, tile);
            Require(AreEqual(result, document.Expected(options)), $"Core's bytes for {options}");
            Require(!AreEqual(result, original), $"a change for {options}");
        }

        Require(AreEqual(document.Layer.View, original), "an unchanged source");
    }

    private void ControlEnds()
    {
        using var document = new Document(40, 30);
        using PropertyBasedBitmapEffect effect = Create(document);
        var random = new Random(7);
        for (int round = 0; round < 60; round++)
        {
            // Controls that grey others out come before them, except the choice of formulas, which comes last.
            PropertyCollection properties = effect.CreatePropertyCollection();
            foreach (Property property in properties.Where(property => !property.ReadOnly))
            {
                property.Value = random.GetItems(Ends(property), 1)[0];
            }

            effect.SetToken(new PropertyBasedEffectConfigToken(properties));
            PixelView result = document.Render(effect, Tile);
            Require(Enumerable.Range(0, 40 * 30).All(i => result.GetRow(i / 40)[(i % 40 * 4) + 3] == document.Layer.View.GetRow(i / 40)[(i % 40 * 4) + 3]), "alpha kept");
        }
    }

    /// <summary>The right half is spoiled after the first preview. Another analysis would see it, and change the left edge.</summary>
    private void AnalysesOnce()
    {
        var edge = new Rectangle(0, 0, 60, 200);
        using var document = new Document(320, 200);
        PixelView expected = document.Expected(test.Defaults with { Strength = 0.8 }).Slice(edge);
        using PropertyBasedBitmapEffect effect = Create(document);
        Move(effect);
        document.Render(effect, Tile);
        for (int y = 0; y < 200; y++)
        {
            document.Layer.View.GetRow(y)[(4 * 160)..].Fill(255);
            document.Layer.View.GetRow(y).Slice(4 * 130, 4 * 30).Clear();
        }

        // The second time is the press of OK.
        for (int i = 0; i < 2; i++)
        {
            Move(effect, ("Strength", 0.8));
            Require(AreEqual(document.Render(effect, Tile, edge).Slice(edge), expected), "the statistics of the first preview");
        }
    }

    private void Cancellation()
    {
        using var document = new Document(900, 600);
        PixelView expected = document.Expected(test.Defaults with { Formulas = Formulas.AsPublished });

        // The mask is locked just before the analysis, so these land at its start and at several points within it.
        foreach (int spins in new[] { 0, 20_000, 100_000, 500_000 })
        {
            using PropertyBasedBitmapEffect effect = Create(document);
            using var source = new CancellationTokenSource();
            Task? canceller = null;
            document.Mask.OnLock = spins == 0 ? source.Cancel : () => canceller ??= Task.Run(() =>
            {
                Thread.SpinWait(spins);
                source.Cancel();
            });
            Move(effect, ("Formulas", "as-published"));
            PixelView cancelled = document.Render(effect, new(900, 600), cancellation: source.Token);
            canceller?.Wait();
            document.Mask.OnLock = null;
            Require(spins > 0 || !cancelled.GetRow(300).ContainsAnyExcept((byte)0), "no pixels from a cancelled render");
            Move(effect, ("Formulas", "as-published"));
            Require(AreEqual(document.Render(effect, new(450, 300)), expected), "Core's bytes after a cancelled analysis");
        }
    }

    private sealed record Case(EnhancementOptions Defaults, (string, object)[] Moves, EnhancementOptions Moved, string? GreyedOut);
}
