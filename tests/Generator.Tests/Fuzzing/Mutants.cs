using CsCheck;
using Microsoft.CodeAnalysis.CSharp;
using SamplerGen.Generator.Laws;

namespace SamplerGen.Generator.Tests.Fuzzing;

/// <summary>Valid declarations with a few tokens changed, as a user's are while they are being typed.</summary>
internal static class Mutants
{
    private static readonly string[] Forms =
    [
        "[Sampler(Distribution.Gamma, Scale = 2)] public static partial float X(ref Rng rng, double shape);",
        "[Sampler(Distribution.Normal)] internal partial double X(Random random, double mean, float stdDev = 1);",
        "[Sampler(Distribution.Poisson)] private static partial int X<T>(ref T source, "
        + "double mean) where T : struct, IRandomSource;",
        "[Sampler(Distribution.Bernoulli, P = 0.3)] public static partial bool X();"
        + "[Sampler(nameof(X))] public static partial void Y(ref Rng rng, Span<bool> flags);",
        "public enum E { A, B = 5 } [Sampler(Distribution.Categorical, "
        + "Weights = new[] { 1.0, 2.0 })] public static partial E X(ref Rng rng);",
        "[Sampler(Distribution.Categorical)] public static partial long X(ref Rng rng, ReadOnlySpan<double> weights);",
        "[Sampler(Distribution.OnSphere, Radius = 2)] public static partial (double, float) X(ref Rng rng);",
        "[Sampler(Distribution.MultivariateNormal)] public static partial System.Numerics.Vector2 X(ref Rng rng, "
        + "CovarianceFactor covariance);",
        "[Sampler(Distribution.Dirichlet)] public static partial double[] X(ref Rng rng, double[] alphas);",
        "[Sampler(Distribution.Binomial, Trials = 9, P = 0.5, "
        + "Accuracy = Accuracy.ErrorBounded)] public static partial int X(ref Rng rng);",
        "[Sampler(Distribution.Exponential, Accuracy = Accuracy.ErrorBounded, "
        + "Precision = 20)] public static partial Ratio X(ref Rng rng, Ratio rate);",
        "[Sampler(Distribution.Normal, Min = 1)] public static partial double X(ref Rng rng, double max);"
        + "[Sampler(Distribution.Mixture, Components = new[] { nameof(X), "
        + "nameof(X) })] public static partial double Y(ref Rng rng, double max);",
    ];

    private static readonly string[] Properties = [.. typeof(SamplerAttribute).GetProperties().Select(property => property.Name)];

    private static readonly string[] Numbers =
    [
        "0", "1", "-1", "2", "3", "17", "0.5", "-0.0", "1e-320", "1e-300", "1e-17", "1e17", "1e308", "double.NaN",
        "double.MaxValue", "double.PositiveInfinity", "double.NegativeInfinity", "int.MaxValue", "long.MaxValue",
        "long.MinValue", "ulong.MaxValue", "'a'",
    ];

    private static readonly string[] Values =
    [
        .. Numbers, "null", "default", "true", "\"\"", "\"X\"", "\"<&\\n\"", "nameof(X)", "nameof(Y)",
        "nameof(S)", "nameof(Math.Sqrt)",
        "new double[0]", "new[] { 1.0 }", "new[] { 1, 2 }", "[0.0, 0.0]", "[nameof(X)]", "new string[] { null }", "new string[0]",
        "(SamplerMethod)99", "Accuracy.ErrorBounded",
        .. Enum.GetNames<SamplerMethod>().Select(method => $"SamplerMethod.{method}"),
    ];

