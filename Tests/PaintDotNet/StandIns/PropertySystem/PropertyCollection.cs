using System.Collections;

namespace PaintDotNet.PropertySystem;

public sealed class PropertyCollection : IEnumerable<Property>
{
    private readonly OrderedDictionary<string, Property> byName;

    public PropertyCollection(IEnumerable<Property> properties, IEnumerable<PropertyCollectionRule> rules)
    {
        byName = new(properties.Select(property => KeyValuePair.Create(property.Name, property)));
        foreach (PropertyCollectionRule rule in rules)
        {
            rule.Attach(this);
        }
    }

    public Property? this[object propertyName] => byName.GetValueOrDefault(propertyName.ToString()!);

    public IEnumerator<Property> GetEnumerator() => byName.Values.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
