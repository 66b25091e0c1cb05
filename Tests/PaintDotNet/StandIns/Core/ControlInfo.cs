using PaintDotNet.PropertySystem;

namespace PaintDotNet.IndirectUI;

public enum ControlInfoPropertyNames
{
    DisplayName = 0,
    Description = 1,
    DecimalPlaces = 5,
    SliderSmallChange = 6,
    SliderLargeChange = 9,
    UpDownIncrement = 12,
    WindowTitle = 21,
    WindowHelpContentType = 32,
    WindowHelpContent = 33,
}

public enum WindowHelpContentType
{
    None = 0,
    PlainText = 1,
}

public abstract class ControlInfo
{
    internal ControlInfo()
    {
    }

    internal List<PropertyControlInfo> Children { get; } = [];

    public PropertyControlInfo? FindControlForPropertyName(object propertyName) => Children.Find(child => child.Property.Name == propertyName.ToString());

    /// <summary>Throws for a setting that the control does not have, or a value of the wrong type.</summary>
    public bool SetPropertyControlValue(object propertyName, object controlPropertyName, object? propertyValue)
    {
        PropertyControlInfo control = FindControlForPropertyName(propertyName)!;
        var setting = (ControlInfoPropertyNames)controlPropertyName;
        control.Settings[setting] = (setting, control.Property, propertyValue) switch
        {
            (ControlInfoPropertyNames.DisplayName or ControlInfoPropertyNames.Description, _, string) => propertyValue,
            (ControlInfoPropertyNames.DecimalPlaces, DoubleProperty, int) => propertyValue,
            ( >= ControlInfoPropertyNames.SliderSmallChange and <= ControlInfoPropertyNames.UpDownIncrement, DoubleProperty, double) => propertyValue,
            ( >= ControlInfoPropertyNames.SliderSmallChange and <= ControlInfoPropertyNames.UpDownIncrement, Int32Property, int) => propertyValue,
            _ => throw new ArgumentException($"{propertyName} cannot have {setting} = {propertyValue}."),
        };
        return true;
    }
}

public sealed class PanelControlInfo : ControlInfo;

public sealed class PropertyControlInfo : ControlInfo
{
    internal PropertyControlInfo(Property property) => Property = property;

    public Property Property { get; }

    internal Dictionary<ControlInfoPropertyNames, object> Settings { get; } = [];

    internal Dictionary<object, string> ValueNames { get; } = [];

    public void SetValueDisplayName(object value, string displayName) =>
        ValueNames[value] = Property.Accepts(value) ? displayName : throw new ArgumentException($"{value} is no choice of {Property.Name}.");
}
