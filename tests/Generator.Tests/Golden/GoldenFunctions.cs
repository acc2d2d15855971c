using System.Text.Json;
using SamplerGen.Generator.Parsing;
using SamplerGen.Tools.Pages;

namespace SamplerGen.Generator.Tests.Golden;

/// <summary>A declaration, and the functions of it whose bits are pinned.</summary>
internal sealed record GoldenFunction(string Attribute, int Dimension, string[] Members, string[] Functions);

/// <summary>The part of the golden program that hashes each law's functions, at the example on its page.</summary>
internal static class GoldenFunctions
{
    public const string Path = "tests/golden/function-declarations.json";

    /// <summary>
    /// The points are the law's own quantiles, or draws if it has none. Five rows go through vectors, and the rest singly.
    /// </summary>
    private const string Frame = """
        public static partial class Program
        {
            private delegate void Mapper(ReadOnlySpan<double> points, Span<double> values);

            private static void PrintFunctions(string name, int dimension, Drawer draw, Mapper quantile, params Mapper[] others)
            {
                var rng = new Rng(2026);
                double[] points = new double[43 * dimension], values = new double[43];
                if (quantile == null)
                {
                    draw(ref rng, points);
                }
                else
                {
                    for (int i = 0; i < points.Length; i++) points[i] = rng.NextDouble();
                    new[] { 0, 1, 0.5, 1e-3, 1e-9, 1e-30, 0.999, 0.999999999 }.CopyTo(points, 32);
                    quantile(points, points);
                }

                name += " " + Hash(points);
                foreach (Mapper function in others)
                {
                    function(points, values);
                    name += " " + Hash(values);
                }

                Console.Write(name + "\n");
            }

            private static string Hash(double[] values)
            {
                ulong hash = 0;
                foreach (double value in values)
                {
                    if (double.IsNaN(value)) throw new InvalidOperationException("A function gave NaN.");
                    hash = Mix(hash, unchecked((ulong)BitConverter.DoubleToInt64Bits(value)));
                }

                return (hash >> 16).ToString("x12");
            }
        }

        """;

    public static SortedDictionary<string, GoldenFunction> Read() => new(
        JsonSerializer.Deserialize<Dictionary<string, GoldenFunction>>(
            File.ReadAllText(Repository.PathOf(Path)), GoldenList.Json)!,
        StringComparer.Ordinal);

    /// <summary>Adds a line for each law that has a function that no line pins yet.</summary>
    public static void Extend()
    {
        SortedDictionary<string, GoldenFunction> list = Read();
        foreach (Example example in Example.OfEveryLaw().Where(example => Unpinned(list, example).Any()))
        {
            string name = example.Law.Name;
            string[] functions = [.. example.Functions.Select(function => function.ToString())];
            while (!list.TryAdd(
                name, new(Example.AttributeOf(example.Law), example.Dimension, example.Law.Page.ExampleMembers, functions)))
            {
                name += "_Next";
            }
        }

        IEnumerable<string> lines =
            list.Select(entry => $"  \"{entry.Key}\": {JsonSerializer.Serialize(entry.Value, GoldenList.Json)}");
        Repository.AssertCurrent(Path, $"{{\n{string.Join(",\n", lines)}\n}}\n");
    }

    public static IEnumerable<string> Unpinned(IDictionary<string, GoldenFunction> list, Example example) => example.Functions
        .Select(function => function.ToString())
        .Except(list.Where(entry => entry.Key.Split('_')[0] == example.Law.Name).SelectMany(entry => entry.Value.Functions));

    /// <summary>The method <c>PrintFunctions</c>, and the classes that it calls.</summary>
    public static string Source()
    {
        SortedDictionary<string, GoldenFunction> list = Read();
        static string Print(string name, GoldenFunction law)
        {
            bool hasQuantile = law.Functions.Contains(nameof(LawFunction.Quantile));
            IEnumerable<string> others =
                Forms(law).Where(form => form.Name != "Quantile").Select(form => $", {name}_Of.{form.Name}");
            return $"PrintFunctions(\"Functions {name}\", {law.Dimension}, "
                + $"{(hasQuantile ? $"null, {name}_Of.Quantile" : $"{name}_Of.Subject, null")}{string.Concat(others)});\n";
        }

        static string Class(string name, GoldenFunction law) => $$"""
            public static partial class {{name}}_Of
            {
                {{string.Join("\n    ", law.Members)}}
                [Sampler({{law.Attribute}})] public static partial {{(law.Functions.Contains(nameof(LawFunction.Quantile))
                    ? "double Subject(ref Rng rng)"
                    : "void Subject(ref Rng rng, Span<double> values)")}};
                {{string.Join("\n    ", Forms(law).Select(form =>
                    $"[{form.Attribute}] public static partial void {form.Name}(ReadOnlySpan<double> x, Span<double> y);"))}}
            }

            """;

        return $$"""
            public static partial class Program
            {
                private static void PrintFunctions()
                {
            {{string.Concat(list.Select(entry => Print(entry.Key, entry.Value)))}}
                }
            }

            {{Frame}}
            {{string.Concat(list.Select(entry => Class(entry.Key, entry.Value)))}}
            """;
    }

    private static IEnumerable<(string Name, string Attribute)> Forms(GoldenFunction law) => law.Functions.Select(function =>
        (function, $"{function}(nameof(Subject){(function == nameof(LawFunction.Density) ? ", Log = true" : "")})"));
}
