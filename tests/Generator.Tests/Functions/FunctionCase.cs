using System.Text.Json;
using System.Text.Json.Serialization;

namespace SamplerGen.Generator.Tests.Functions;

/// <summary>A declaration's density and tails at some points, from mpmath. tests/reference/README.md gives the format.</summary>
internal sealed record FunctionCase(
    string Id, string Attribute, string[] Members, double Tolerance, double Spread, FunctionPoint[] Points)
{
    public static readonly JsonSerializerOptions Format = new(JsonSerializerDefaults.Web)
    {
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
    };

    /// <summary>The cases of each file, by its name.</summary>
    public static IReadOnlyDictionary<string, FunctionCase[]> Files { get; } = Directory
        .GetFiles(Repository.PathOf("tests/reference/functions"), "*.json")
        .ToDictionary(
            path => Path.GetFileName(path), path => JsonSerializer.Deserialize<FunctionCase[]>(File.ReadAllText(path), Format)!);
}

/// <summary>The functions at one point. One that the law lacks is null.</summary>
internal sealed record FunctionPoint(double X, double? LogDensity, double? Below, double? Above, double? Atom);
