namespace PaintDotNet.PropertySystem;

/// <summary>Refuses a value of the wrong type or out of range, and any value while it is read-only.</summary>
public abstract class Property
{
    private object? value;

    internal Property(object name) => Name = name.ToString()!;

    internal event Action? Changed;

    public string Name { get; }

    public bool ReadOnly { get; set; }

    public object? Value
    {
        get => value;
        set
        {
            this.value = ReadOnly ? throw new InvalidOperationException($"{Name} is read-only.")
                : Accepts(value) ? value
                : throw new ArgumentOutOfRangeException(nameof(value), value, $"Not a valid value for {Name}.");
            Changed?.Invoke();
        }
    }

    internal abstract bool Accepts(object? candidate);
}

public abstract class Property<T> : Property
{
    internal Property(object name)
        : base(name)
    {
    }

    public new T Value
    {
        get => (T)base.Value!;
        set => base.Value = value;
    }
}

public abstract class ScalarProperty<T> : Property<T>
    where T : struct, IComparable<T>
{
    internal ScalarProperty(object name, T defaultValue, T minValue, T maxValue)
        : base(name) => (MinValue, MaxValue, Value) = (minValue, maxValue, defaultValue);

    public T MinValue { get; }

    public T MaxValue { get; }

    internal override bool Accepts(object? candidate) => candidate is T number && number.CompareTo(MinValue) >= 0 && number.CompareTo(MaxValue) <= 0;
}

public sealed class BooleanProperty(object name, bool defaultValue) : ScalarProperty<bool>(name, defaultValue, false, true);

public sealed class Int32Property(object name, int defaultValue, int minValue, int maxValue) : ScalarProperty<int>(name, defaultValue, minValue, maxValue);

public sealed class DoubleProperty(object name, double defaultValue, double minValue, double maxValue) : ScalarProperty<double>(name, defaultValue, minValue, maxValue);

public sealed class StaticListChoiceProperty : Property<object>
{
    public StaticListChoiceProperty(object name, object[] valueChoices, int defaultChoiceIndex)
        : base(name) => (ValueChoices, Value) = (valueChoices, valueChoices[defaultChoiceIndex]);

    public object[] ValueChoices { get; }

    internal override bool Accepts(object? candidate) => ValueChoices.Contains(candidate);
}

/// <summary>Holds any value of one type, for a window's settings.</summary>
internal sealed class TypedProperty<T>(object name) : Property<T>(name)
{
    internal override bool Accepts(object? candidate) => candidate is T;
}
