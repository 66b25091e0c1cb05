using PaintDotNet.Effects;
using PaintDotNet.IndirectUI;
using PaintDotNet.PropertySystem;

namespace Evenlight.PaintDotNet;

/// <summary>A method's parameters as Paint.NET properties. One that may be unset is a check box above a slider.</summary>
internal sealed class Dialog(Method method)
{
    private IEnumerable<Parameter> Parameters => method.Parameters.Where(parameter => parameter.IsInDialog);

    public PropertyCollection CreateProperties() => new([.. Parameters.SelectMany(PropertiesOf)], [.. Parameters.Select(GreyOutRule).OfType<PropertyCollectionRule>()]);

    public ControlInfo Label(ControlInfo ui)
    {
        foreach (Parameter parameter in Parameters)
        {
            if (parameter.ManualStart is not null)
            {
                ui.SetPropertyControlValue(UnsetName(parameter), ControlInfoPropertyNames.DisplayName, parameter.Label);
                ui.SetPropertyControlValue(UnsetName(parameter), ControlInfoPropertyNames.Description, parameter.UnsetLabel);
            }

            ui.SetPropertyControlValue(parameter.Name, ControlInfoPropertyNames.DisplayName, parameter.ManualStart is null ? parameter.Label : "");
            foreach ((string flag, string label) in parameter.Choices)
            {
                ui.FindControlForPropertyName(parameter.Name)!.SetValueDisplayName(flag, label);
            }

            if (parameter.Choices.Count == 0)
            {
                SetSteps(ui, parameter);
            }
        }

        return ui;
    }

    public void DescribeWindow(PropertyCollection window)
    {
        window[ControlInfoPropertyNames.WindowTitle]!.Value = method.Title;
        window[ControlInfoPropertyNames.WindowHelpContentType]!.Value = WindowHelpContentType.PlainText;
        window[ControlInfoPropertyNames.WindowHelpContent]!.Value =
            string.Join("\r\n\r\n", [method.Summary, .. Parameters.Select(parameter => $"{parameter.Label}: {parameter.Help}"), $"After {method.Citation}"]);
    }

    public EnhancementOptions Read(PropertyBasedEffectConfigToken token) =>
        Parameters.Aggregate(method.Defaults, (options, parameter) => parameter.With(options, ValueOf(parameter, token)));

    private static string UnsetName(Parameter parameter) => parameter.Name + "Unset";

    private static void SetSteps(ControlInfo ui, Parameter parameter)
    {
        // The increments must have the property's own type.
        ui.SetPropertyControlValue(parameter.Name, ControlInfoPropertyNames.UpDownIncrement, Typed(parameter.Step));
        ui.SetPropertyControlValue(parameter.Name, ControlInfoPropertyNames.SliderSmallChange, Typed(parameter.Step));
        ui.SetPropertyControlValue(parameter.Name, ControlInfoPropertyNames.SliderLargeChange, Typed(5 * parameter.Step));
        if (!parameter.IsWhole)
        {
            ui.SetPropertyControlValue(parameter.Name, ControlInfoPropertyNames.DecimalPlaces, (int)((decimal)parameter.Step).Scale);
        }

        object Typed(double step) => parameter.IsWhole ? (int)step : (object)step;
    }

    private static PropertyCollectionRule? GreyOutRule(Parameter parameter) => parameter switch
    {
        { ManualStart: not null } => new ReadOnlyBoundToBooleanRule(parameter.Name, UnsetName(parameter), false),
        { IgnoredWhen: ({ ManualStart: not null } other, _) } => new ReadOnlyBoundToBooleanRule(parameter.Name, UnsetName(other), false),
        { IgnoredWhen: ({ Choices.Count: > 0 } other, var values) } =>
            new ReadOnlyBoundToValueRule<object, StaticListChoiceProperty>(parameter.Name, other.Name, Array.ConvertAll<double?, object>(values, other.Describe), false),
        { IgnoredWhen: var (other, values) } =>
            new ReadOnlyBoundToValueRule<double, DoubleProperty>(parameter.Name, other.Name, Array.ConvertAll(values, value => (double)value!), false),
        _ => null,
    };

    private static double? ValueOf(Parameter parameter, PropertyBasedEffectConfigToken token)
    {
        if (parameter.ManualStart is not null && token.GetProperty<BooleanProperty>(UnsetName(parameter))!.Value)
        {
            return null;
        }

        if (parameter.Choices.Count > 0)
        {
            return parameter.Choices.Select(choice => (object)choice.Flag).ToList().IndexOf(token.GetProperty<StaticListChoiceProperty>(parameter.Name)!.Value);
        }

        // A slider can stop between the allowed values, as on an even window.
        return parameter.IsWhole
            ? parameter.Minimum + (Math.Ceiling((token.GetProperty<Int32Property>(parameter.Name)!.Value - parameter.Minimum) / parameter.Step) * parameter.Step)
            : token.GetProperty<DoubleProperty>(parameter.Name)!.Value;
    }

    private IEnumerable<Property> PropertiesOf(Parameter parameter)
    {
        double start = parameter.ManualStart ?? (double)parameter.Get(method.Defaults)!;
        if (parameter.ManualStart is not null)
        {
            yield return new BooleanProperty(UnsetName(parameter), true);
        }

        yield return parameter.Choices.Count > 0 ? new StaticListChoiceProperty(parameter.Name, [.. parameter.Choices.Select(choice => choice.Flag)], (int)start)
            : parameter.IsWhole ? new Int32Property(parameter.Name, (int)start, (int)parameter.Minimum, (int)parameter.Maximum)
            : new DoubleProperty(parameter.Name, start, parameter.Minimum, parameter.Maximum);
    }
}
