using Mono.Cecil;
using Mono.Cecil.Cil;

namespace SamplerGen.Generator.Tests.Stages;

/// <summary>Each stage of the generator uses only the stages that the page on architecture allows it.</summary>
public sealed class StageTests
{
    private const string Root = "SamplerGen.Generator.";

    /// <summary>Any stage may also use Text and Findings.</summary>
    private static readonly Dictionary<string, string[]> MayUse = new()
    {
        ["Text"] = [],
        ["Findings"] = [],
        ["Graph"] = [],
        ["Tables"] = ["Graph"],
        ["Enclosures"] = [],
        ["Laws"] = ["Graph", "Tables", "Enclosures"],
        ["Parsing"] = ["Enclosures"],
        ["Planning"] = ["Parsing", "Laws", "Graph"],
        ["Scheduling"] = ["Graph"],
        ["Printing"] = ["Parsing", "Planning", "Scheduling", "Graph", "Tables"],
        ["Diagnostics"] = ["Parsing", "Planning"],
    };

    private static readonly (TypeDefinition User, TypeReference Used)[] Uses =
    [
        .. from type in ModuleDefinition.ReadModule(typeof(SamplerGenerator).Assembly.Location).GetTypes()
           where StageOf(type) is not null
           from used in Mentions(type).SelectMany(Parts)
           select (type, used),
    ];

    [Fact]
    public void NoStageUsesOneThatItMayNot() => Assert.Empty(
        from use in Uses
        let stage = StageOf(use.User)!
        let used = StageOf(use.Used)
        where used is not (null or "Text" or "Findings") && used != stage && !MayUse[stage].Contains(used)
        select $"{use.User} uses {use.Used}");

    [Fact]
    public void ThePageShowsARealLaw() => Assert.Contains(
        File.ReadAllText(Repository.PathOf("src/Generator/Laws/Continuous/Bounded/MarshallOlkinLaw.cs")),
        File.ReadAllText(Repository.PathOf("docs/architecture.md")),
        StringComparison.Ordinal);

    [Fact]
    public void EveryAllowedUseIsSeen() => Assert.All(MayUse, stage => Assert.All(stage.Value, used =>
        Assert.Contains(Uses, use => StageOf(use.User) == stage.Key && StageOf(use.Used) == used)));

    [Fact]
    public void OnlyParsingAndTheAnalyzersSeeRoslynsSymbols() => Assert.Equal(
        ["Diagnostics", "Parsing"],
        Uses.Where(use => use.Used is { Namespace: "Microsoft.CodeAnalysis", Name: var name }
            && name.EndsWith("Symbol", StringComparison.Ordinal))
            .Select(use => StageOf(use.User)).Distinct().Order());

    private static string? StageOf(TypeReference type) => type.DeclaringType is { } outer ? StageOf(outer)
        : type.Namespace.StartsWith(Root, StringComparison.Ordinal) ? type.Namespace[Root.Length..].Split('.')[0]
        : null;

    private static IEnumerable<TypeReference> Parts(TypeReference? type) => type switch
    {
        null or GenericParameter => [],
        GenericInstanceType generic => [generic.ElementType, .. generic.GenericArguments.SelectMany(Parts)],
        TypeSpecification wrapped => Parts(wrapped.ElementType),
        _ => [type],
    };

    private static IEnumerable<TypeReference?> Mentions(TypeDefinition type) =>
    [
        type.BaseType,
        .. type.Fields.Select(field => field.FieldType),
        .. type.Methods.SelectMany(method => method.Parameters.Select(each => each.ParameterType).Append(method.ReturnType)),
        .. type.Methods.Where(method => method.HasBody).SelectMany(method => method.Body.Instructions).Select(Mention),
    ];

    private static TypeReference? Mention(Instruction instruction) =>
        instruction.Operand as TypeReference ?? (instruction.Operand as MemberReference)?.DeclaringType;
}
