using System.Drawing;
using PaintDotNet.ComponentModel;
using PaintDotNet.IndirectUI;
using PaintDotNet.PropertySystem;

namespace PaintDotNet.Effects;

// The internal members are the test host's way in; Paint.NET has its own.
public abstract class EffectBase : RefTrackedObject
{
    internal EffectBase()
    {
    }

    internal CancellationToken HostCancellation { get; set; }

    protected CancellationToken CancellationToken => HostCancellation;

    protected sealed override void Dispose(bool disposing)
    {
        OnDispose(disposing);
        base.Dispose(disposing);
    }

    protected virtual void OnDispose(bool disposing)
    {
    }
}

public abstract class BitmapEffect : EffectBase
{
    protected BitmapEffect(string name, Image image, string? submenuName, BitmapEffectOptions options) => Menu = (name, image, submenuName, options.IsConfigurable);

    internal (string Name, object? Icon, string? Submenu, bool IsConfigurable) Menu { get; }

    internal IBitmapEffectEnvironment? HostEnvironment { get; set; }

    protected IBitmapEffectEnvironment Environment => HostEnvironment ?? throw new InvalidOperationException("This instance has no environment.");

    internal void SetToken(EffectConfigToken token) => OnSetToken(token);

    internal void Render(IBitmapEffectOutput output) => OnRender(output);

    protected override void OnDispose(bool disposing) => HostEnvironment = null;

    protected abstract void OnRender(IBitmapEffectOutput output);

    protected virtual void OnSetToken(EffectConfigToken? newToken)
    {
    }
}

public abstract class BitmapEffect<TToken> : BitmapEffect
    where TToken : EffectConfigToken
{
    protected BitmapEffect(string name, Image image, string? submenuName, BitmapEffectOptions options)
        : base(name, image, submenuName, options)
    {
    }

    protected sealed override void OnSetToken(EffectConfigToken? newToken) => OnSetToken((TToken?)newToken);

    protected virtual void OnSetToken(TToken? newToken)
    {
    }
}

public abstract class PropertyBasedBitmapEffect : BitmapEffect<PropertyBasedEffectConfigToken>
{
    protected PropertyBasedBitmapEffect(string name, Image image, string? submenuName, BitmapEffectOptions options)
        : base(name, image, submenuName, options)
    {
    }

    public static ControlInfo CreateDefaultConfigUI(IEnumerable<Property> props)
    {
        var panel = new PanelControlInfo();
        panel.Children.AddRange(props.Select(property => new PropertyControlInfo(property)));
        return panel;
    }

    public PropertyCollection CreatePropertyCollection() => OnCreatePropertyCollection();

    public ControlInfo CreateConfigUI(PropertyCollection props) => OnCreateConfigUI(props);

    internal PropertyCollection CreateWindowProperties()
    {
        var window = new PropertyCollection(
            [
                new TypedProperty<string>(ControlInfoPropertyNames.WindowTitle),
                new TypedProperty<WindowHelpContentType>(ControlInfoPropertyNames.WindowHelpContentType),
                new TypedProperty<string>(ControlInfoPropertyNames.WindowHelpContent),
            ],
            []);
        OnCustomizeConfigUIWindowProperties(window);
        return window;
    }

    protected abstract PropertyCollection OnCreatePropertyCollection();

    protected virtual ControlInfo OnCreateConfigUI(PropertyCollection props) => CreateDefaultConfigUI(props);

    protected virtual void OnCustomizeConfigUIWindowProperties(PropertyCollection props)
    {
    }
}