    /// <summary>A token is most often replaced by another of its own group, which keeps the declaration readable.</summary>
    private static readonly string[][] Groups =
    [
        [.. Law.All.Select(law => law.Name)],
        Properties,
        [
            "double", "float", "long", "int", "bool", "void", "byte", "uint", "ulong", "decimal", "string", "object",
            "dynamic", "nint", "double?", "double[]", "int[]", "double[,]", "(double, double)", "(int, long, float)",
            "Span<double>", "ReadOnlySpan<int>", "Rng", "Random", "IRandomSource", "Ratio", "WeightTable",
            "CovarianceFactor", "DayOfWeek", "System.Numerics.Complex", "T", "TimeSpan", "Random?", "double[]?",
        ],
        ["public", "private", "internal", "protected", "static", "partial", "new", "virtual", "unsafe", "async", "extern",
            "readonly"],
        ["ref", "in", "out", "this", "params", "scoped", "ref readonly", "scoped ref"],
        ["rng", "output", "X", "Y", "S", "u", "x", "i", "z", "source", "values", "lanes", "state", "@event", "Maths", "Draw",
            "min", "max", "_", "ñ"],
    ];

    private static readonly string[] Tokens =
        [.. Groups.Skip(2).SelectMany(group => group), .. "()[]{}<>,;=.?\"".Select(mark => $"{mark}")];

    /// <summary>The members of a class.</summary>
    public static Gen<string> Members => Gen.OneOf(Gen.OneOf(Forms), Gen.OneOf([.. Law.All.Select(Example)]))
        .Select(text => SyntaxFactory.ParseTokens(text).Select(token => token.Text).ToArray())
        .SelectMany(Mutated)
        .SelectMany(tokens => Gen.OneOf(Gen.Const(tokens), Mutated(tokens)))
        .Select(tokens => string.Join(" ", tokens).Replace("= >", "=>", StringComparison.Ordinal));

    private static string Example(Law law) => string.Join(" ", law.Page.ExampleMembers)
        + $"[Sampler({$"Distribution.{law.Name}, {law.Page.Example}".TrimEnd(',', ' ')})]"
        + "public static partial void X(ref Rng rng, Span<double> output);";

    private static Gen<string[]> Mutated(string[] tokens)
    {
        Gen<string[]> Edit(Func<int, bool> suits, int removed, Func<string, Gen<string>> inserted) =>
            Enumerable.Range(0, tokens.Length).Where(suits).ToArray() is [_, ..] places
                ? Gen.OneOf(places).SelectMany(i =>
                    inserted(tokens[i]).Select(text => (string[])[.. tokens[..i], text, .. tokens[(i + removed)..]]))
                : Gen.Const(tokens);
        bool IsBefore(int i, string next) => tokens[i] == ")" && tokens.ElementAtOrDefault(i + 1) == next;
        string[]? GroupOf(string token) => Array.Find(Groups, group => group.Contains(token));

        Gen<string> property = Gen.OneOf(Gen.OneOf(Properties), Gen.OneOf("Min", "Max", "Method", "Accuracy", "Dimension"));
        Gen<string> setting = property.SelectMany(name => Gen.OneOf(ValuesFor(name)).Select(value => $", {name} = {value}"));
        Gen<string> parameter = Gen.OneOf(Groups[2]).Select(property, (type, name) => $", {type} @{name.ToLowerInvariant()}");
        return Gen.Frequency(
            (5, Edit(i => GroupOf(tokens[i]) is not null, 1, token => Gen.OneOf(GroupOf(token)!))),
            (4, Edit(i => tokens[i] is [>= '0' and <= '9', ..], 1, _ => Gen.OneOf(Numbers))),
            (3, Edit(i => IsBefore(i, "]"), 0, _ => setting)),
            (1, Edit(i => IsBefore(i, ";") || (tokens[i] == "," && tokens.ElementAtOrDefault(i + 1) == "Span"), 0, _ =>
                parameter)),
            (1, Edit(_ => true, 1, _ => Gen.OneOf(Gen.Const(""), Gen.OneOf(Values)))),
            (1, Edit(_ => true, 0, _ => Gen.OneOf(Tokens))));
    }

    private static string[] ValuesFor(string property) => property switch
    {
        "Method" or "Accuracy" => Array.FindAll(Values, value => value.Contains(property, StringComparison.Ordinal)),
        "Min" or "Max" or "Dimension" => Numbers,
        _ => Values,
    };
}
