namespace PaintDotNet;

public interface IPluginSupportInfo
{
    string? Author { get; }

    string? Copyright { get; }

    string? DisplayName { get; }

    Version? Version { get; }

    Uri? WebsiteUri { get; }
}

[AttributeUsage(AttributeTargets.Class | AttributeTargets.Assembly, Inherited = false)]
public class PluginSupportInfoAttribute(Type pluginSupportInfoOrProviderType) : Attribute
{
    internal IPluginSupportInfo Info => (IPluginSupportInfo)Activator.CreateInstance(pluginSupportInfoOrProviderType)!;
}
