using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace Evenlight.Tests;

/// <summary>Paint.NET 5.1.0's API, with a row for each type and each method or accessor.</summary>
internal sealed partial class ApiTable
{
    private const BindingFlags Declared = BindingFlags.DeclaredOnly | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static;

    private readonly Dictionary<Reference, Row> rows = [];

    /// <param name="edit">Changes the table's text, to show that a check notices.</param>
    public ApiTable(Func<string, string>? edit = null)
    {
        string text = File.ReadAllText(Places.Shared("paintdotnet/api-5.1.tsv"));
        foreach (string[] cells in (edit?.Invoke(text) ?? text).Split('\n').Select(line => line.TrimEnd('\r').Split('\t')).Where(cells => cells is [_, _, _, _, _, "5.1.0", _]))
        {
            foreach (string signature in cells[3].Length == 0 ? [""] : cells[6].Split(" ; "))
            {
                rows[new(cells[0], cells[1], signature)] = new(cells[2], cells[4], cells[6]);
            }
        }
    }

    public bool Contains(Reference reference) => rows.ContainsKey(reference);

    public bool IsOverridable(Reference reference) =>
        rows.TryGetValue(reference, out Row? row) && (rows[reference with { Signature = "" }].Kind == "interface" || (row.Has("virtual") || row.Has("abstract") || row.Has("override")) && !row.Has("sealed"));

    /// <summary>Every way in which a stand-in type differs from the real one.</summary>
    public IEnumerable<string> Differences(Type type)
    {
        Reference self = Metadata.Of(type);
        if (!rows.TryGetValue(self, out Row? row))
        {
            return [$"{self}: no such type"];
        }

        string kind = type.IsEnum ? "enum" : type.IsInterface ? "interface" : type.IsValueType ? "struct" : "class";
        (string What, bool Holds)[] checks =
        [
            ("kind", row.Kind == kind),
            ("base type", kind is "interface" or "struct" || row.Signature == NameOf(type.IsEnum ? type.GetEnumUnderlyingType() : type.BaseType!)),
            ("modifiers", kind != "class" || (row.Has("static") ? type is { IsAbstract: true, IsSealed: true } : (row.Has("abstract"), row.Has("sealed")) == (type.IsAbstract, type.IsSealed))),
            ("interfaces", type.IsEnum || type.GetInterfaces().All(face => row.Declaration.Contains(Metadata.Of(face).Type.Split('`')[0], StringComparison.Ordinal))),
            ("constraints", Constraints(type.GetGenericArguments()) == row.Constraints),
            ("enum values", !type.IsEnum || type.GetFields().Where(value => value.IsStatic).All(value =>
                rows.GetValueOrDefault(self with { Signature = $"static {self.Type} {value.Name}" })?.Declaration == $"{value.Name} = {value.GetRawConstantValue()}")),
            ("fields", type.IsEnum || !type.GetFields(Declared).Any(field => field.IsPublic || field.IsFamily)),
        ];
        return checks.Where(check => !check.Holds).Select(check => $"{self}: {check.What}").Concat(Visible(type).SelectMany(Differences)).Concat(MissingRedeclarations(type));
    }

    private static IEnumerable<MethodBase> Visible(Type type) =>
        type.GetMethods(Declared).Concat<MethodBase>(type.GetConstructors(Declared)).Where(method => method.IsPublic || method.IsFamily || method.IsFamilyOrAssembly);

    private static string NameOf(Type type) => type.IsGenericParameter ? $"!{type.GenericParameterPosition}"
        : type.IsGenericType ? $"{Metadata.Of(type).Type}<{string.Join(", ", type.GetGenericArguments().Select(NameOf))}>"
        : type.FullName!;

    /// <summary>As in C#, without type arguments.</summary>
    private static string Constraints(Type[] parameters) => string.Concat(parameters.Select(parameter =>
    {
        string[] parts = [.. parameter.GetGenericParameterConstraints().Select(bound => bound != typeof(ValueType) ? Metadata.Of(bound).Type.Split('`')[0]
            : parameter.IsDefined(typeof(IsUnmanagedAttribute), false) ? "unmanaged" : "struct").OrderBy(part => part.Contains('.', StringComparison.Ordinal))];
        return parts.Length == 0 ? "" : $" where {parameter.Name} : {string.Join(", ", parts)}";
    }));

    [GeneratedRegex(@" = ([^,)]+)[,)]")]
    private static partial Regex DefaultArgument();

    [GeneratedRegex("<[^<>]*>")]
    private static partial Regex TypeArguments();

    private IEnumerable<string> Differences(MethodBase method)
    {
        Reference self = Metadata.Of(method);
        if (!rows.TryGetValue(self, out Row? row))
        {
            return [$"{self}: no such member"];
        }

        // The table gives no modifiers for interface members or a record's clone method.
        bool hasSlot = !method.DeclaringType!.IsInterface && method.Name != "<Clone>$";
        bool overrides = method is MethodInfo info && info.GetBaseDefinition() != info;
        (string What, bool Holds)[] checks =
        [
            ("access", row.Has("protected") != method.IsPublic),
            ("virtual slot", !hasSlot || (row.Has("abstract"), row.Has("virtual"), row.Has("override"), row.Has("sealed"))
                == (method.IsAbstract, method is { IsVirtual: true, IsFinal: false, IsAbstract: false } && !overrides, overrides, overrides && method.IsFinal)),
            ("default arguments", DefaultArgument().Matches(row.Declaration).Select(match => match.Groups[1].Value).SequenceEqual(
                method.GetParameters().Where(parameter => parameter.HasDefaultValue).Select(parameter => Convert.ToString(parameter.DefaultValue ?? "null", CultureInfo.InvariantCulture)),
                StringComparer.OrdinalIgnoreCase)),
            ("constraints", Constraints(method.IsGenericMethod ? method.GetGenericArguments() : []) == row.Constraints),
        ];
        return checks.Where(check => !check.Holds).Select(check => $"{self}: {check.What}");
    }

    /// <summary>If the real type redeclares an inherited member and the stand-in does not, a call binds to the wrong one.</summary>
    private IEnumerable<string> MissingRedeclarations(Type type)
    {
        List<Type> ancestors = type.IsInterface ? [.. type.GetInterfaces()] : [];
        for (Type? parent = type.BaseType; parent is not null; parent = parent.BaseType)
        {
            ancestors.Add(parent);
        }

        HashSet<string> inherited = [.. ancestors.Where(parent => parent.Namespace!.StartsWith("PaintDotNet", StringComparison.Ordinal)).SelectMany(Visible).OfType<MethodInfo>().Select(method => method.Name)];
        inherited.ExceptWith(Visible(type).Select(method => method.Name));
        Reference self = Metadata.Of(type);
        return rows.Keys.Where(member => member with { Signature = "" } == self && inherited.Contains(member.Member)).Select(member => $"{member}: not redeclared");
    }

    private sealed record Row(string Kind, string Declaration, string Signature)
    {
        public string Constraints => Declaration.IndexOf(" where ", StringComparison.Ordinal) is >= 0 and var at ? TypeArguments().Replace(Declaration[at..], "") : "";

        public bool Has(string modifier) => Declaration.Split('(', '{', ':')[0].Split(' ').Contains(modifier);
    }
}
