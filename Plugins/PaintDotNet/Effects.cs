using PaintDotNet;

namespace Evenlight.PaintDotNet;

/// <summary>Generalized Equalization.</summary>
[PluginSupportInfo(typeof(SupportInfo))]
public sealed class GeneralizedEqualizationEffect() : EnhancementEffect(GeneralizedMethod.Info);

/// <summary>White Balance.</summary>
[PluginSupportInfo(typeof(SupportInfo))]
public sealed class WhiteBalanceEffect() : EnhancementEffect(WhiteBalanceMethod.Info);

/// <summary>Optimal Contrast-Tone Mapping. Sliders that conflict give the nearest feasible curve.</summary>
[PluginSupportInfo(typeof(SupportInfo))]
public sealed class ContrastToneEffect() : EnhancementEffect(ContrastToneMethod.Info with { Defaults = new ContrastToneOptions { RelaxConflicts = true } });

/// <summary>Adaptive Illumination.</summary>
[PluginSupportInfo(typeof(SupportInfo))]
public sealed class IlluminationEffect() : EnhancementEffect(IlluminationMethod.Info);

/// <summary>Brightness / Contrast Specification.</summary>
[PluginSupportInfo(typeof(SupportInfo))]
public sealed class SpecificationEffect() : EnhancementEffect(SpecificationMethod.Info);

/// <summary>Histogram Equalization.</summary>
[PluginSupportInfo(typeof(SupportInfo))]
public sealed class HistogramEqualizationEffect() : EnhancementEffect(EqualizationMethods.Global);

/// <summary>Bi-Histogram Equalization.</summary>
[PluginSupportInfo(typeof(SupportInfo))]
public sealed class BiHistogramEqualizationEffect() : EnhancementEffect(EqualizationMethods.BiHistogram);

/// <summary>Adaptive Equalization (CLAHE).</summary>
[PluginSupportInfo(typeof(SupportInfo))]
public sealed class AdaptiveEqualizationEffect() : EnhancementEffect(EqualizationMethods.Adaptive);
