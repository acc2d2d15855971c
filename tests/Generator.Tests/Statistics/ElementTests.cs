using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SamplerGen.Generator.Tests.Statistics;

/// <summary>
/// Reference cases that differ only in their numbers are drawn by one Fill, in which each element takes the parameters of one
/// of them at random. <see cref="Fit"/> states the false-alarm rate. Set SAMPLERGEN_THOROUGH to run every law.
/// </summary>
public sealed class ElementTests
{
    private const int Batch = 4099, DrawsOfACase = 60_000;

    /// <summary>Between them they have nested loops, scalar passes, parts, vectors and an error-bounded set-up.</summary>
    private static readonly string[] Usual = ["NegativeBinomial", "VonMises", "NormalGamma", "DiscreteLaplace", "TransmutedG"];

    private delegate void MixedDrawer(ref Rng rng, int[] picks, Span<double> values);

    public static TheoryData<string> Laws => Environment.GetEnvironmentVariable("SAMPLERGEN_THOROUGH") is null
        ? [.. Usual]
        : [.. ReferenceCase.All.Values.Where(each => Numbers(each).Any()).Select(each => each.Declaration.Law).Distinct()];

    [Theory]
    [MemberData(nameof(Laws))]
    public void EachElementFollowsItsOwnLaw(string law)
    {
        ReferenceCase[][] groups =
        [
            .. ReferenceCase.All.Values.Where(each => each.Declaration.Law == law && Numbers(each).Any())
                .GroupBy(each => Class("", each), (_, cases) => cases.ToArray()),
        ];
        Assert.NotEmpty(groups);
        UserProject project =
            UserProject.Of([.. groups.Select((cases, i) => UserProject.Usings + Class($"S{i}", cases[0], cases))]);
        foreach ((int i, ReferenceCase[] cases) in groups.Index())
        {
            Check(project.Method<MixedDrawer>("Mixed", $"S{i}"), cases);
        }
    }

    private static void Check(MixedDrawer draw, ReferenceCase[] cases)
    {
        int dimension = cases[0].Declaration.Dimension;
        var order = new Random(1);
        var rng = new Rng(1);
        List<double>[] drawn = [.. cases.Select(_ => new List<double>())];
        double[] values = new double[Batch * dimension];
        while (drawn[0].Count < DrawsOfACase * dimension)
        {
            int[] picks = order.GetItems<int>([.. Enumerable.Range(0, cases.Length)], Batch);
            draw(ref rng, picks, values);
            for (int i = 0; i < Batch; i++)
            {
                drawn[picks[i]].AddRange(values.AsSpan(i * dimension, dimension));
            }
        }

        foreach ((ReferenceCase reference, List<double> own) in cases.Zip(drawn))
        {
            (double least, double greatest) = Fit.SupportOf(reference);
            long[] counts = new long[reference.Cuts.Length];
            Counting.AddAtMost(own.ToArray(), reference.Cuts, counts);
            string? fault = own.TrueForAll(x => x >= least && x <= greatest)
                ? Fit.Miscount(reference, counts, own.Count / dimension)
                : "a value is outside the support";
            Assert.True(fault is null, $"{reference.Declaration.Attribute}: {fault}");
        }
    }

    private static SeparatedSyntaxList<AttributeArgumentSyntax> Arguments(ReferenceCase reference) =>
        SyntaxFactory.ParseAttributeArgumentList($"({reference.Declaration.Attribute})")!.Arguments;

    /// <summary>The properties that become spans. The others set a dimension or a precision.</summary>
    private static IEnumerable<AttributeArgumentSyntax> Numbers(ReferenceCase reference) =>
        Arguments(reference).Where(each => reference.Declaration.RunTimeType(each) is "double" or "long"
            && (reference.Declaration.Law, $"{each.NameEquals!.Name}") is not ("GumbelTopK", "Count"));

    private static string Class(string name, ReferenceCase first, params ReferenceCase[] cases)
    {
        Declaration declaration = first.Declaration;
        (string Name, string Type)[] spans =
        [
            .. Numbers(first).Select(each => ($"@{each.NameEquals!.Name}".ToLowerInvariant(), declaration.RunTimeType(each)!)),
        ];
        string Picked((string Name, string Type) span, int i) =>
            $", Array.ConvertAll(picks, pick => new {span.Type}[] {{ "
            + string.Join(", ", cases.Select(each => Numbers(each).ElementAt(i).Expression)) + " }[pick])";
        IEnumerable<string> constants =
            Arguments(first).Select(each => $"{each}").Except(Numbers(first).Select(each => $"{each}"));
        return $$"""
            public static partial class {{name}}
            {
                {{string.Join("\n", declaration.Members)}}
                [Sampler({{string.Join(", ", constants)}})]
                public static partial void Fill(
                    ref Rng rng{{string.Concat(spans.Select(span => $", ReadOnlySpan<{span.Type}> {span.Name}"))}},
                    Span<{{declaration.Type}}> output);

                public static void Mixed(ref Rng rng, int[] picks, Span<double> values)
                {
                    var output = new {{declaration.Type}}[picks.Length * {{declaration.Dimension}}];
                    Fill(ref rng{{string.Concat(spans.Select(Picked))}}, output);
                    for (int i = 0; i < values.Length; i++) values[i] = output[i];
                }
            }
            """;
    }
}
