using System.Text.RegularExpressions;

namespace Evenlight.Tests;

[TestClass]
public partial class DocsTests
{
    [TestMethod]
    public void TheReferenceStatesEveryParameterAsTheCodeHasIt()
    {
        string[] sections = File.ReadAllText(Places.Repository("docs/methods.md")).Split("\n## ");
        foreach (Method method in Method.All)
        {
            string section = sections.Single(text => text.StartsWith(method.Title + "\n", StringComparison.Ordinal));
            Assert.Contains(method.Citation, sections[^1]);
            Assert.AreEqual(
                string.Join('\n', method.OwnParameters.Select(p => $"| `--{p.Flag}` | `{p.Name}` | {p.Range} | {p.Describe(p.Get(method.Defaults))} | {p.Help} |")),
                string.Join('\n', section.Split('\n').Where(line => line.StartsWith("| `--", StringComparison.Ordinal))));
        }
    }

    [TestMethod]
    public void EveryLocalLinkLeadsToAFile()
    {
        foreach (string page in Directory.GetFiles(Places.Repository("docs"), "*.md").Append(Places.Repository("README.md")))
        {
            foreach (Match link in LocalLink().Matches(File.ReadAllText(page)))
            {
                Assert.IsTrue(Path.Exists(Path.Combine(Path.GetDirectoryName(page)!, link.Groups[1].Value)), $"{page}: {link.Value}");
            }
        }
    }

    [GeneratedRegex(@"\]\(([^):#]+)(#[^)]*)?\)")]
    private static partial Regex LocalLink();
}
