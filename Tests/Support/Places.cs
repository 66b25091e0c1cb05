using System.Reflection;

namespace Evenlight.Tests;

/// <summary>Where the tests find files.</summary>
internal static class Places
{
    private const string SharedVariable = "EVENLIGHT_SHARED";

    public static string Configuration => Metadata(nameof(Configuration));

    public static string Repository(string path) => Path.Combine(Metadata("RepositoryRoot"), path);

    public static string Sample(string name) => Repository("samples/" + name);

    /// <summary>Material that may not be redistributed. Without it, the calling test is skipped.</summary>
    public static string Shared(string path) => Environment.GetEnvironmentVariable(SharedVariable) is { Length: > 0 } root
        ? Path.Combine(root, path)
        : throw new AssertInconclusiveException($"{SharedVariable} is not set.");

    private static string Metadata(string key) => typeof(Places).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(item => item.Key == key).Value!;
}
