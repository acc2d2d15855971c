using System.Text.Json;

namespace SamplerGen.Generator.Tests.Harness;

/// <summary>Exact probabilities for one declaration. tests/reference/README.md gives the format.</summary>
/// <param name="Id">A unique identifier.</param>
/// <param name="Declaration">The law.</param>
/// <param name="Cuts">For each probability, the bound on each component; infinite where there is none.</param>
/// <param name="Cdf">The probability that every component is at or below its bound.</param>
/// <param name="Least">The least value of any component.</param>
/// <param name="Greatest">The greatest value of any component.</param>
internal sealed record ReferenceCase(
    string Id,
    Declaration Declaration,
    double[][] Cuts,
    double[] Cdf,
    double Least,
    double Greatest)
{
    public static IReadOnlyDictionary<string, ReferenceCase> All { get; } = In("tests/reference").ToDictionary(each => each.Id);

    public static IEnumerable<ReferenceCase> In(string folder) =>
        Directory
            .GetFiles(Repository.PathOf(folder), "*.json")
            .SelectMany(path => JsonDocument.Parse(File.ReadAllText(path)).RootElement.EnumerateArray())
            .Select(Read);

    private static ReferenceCase Read(JsonElement json)
    {
        static double Number(JsonElement number, double otherwise) =>
            number.ValueKind == JsonValueKind.Null ? otherwise : number.GetDouble();
        static double[] Cut(JsonElement cut) =>
            cut.ValueKind == JsonValueKind.Array
                ? [.. cut.EnumerateArray().Select(bound => Number(bound, double.PositiveInfinity))]
                : [cut.GetDouble()];

        var declaration = new Declaration(
            json.GetProperty("attribute").GetString()!,
            json.GetProperty("type").GetString()!,
            json.GetProperty("dimension").GetInt32())
        {
            Members = [.. json.GetProperty("members").EnumerateArray().Select(member => member.GetString()!)],
        };
        return new ReferenceCase(
            json.GetProperty("id").GetString()!,
            declaration,
            [.. json.GetProperty("cuts").EnumerateArray().Select(Cut)],
            [.. json.GetProperty("cdf").EnumerateArray().Select(probability => probability.GetDouble())],
            Number(json.GetProperty("support")[0], double.NegativeInfinity),
            Number(json.GetProperty("support")[1], double.PositiveInfinity));
    }
}
