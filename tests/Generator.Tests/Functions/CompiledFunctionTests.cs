namespace SamplerGen.Generator.Tests.Functions;

/// <summary>
/// The first reference case of each law, compiled with its parameters at run time, where no choice of formula has folded.
/// A span of its points, each twice, goes partly through vectors. A Constant has a mass only if it is known to be whole.
/// FromDensity takes a case without bounds, since its constant ones say where the formula holds.
/// </summary>
public sealed class CompiledFunctionTests
{
    private const int LawsInABatch = 8;

    private static readonly FunctionCase[][] Batches =
    [
        .. FunctionCase.Files.OrderBy(file => file.Key, StringComparer.Ordinal).SelectMany(file => file.Value)
            .Where(each => new Declaration(each.Attribute).Law != "Constant")
            .Where(each => new Declaration(each.Attribute).Law != "FromDensity"
                || !each.Attribute.Contains("Min = ", StringComparison.Ordinal))
            .DistinctBy(each => new Declaration(each.Attribute).Law)
            .Chunk(LawsInABatch),
    ];

    private delegate void Mapper(ReadOnlySpan<double> points, Span<double> values);

    public static TheoryData<int> Numbers => [.. Enumerable.Range(0, Batches.Length)];

    [Theory]
    [MemberData(nameof(Numbers))]
    public void GeneratedCodeMatchesTheReference(int batch)
    {
        UserProject project = UserProject.Of(
            "#pragma warning disable SMPL101, SMPL108\n" + UserProject.Usings + string.Concat(Batches[batch].Select(Class)));
        Assert.Empty(Batches[batch].SelectMany((reference, i) => Misses(project, $"Case{i}", reference)));
    }

    private static IEnumerable<string> Misses(UserProject project, string type, FunctionCase reference)
    {
        IEnumerable<string> Compare(
            string function, Func<FunctionPoint, (double At, double? Expected, double Size)> read)
        {
            (double At, double? Expected, double Size)[] points =
                [.. reference.Points.Concat(reference.Points).Select(read).Where(point => point.Expected is not null)];
            double[] values = [.. points.Select(point => point.At)];
            if (points.Length > 0)
            {
                project.Method<Mapper>(function, type)(values, values);
            }

            return points.Zip(values)
                .Where(each => each.Second != each.First.Expected
                    && !(Math.Abs(each.Second - each.First.Expected!.Value) <= reference.Tolerance * each.First.Size + 1e-300))
                .Select(each => $"{reference.Id}: {function}({each.First.At:R}) is {each.Second:R}, not {each.First.Expected:R}")
                .Distinct();
        }

        // The accuracy of a quantile is tested on constants. Here one is taken where the law is not flat, inside any jump.
        bool isDiscrete = reference.Points.All(point => point.Atom is null && double.IsInteger(point.X));
        (double, double?, double) Level(FunctionPoint point) =>
            point is { Above: > 1e-100 and < 0.9, LogDensity: > double.NegativeInfinity } && (!isDiscrete || point.X < 1e6)
                ? (point.Above.Value * (isDiscrete ? 1 + 1e-9 : 1), point.X, 100 * Math.Max(Math.Abs(point.X), reference.Spread))
                : (0, null, 0);

        return
        [
            .. Compare("LogDensity", point => (point.X, point.LogDensity, Math.Max(Math.Abs(point.LogDensity ?? 0) / 690, 1))),
            .. Compare("Above", point => (point.X, point.Above, point.Above ?? 0)),
            .. Compare("Exceeded", Level),
        ];
    }

    private static string Class(FunctionCase reference, int i) =>
        new Declaration(reference.Attribute) { Members = reference.Members }.Class($"Case{i}", (head, parameters, arguments) =>
        {
            string Function(string name, string attribute) => $$"""
                [{{attribute}}]
                private static partial void {{name}}Of(ReadOnlySpan<double> at{{parameters}}, Span<double> output);
                public static void {{name}}(ReadOnlySpan<double> at, Span<double> output) => {{name}}Of(at{{arguments}}, output);

                """;

            bool hasTails = reference.Points.Any(point => point.Above is not null);
            return $"[Sampler({head})] private static partial double Subject(ref Rng rng{parameters});\n"
                + (reference.Points.Any(point => point.LogDensity is not null)
                    ? Function("LogDensity", "Density(nameof(Subject), Log = true)")
                    : "")
                + (hasTails ? Function("Above", "Cdf(nameof(Subject), Upper = true)") : "")
                + (hasTails ? Function("Exceeded", "Quantile(nameof(Subject), Upper = true)") : "");
        });
}
