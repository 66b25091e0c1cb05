using System.Reflection;
using System.Runtime.Loader;
using PaintDotNet.Effects;

namespace Evenlight.TestHost;

/// <summary>Loads a packaged plugin as Paint.NET does: in a context of its own, with its libraries found by its .deps.json.</summary>
public sealed class PluginFolder : AssemblyLoadContext
{
    private readonly AssemblyDependencyResolver resolver;

    public PluginFolder(string folder)
    {
        string path = Path.GetFullPath(Directory.GetFiles(folder, "*.deps.json").Single().Replace(".deps.json", ".dll", StringComparison.Ordinal));
        resolver = new(path);
        Plugin = LoadFromAssemblyPath(path);

        // An instance made only for the menu has no environment.
        Effects = Plugin.GetExportedTypes().Where(type => type.IsSubclassOf(typeof(PropertyBasedBitmapEffect)) && !type.IsAbstract)
            .ToDictionary(type =>
            {
                using var effect = (PropertyBasedBitmapEffect)Activator.CreateInstance(type)!;
                return effect.Menu.Name;
            });
    }

    public Assembly Plugin { get; }

    public IReadOnlyDictionary<string, Type> Effects { get; }

    /// <summary>The host has a Core of its own, which must not cover for one that the package lacks.</summary>
    protected override Assembly? Load(AssemblyName assemblyName) => resolver.ResolveAssemblyToPath(assemblyName) is { } path ? LoadFromAssemblyPath(path)
        : assemblyName.Name!.StartsWith("Evenlight", StringComparison.Ordinal) ? throw new FileNotFoundException($"The package lacks {assemblyName}.")
        : null;
}
