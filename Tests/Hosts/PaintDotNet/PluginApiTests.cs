using System.Reflection;
using Evenlight.TestHost;

namespace Evenlight.Tests;

/// <summary>The proof that what compiles against the stand-ins binds to Paint.NET itself.</summary>
[TestClass]
public class PluginApiTests
{
    private const string Prefix = "PaintDotNet.";

    private static Assembly Plugin => PluginHostTests.Folder.Plugin;

    /// <summary>The virtual and interface methods that the plugin fills in.</summary>
    private static IEnumerable<Reference> Overrides => Plugin.GetTypes()
        .SelectMany(type => type.GetMethods(BindingFlags.DeclaredOnly | BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic)
            .Select(method => method.GetBaseDefinition()).Concat(type.GetInterfaces().SelectMany(face => face.GetMethods())))
        .Select(Metadata.Of).Where(slot => slot.Assembly.StartsWith(Prefix, StringComparison.Ordinal)).Distinct();

    [TestMethod]
    public void ReferencesAreTheApprovedOnes()
    {
        using var metadata = new Metadata(Plugin);
        string[] actual = [.. metadata.References(Prefix).Select(use => $"uses\t{use}").Concat(Overrides.Select(slot => $"overrides\t{slot}")).Order(StringComparer.Ordinal)];
        string approved = Places.Repository("Tests/Hosts/PaintDotNet/references.approved.txt");
        if (!File.ReadLines(approved).SequenceEqual(actual))
        {
            File.WriteAllLines(approved.Replace("approved", "received", StringComparison.Ordinal), actual);
            Assert.Fail("The plugin's references changed. Check references.received.txt against Paint.NET's API, then approve it by renaming it.");
        }
    }

    [TestMethod]
    public void EveryReferenceAndOverrideIsInTheApi() => Assert.AreEqual("", string.Join('\n', Unknown(new())));

    [TestMethod]
    public void StandInsMatchTheApi() => Assert.AreEqual("", string.Join('\n', StandInDifferences(new())));

    [TestMethod]
    [DataRow("System.Int32 get_BufferStride", "System.UInt32 get_BufferStride", "get_BufferStride")]
    [DataRow("System.Void set_IsConfigurable", "System.Void modreq(System.Runtime.CompilerServices.IsExternalInit) set_IsConfigurable", "set_IsConfigurable")]
    [DataRow("PaintDotNet.Windows\t", "PaintDotNet.Core\t", "IBitmapLock")]
    [DataRow("protected virtual void OnSetToken(TToken", "protected void OnSetToken(TToken", "OnSetToken")]
    public void AWrongSignatureFailsBothChecks(string real, string wrong, string named)
    {
        var table = new ApiTable(text => text.Replace(real, wrong, StringComparison.Ordinal));
        Assert.Contains(named, string.Join('\n', Unknown(table)));
        Assert.Contains(named, string.Join('\n', StandInDifferences(table)));
    }

    [TestMethod]
    [DataRow("WindowTitle = 21", "WindowTitle = 20", "enum values")]
    [DataRow("enum WindowHelpContentType\t5.1.0\tSystem.Int32", "enum WindowHelpContentType\t5.1.0\tSystem.Int64", "base type")]
    [DataRow("bool inverse = false", "bool inverse = true", "default arguments")]
    [DataRow("TPixel : unmanaged", "TPixel : struct", "constraints")]
    [DataRow("RectInt32\tstruct", "RectInt32\tclass", "kind")]
    [DataRow("Effects.EffectBase\tmethod\tOnDispose", "Effects.PropertyBasedBitmapEffect\tmethod\tOnDispose", "not redeclared")]
    public void ADifferenceThatReferencesCannotShowFailsTheStandInCheck(string real, string wrong, string named) =>
        Assert.Contains(named, string.Join('\n', StandInDifferences(new(text => text.Replace(real, wrong, StringComparison.Ordinal)))));

    [TestMethod]
    public void ThePackageHoldsOnlyOurFilesAndAsksForNoNewerHost()
    {
        CollectionAssert.AreEquivalent(
            new[] { "Evenlight.Core.dll", "Evenlight.PaintDotNet.deps.json", "Evenlight.PaintDotNet.dll", "Evenlight.LICENSE.txt" },
            Directory.GetFiles(Path.GetDirectoryName(Plugin.Location)!).Select(Path.GetFileName).ToList());
        using var metadata = new Metadata(Plugin);
        Assert.IsTrue(metadata.Assemblies.All(assembly => assembly.Name.StartsWith(Prefix, StringComparison.Ordinal) ? assembly.Version == new Version(5, 100, 0, 0) : assembly.Version <= new Version(9, 0, 0, 0)));
        CollectionAssert.AreEquivalent(Scenarios.Titles.ToList(), PluginHostTests.Folder.Effects.Keys.ToList());
    }

    private static List<Reference> Unknown(ApiTable table)
    {
        using var metadata = new Metadata(Plugin);
        return [.. metadata.References(Prefix).Where(use => !table.Contains(use)), .. Overrides.Where(slot => !table.IsOverridable(slot))];
    }

    private static IEnumerable<string> StandInDifferences(ApiTable table) => Directory.GetFiles(AppContext.BaseDirectory, Prefix + "*.dll")
        .SelectMany(path => Assembly.Load(Path.GetFileNameWithoutExtension(path)).GetExportedTypes()).SelectMany(table.Differences);
}
