namespace PaintDotNet.PropertySystem;

public abstract class PropertyCollectionRule
{
    private readonly object target;
    private readonly object source;
    private readonly Func<Property, bool> isReadOnly;

    internal PropertyCollectionRule(object target, object source, Func<Property, bool> isReadOnly) => (this.target, this.source, this.isReadOnly) = (target, source, isReadOnly);

    internal void Attach(PropertyCollection owner)
    {
        owner[source]!.Changed += Update;
        Update();

        void Update() => owner[target]!.ReadOnly = isReadOnly(owner[source]!);
    }
}

public sealed class ReadOnlyBoundToBooleanRule(object targetPropertyName, object sourceBooleanPropertyName, bool inverse)
    : PropertyCollectionRule(targetPropertyName, sourceBooleanPropertyName, source => ((BooleanProperty)source).Value != inverse);

public sealed class ReadOnlyBoundToValueRule<TValue, TProperty>(object targetPropertyName, object sourcePropertyName, TValue[] valuesForReadOnly, bool inverse = false)
    : PropertyCollectionRule(targetPropertyName, sourcePropertyName, source => valuesForReadOnly.Contains(((TProperty)source).Value) != inverse)
    where TProperty : Property<TValue>;
