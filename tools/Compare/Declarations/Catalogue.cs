using System.Reflection;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SamplerGen.Compare.Declarations;

/// <summary>What a law's page in the manual allows beyond its examples.</summary>
internal sealed record Page(string[] Methods, (string Name, double Value)[] Defaults, bool CanBeTruncated, string Text);

/// <summary>The release's laws, read from its reference cases, its golden declarations and its manual.</summary>
internal sealed partial class Catalogue
{
    private static readonly string[] ReferenceFiles = ["tests/reference/univariate.json", "tests/reference/composite.json"];

    private readonly Type attribute;

    public Catalogue(string checkout, Assembly attributes)
    {
        string Read(string path) => File.ReadAllText(Path.Combine(checkout, path));
        attribute = attributes.GetType("SamplerGen.SamplerAttribute", throwOnError: true)!;
        Laws = Enum.GetNames(attributes.GetType("SamplerGen.Distribution", throwOnError: true)!);
        Methods = Enum.GetNames(attributes.GetType("SamplerGen.SamplerMethod", throwOnError: true)!);
        Pages = Laws.ToDictionary(law => law, law => ReadPage(Read($"docs/laws/{law}.md")));
        JsonNodeOptions anyCase = new() { PropertyNameCaseInsensitive = true };
        Examples = [.. ReferenceFiles.SelectMany(path => JsonNode.Parse(Read(path), anyCase)!.AsArray()).Select(ReadExample!)];
        JsonObject golden = JsonNode.Parse(Read("tests/golden/declarations.json"), anyCase)!.AsObject();
        Pinned = [.. golden.Select(each => ReadExample(each.Value!))];
    }

    public string[] Laws { get; }

    public string[] Methods { get; }

    public Dictionary<string, Page> Pages { get; }

    /// <summary>The reference cases.</summary>
    public Law[] Examples { get; }

    /// <summary>The golden declarations: one for each algorithm of each law.</summary>
    public Law[] Pinned { get; }

    public Numbers Number(string law, string name, params string[] literals)
    {
        Type type = attribute.GetProperty(name)!.PropertyType;
        bool isInteger = (type.GetElementType() ?? type) != typeof(double)
            || (name is "Min" or "Max" && law is "UniformInteger" or "LogUniformInteger");
        return new(name, literals, type.IsArray, isInteger);
    }

    private static Page ReadPage(string text) =>
        new(
            [.. Quoted().Matches(MethodRow().Match(text).Groups[1].Value).Select(match => match.Groups[1].Value)],
            [.. DefaultRow().Matches(text).Select(match => (match.Groups[1].Value, Literal.Value(match.Groups[2].Value)))],
            text.Contains("condition it on a range", StringComparison.Ordinal),
            text);

    [GeneratedRegex(@"\| `Method` \|(.*)")]
    private static partial Regex MethodRow();

    [GeneratedRegex(@"`(\w+)`")]
    private static partial Regex Quoted();

    [GeneratedRegex(@"\| `(\w+)` \|.*\| default (-?[\d.]+) \|")]
    private static partial Regex DefaultRow();

    private Law ReadExample(JsonNode json)
    {
        Dictionary<string, MethodDeclarationSyntax> members = json["members"]!.AsArray()
            .Select(member => (MethodDeclarationSyntax)SyntaxFactory.ParseMemberDeclaration((string)member!)!)
            .ToDictionary(member => member.Identifier.Text);
        int dimension = (int)json["dimension"]!;
        AttributeArgumentListSyntax arguments = SyntaxFactory.ParseAttributeArgumentList($"({json["attribute"]})")!;
        return ReadLaw(arguments, (string)json["type"]! == "long", dimension, members) with
        {
            Cuts = dimension == 1 && json["cuts"] is JsonArray cuts ? [.. cuts.Select(cut => (double)cut!)] : [],
            Least = (double?)json["support"]?[0] ?? double.NegativeInfinity,
            Greatest = (double?)json["support"]?[1] ?? double.PositiveInfinity,
        };
    }

    private Law ReadLaw(
        AttributeArgumentListSyntax list, bool isDiscrete, int dimension, Dictionary<string, MethodDeclarationSyntax> members)
    {
        string law = ((MemberAccessExpressionSyntax)list.Arguments[0].Expression).Name.Identifier.Text;
        return new(law, [.. list.Arguments.Skip(1).Select(ReadProperty)], isDiscrete, dimension);

        Property ReadProperty(AttributeArgumentSyntax argument)
        {
            string name = argument.NameEquals!.Name.Identifier.Text;
            Type type = attribute.GetProperty(name)!.PropertyType;
            var array = argument.DescendantNodes().OfType<InitializerExpressionSyntax>().FirstOrDefault();
            string[] items = array is null ? [$"{argument.Expression}"] : [.. array.Expressions.Select(each => $"{each}")];
            if (type.IsEnum || type == typeof(bool))
            {
                return new Member(name, type.IsEnum ? type.Name : null, items[0].Split('.')[^1]);
            }

            if ((type.GetElementType() ?? type) != typeof(string))
            {
                return Number(law, name, items);
            }

            MethodDeclarationSyntax[] named = Array.ConvertAll(items, item => members[item["nameof(".Length..^1]]);
            return named[0].AttributeLists.Count == 0
                ? new Function(name, $"{named[0].ParameterList} {named[0].ExpressionBody};")
                : new Parts(name, Array.ConvertAll(named, ReadPart), type.IsArray);
        }

        // A part that is a vector is declared as a Fill, which does not say how long it is. Only that it is one matters.
        Law ReadPart(MethodDeclarationSyntax part) =>
            ReadLaw(
                part.AttributeLists[0].Attributes[0].ArgumentList!,
                $"{part.ReturnType}" == "long",
                $"{part.ReturnType}" == "void" ? Math.Max(dimension, 2) : 1,
                members);
    }
}
