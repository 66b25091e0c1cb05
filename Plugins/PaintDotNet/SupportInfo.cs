using System.Reflection;
using PaintDotNet;

namespace Evenlight.PaintDotNet;

/// <summary>What Paint.NET shows about the plugin in tooltips and error reports.</summary>
public sealed class SupportInfo : IPluginSupportInfo
{
    private static readonly Assembly Plugin = typeof(SupportInfo).Assembly;

    /// <inheritdoc/>
    public string? Author => Plugin.GetCustomAttribute<AssemblyCompanyAttribute>()?.Company;

    /// <inheritdoc/>
    public string? Copyright => Plugin.GetCustomAttribute<AssemblyCopyrightAttribute>()?.Copyright;

    /// <inheritdoc/>
    public string? DisplayName => Plugin.GetCustomAttribute<AssemblyProductAttribute>()?.Product;

    /// <inheritdoc/>
    public Version? Version => Plugin.GetName().Version;

    /// <summary>Paint.NET's own page on plugins.</summary>
    public Uri? WebsiteUri => new("https://www.getpaint.net/redirect/plugins.html");
}
