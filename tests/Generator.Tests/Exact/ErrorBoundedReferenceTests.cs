using System.Text.RegularExpressions;
using SamplerGen.Generator.Laws.Exact;

namespace SamplerGen.Generator.Tests.Exact;

/// <summary>The reference cases of the error-bounded laws. <see cref="Fit"/> states the false-alarm rate.</summary>
public partial class ErrorBoundedReferenceTests
{
    private static readonly ReferenceCase[] References = [.. ReferenceCase.All.Values.Where(Qualifies)];

    // One compilation serves them all.
    private static readonly Lazy<UserProject> Project =
        new(() => UserProject.Of(UserProject.Usings + string.Concat(References.Select(ErrorBoundedClass))));

    public static TheoryData<string> Cases => [.. References.Select(each => each.Id)];

    [Theory]
    [MemberData(nameof(Cases))]
    public void DrawsFollowTheLawAndEveryFormGivesTheSameValues(string id)
    {
        ReferenceCase reference = ReferenceCase.All[id];
        bool isSlow = reference.Declaration.Law is "Beta" or "Binomial";
        Fit.AssertFollows(Project.Value.Method<Drawer>(nameof(Way.ByFill), id), reference, isSlow ? 12_000 : 60_000);

        double[][] streams = [.. Enum.GetNames<Way>().Select(way =>
        {
            var (rng, values) = (new Rng(2), new double[300]);
            Project.Value.Method<Drawer>(way, id)(ref rng, values);
            return values;
        })];
        Assert.All(streams, stream => Assert.Equal(streams[0], stream));
    }

    private static string ErrorBoundedClass(ReferenceCase reference) =>
        (reference.Declaration with { Attribute = reference.Declaration.Attribute + ", Accuracy = Accuracy.ErrorBounded" })
        .Class(reference.Id);

    private static bool Qualifies(ReferenceCase reference)
    {
        (string law, string attribute) = (reference.Declaration.Law, reference.Declaration.Attribute);
        return ExactRecipes.ByLaw.ContainsKey(law)
            && !MethodOrLogWeights().IsMatch(attribute)
            && (law.StartsWith("Uniform", StringComparison.Ordinal) || !Bound().IsMatch(attribute))
            && !(law == "Beta" && ShapeBelowOne().IsMatch(attribute));
    }

    [GeneratedRegex("Method|LogWeights")]
    private static partial Regex MethodOrLogWeights();

    [GeneratedRegex("(Min|Max) =")]
    private static partial Regex Bound();

    [GeneratedRegex(@"(Alpha|Beta) = (0\.|[\d.]+e-)")]
    private static partial Regex ShapeBelowOne();
}
