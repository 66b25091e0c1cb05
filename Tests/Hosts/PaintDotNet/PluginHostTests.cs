using Evenlight.TestHost;

namespace Evenlight.Tests;

[TestClass]
public class PluginHostTests
{
    public static PluginFolder Folder { get; } = new(Places.Repository($"Plugins/PaintDotNet/bin/{Places.Configuration}/package/Evenlight"));

    public static IEnumerable<(string, string)> Cases => Scenarios.Titles.SelectMany(title => Scenarios.All.Keys.Select(scenario => (title, scenario)));

    /// <summary>The assertions are in the scenarios, so that the host can run them on Windows without a test framework.</summary>
    [TestMethod]
    [DynamicData(nameof(Cases))]
    public void ThePackagedEffectFollowsTheLifecycle(string title, string scenario) => Scenarios.All[scenario](new(Folder, title));
}
