using PaintDotNet.PropertySystem;

namespace PaintDotNet.Effects;

public abstract class EffectConfigToken;

public sealed class PropertyBasedEffectConfigToken(PropertyCollection propertyCollection) : EffectConfigToken
{
    public T? GetProperty<T>(object propertyName)
        where T : Property => (T?)propertyCollection[propertyName];
}
