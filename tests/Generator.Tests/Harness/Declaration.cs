using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SamplerGen.Generator.Tests.Harness;

/// <summary>Draws into a span of doubles, one value or vector after another.</summary>
internal delegate void Drawer(ref Rng rng, Span<double> values);

/// <summary>The four ways to call one law. Each is the name of a <see cref="Drawer"/> in the compiled class.</summary>
public enum Way
{
    Singly,
    ByFill,
    SinglyAtRunTime,
    ByFillAtRunTime,
}

/// <summary>A law with its parameters, and the class that calls it in every <see cref="Way"/>.</summary>
/// <param name="Attribute">The text between the attribute's brackets.</param>
/// <param name="Type">The type of a value, or of a vector's component.</param>
/// <param name="Dimension">How many components a draw has.</param>
internal sealed record Declaration(string Attribute, string Type = "double", int Dimension = 1)
{
    /// <summary>The samplers and functions that the attribute names.</summary>
    public string[] Members { get; init; } = [];

    public string Law => Attribute.Split(',')[0].Replace("Distribution.", "", StringComparison.Ordinal).Trim();

    public UserProject Compile() => UserProject.Of(UserProject.Usings + Class("S"));

    public string Class(string name) => Class(name, (head, parameters, arguments) =>
        Forms("", Attribute, "", "") + Forms("AtRunTime", head, parameters, arguments));

    /// <summary>
    /// A class with other members, made from the attribute without what can come at run time, the parameters that stand for
    /// that, and the arguments for them. Each of those starts with a comma.
    /// </summary>
    public string Class(string name, Func<string, string, string, string> members)
    {
        AttributeSyntax attribute = (
            (MethodDeclarationSyntax)SyntaxFactory.ParseMemberDeclaration($"[Sampler({Attribute})] void M();")!)
            .AttributeLists[0]
            .Attributes[0];
        ILookup<bool, AttributeArgumentSyntax> moves = attribute.ArgumentList!.Arguments.ToLookup(argument =>
            RunTimeType(argument) is not null);
        string Lower(AttributeArgumentSyntax argument) => argument.NameEquals!.Name.Identifier.Text.ToLowerInvariant();

        return $$"""
            public static partial class {{name}}
            {
                {{string.Join("\n    ", Members)}}
                {{string.Concat(moves[true].Select(each =>
                    $"private static readonly {FieldType(each)} @{Lower(each)}Value = {each.Expression};\n    "))}}
            {{members(
                string.Join(", ", moves[false]),
                string.Concat(moves[true].Select(each => $", {RunTimeType(each)} @{Lower(each)}")),
                string.Concat(moves[true].Select(each => $", @{Lower(each)}Value")))}}
            }

            """;
    }

    private string FieldType(AttributeArgumentSyntax argument) =>
        RunTimeType(argument)!
            .Replace("ReadOnlySpan<", "", StringComparison.Ordinal)
            .Replace(">", "[]", StringComparison.Ordinal);

    /// <summary>The type in which a property can come at run time, or null if it must stay in the attribute.</summary>
    public string? RunTimeType(AttributeArgumentSyntax argument)
    {
        string? name = argument.NameEquals?.Name.Identifier.Text;
        Type? type = name is null ? null : typeof(SamplerAttribute).GetProperty(name)!.PropertyType;
        return name switch
        {
            "Shape" when Attribute.Contains("Ziggurat", StringComparison.Ordinal) => null,
            "Dimension" when Attribute.Contains("nameof", StringComparison.Ordinal) => null,
            "Min" or "Max" when Law is "UniformInteger" or "LogUniformInteger" => "long",
            _ when type == typeof(double) => "double",
            _ when type == typeof(long) => "long",
            _ when type == typeof(int) => "int",
            _ when type == typeof(bool) => "bool",
            _ when type == typeof(double[]) => "ReadOnlySpan<double>",
            _ when type == typeof(int[]) => "ReadOnlySpan<int>",
            _ => null,
        };
    }

    private string Forms(string suffix, string attribute, string parameters, string arguments)
    {
        string one = $"One{suffix}(ref rng{arguments})";
        string store =
            Dimension == 1
                ? $"values[i] = {one};"
                : $"{{ var v = {one}; for (int j = 0; j < v.Length; j++) values[i + j] = v[j]; }}";
        return $$"""
                [Sampler({{attribute}})]
                public static partial {{Type}}{{(Dimension == 1 ? "" : "[]")}} One{{suffix}}(ref Rng rng{{parameters}});

                [Sampler({{attribute}})]
                public static partial void Fill{{suffix}}(ref Rng rng{{parameters}}, Span<{{Type}}> output);

                public static void Singly{{suffix}}(ref Rng rng, Span<double> values)
                {
                    for (int i = 0; i < values.Length; i += {{Dimension}}) {{store}}
                }

                public static void ByFill{{suffix}}(ref Rng rng, Span<double> values)
                {
                    var output = new {{Type}}[values.Length];
                    Fill{{suffix}}(ref rng{{arguments}}, output);
                    for (int i = 0; i < values.Length; i++) values[i] = output[i];
                }

            """;
    }
}
