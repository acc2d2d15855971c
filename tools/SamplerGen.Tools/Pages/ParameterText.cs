using SamplerGen.Generator.Graph;
using SamplerGen.Generator.Laws;
using SamplerGen.Generator.Text;

namespace SamplerGen.Tools.Pages;

/// <summary>A parameter in words, for a page and for IntelliSense.</summary>
/// <param name="Name">The attribute's property.</param>
/// <param name="Values">What it may be.</param>
/// <param name="Presence">Whether it may be left out, and what it then is.</param>
internal sealed record ParameterText(string Name, string Values, string Presence)
{
    public static IEnumerable<ParameterText> Of(Law law) =>
        law.Parameters.Select(parameter => new ParameterText(parameter.Name, ValuesOf(parameter), PresenceOf(parameter, law)));

    private static string ValuesOf(Parameter parameter) => parameter.Condition ?? parameter switch
    {
        { Kind: ParameterKind.Flag } => "true or false",
        { Kind: ParameterKind.List, Domain: { } each } => $"a list, each entry {each.Words}",
        _ => parameter.Domain?.Words ?? throw new InvalidOperationException($"{parameter.Name} needs a Domain or a Condition."),
    };

    private static string PresenceOf(Parameter parameter, Law law) => parameter switch
    {
        _ when Array.Find(law.NaturalPairs, pair => pair.Parameters.Any(each => each.Key == parameter.Key)) is { } pair =>
            $"with {(pair.First.Key == parameter.Key ? pair.Second : pair.First).Name}, "
                + $"in place of {Prose.List(pair.Replaced.Select(key => key.Name))}",
        { InPlaceOf: { } other } => $"in place of {other}",
        { Default: Value number } => $"default {Recipe.Numeral(number)}",
        { IsOptional: true } => "optional",
        _ => law.Parameters.Where(other => other.InPlaceOf == parameter.Key).Select(other => other.Name)
            .Concat(law.NaturalPairs.Where(pair => pair.Replaced.Contains(parameter.Key)).Select(pair => pair.First.Name))
            .ToArray() is [_, ..] others
            ? $"required without {Prose.List(others, "or")}"
            : "required",
    };
}
