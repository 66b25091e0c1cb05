using System.Collections.Immutable;
using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;

namespace Evenlight.Tests;

/// <summary>A type, or one of its members with its CLR signature.</summary>
internal sealed record Reference(string Assembly, string Type, string Signature = "")
{
    public string Member => Signature.Split('(')[0].Split(' ')[^1].Split("``")[0];

    public override string ToString() => $"{Assembly}\t{Type}\t{Signature}".TrimEnd();
}

/// <summary>Reads what a compiled assembly refers to and declares, and writes signatures as text.</summary>
internal sealed class Metadata : ISignatureTypeProvider<string, object?>, IDisposable
{
    private readonly PEReader file;
    private readonly MetadataReader reader;

    public Metadata(Assembly assembly)
    {
        file = new(File.OpenRead(assembly.Location));
        reader = file.GetMetadataReader();
    }

    public IEnumerable<(string Name, Version Version)> Assemblies =>
        reader.AssemblyReferences.Select(reader.GetAssemblyReference).Select(assembly => (reader.GetString(assembly.Name), assembly.Version));

    public static Reference Of(MethodBase method)
    {
        using var metadata = new Metadata(method.Module.Assembly);
        MethodDefinition definition = metadata.reader.GetMethodDefinition((MethodDefinitionHandle)MetadataTokens.Handle(method.MetadataToken));
        return Of(method.DeclaringType!) with { Signature = Format(method.Name, definition.DecodeSignature(metadata, null)) };
    }

    public static Reference Of(Type type) => new(type.Assembly.GetName().Name!, (type.IsGenericType ? type.GetGenericTypeDefinition() : type).FullName!);

    /// <summary>The types and members used from assemblies whose names start with the prefix.</summary>
    public IEnumerable<Reference> References(string prefix)
    {
        Dictionary<string, Reference> types = reader.TypeReferences.Select(handle => new Reference(AssemblyOf(handle), GetTypeFromReference(reader, handle, 0)))
            .Where(type => type.Assembly.StartsWith(prefix, StringComparison.Ordinal)).ToDictionary(type => type.Type);
        return types.Values.Concat(reader.MemberReferences.Select(reader.GetMemberReference)
            .Select(member => (member, Owner: types.GetValueOrDefault(OwnerOf(member.Parent).Split('<')[0])))
            .Where(use => use.Owner is not null)
            .Select(use => use.Owner! with { Signature = SignatureOf(use.member) })).Distinct();
    }

    public string GetTypeFromReference(MetadataReader reader, TypeReferenceHandle handle, byte rawTypeKind)
    {
        TypeReference type = reader.GetTypeReference(handle);
        return type.ResolutionScope.Kind == HandleKind.TypeReference
            ? $"{GetTypeFromReference(reader, (TypeReferenceHandle)type.ResolutionScope, 0)}+{reader.GetString(type.Name)}"
            : $"{reader.GetString(type.Namespace)}.{reader.GetString(type.Name)}";
    }

    public string GetTypeFromDefinition(MetadataReader reader, TypeDefinitionHandle handle, byte rawTypeKind) =>
        $"{reader.GetString(reader.GetTypeDefinition(handle).Namespace)}.{reader.GetString(reader.GetTypeDefinition(handle).Name)}";

    public string GetTypeFromSpecification(MetadataReader reader, object? genericContext, TypeSpecificationHandle handle, byte rawTypeKind) =>
        reader.GetTypeSpecification(handle).DecodeSignature(this, null);

    public string GetPrimitiveType(PrimitiveTypeCode typeCode) => $"System.{typeCode}";

    public string GetGenericInstantiation(string genericType, ImmutableArray<string> typeArguments) => $"{genericType}<{string.Join(", ", typeArguments)}>";

    public string GetGenericTypeParameter(object? genericContext, int index) => $"!{index}";

    public string GetGenericMethodParameter(object? genericContext, int index) => $"!!{index}";

    public string GetModifiedType(string modifier, string unmodifiedType, bool isRequired) => $"{unmodifiedType} {(isRequired ? "modreq" : "modopt")}({modifier})";

    public string GetSZArrayType(string elementType) => elementType + "[]";

    public string GetArrayType(string elementType, ArrayShape shape) => $"{elementType}[{new string(',', shape.Rank - 1)}]";

    public string GetByReferenceType(string elementType) => elementType + "&";

    public string GetPointerType(string elementType) => elementType + "*";

    public string GetPinnedType(string elementType) => elementType;

    public string GetFunctionPointerType(MethodSignature<string> signature) => Format("*", signature);

    public void Dispose() => file.Dispose();

    private static string Format(string name, MethodSignature<string> signature) =>
        $"{(signature.Header.IsInstance ? "instance" : "static")} {signature.ReturnType} {name}"
        + $"{(signature.GenericParameterCount > 0 ? $"``{signature.GenericParameterCount}" : "")}({string.Join(", ", signature.ParameterTypes)})";

    private string SignatureOf(MemberReference member) => member.GetKind() == MemberReferenceKind.Method
        ? Format(reader.GetString(member.Name), member.DecodeMethodSignature(this, null))
        : $"{member.DecodeFieldSignature(this, null)} {reader.GetString(member.Name)}";

    private string OwnerOf(EntityHandle parent) => parent.Kind switch
    {
        HandleKind.TypeReference => GetTypeFromReference(reader, (TypeReferenceHandle)parent, 0),
        HandleKind.TypeSpecification => GetTypeFromSpecification(reader, null, (TypeSpecificationHandle)parent, 0),
        _ => "",
    };

    private string AssemblyOf(TypeReferenceHandle handle) => reader.GetTypeReference(handle).ResolutionScope is var scope && scope.Kind == HandleKind.TypeReference
        ? AssemblyOf((TypeReferenceHandle)scope)
        : reader.GetString(reader.GetAssemblyReference((AssemblyReferenceHandle)scope).Name);
}
