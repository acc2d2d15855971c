using CsCheck;

namespace SamplerGen.Generator.Tests.Densities;

/// <summary>Random bodies of a method of x, which have a value nearly everywhere and use all that the compiler reads.</summary>
internal static class RandomBodies
{
    /// <summary>What the bodies may call.</summary>
    public const string Helpers = """
        const double Third = 1.0 / 3;
        static readonly double Root = Math.Sqrt(2);
        static double Gain => 0.75;
        static double Soft(double a, double b = 2) { if (a > b) return b; a *= 0.5; return a - b; }
        """;

    /// <summary>Each <c>#</c> is an expression, and each <c>?</c> after a bracket a condition.</summary>
    private static readonly string[] Shapes =
    [
        "(# + #)", "(# - #)", "(# * #)", "(# * # * x)", "(# / (1.5 + Math.Abs(#)))", "(# / (x - 0.7))", "(-#)", "(# % 1.3)",
        "Math.Exp(Math.Sin(#))", "Math.Exp(-Math.Abs(#))", "(Math.Exp(x) * Math.Exp(-Math.Pow(#, 2)))",
        "Math.Log(0.2 + Math.Pow(#, 2))",
        "Math.Log10(1 + Math.Abs(#))", "Math.Log2(2 + Math.Cos(#))", "Math.Log(2 + Math.Sin(#), 3)", "Math.Sqrt(Math.Abs(#))",
        "Math.Cbrt(#)", "Math.Pow(#, 3)", "Math.Pow(1 + Math.Abs(#), -2.5)", "Math.Pow(2 + Math.Sin(#), Math.Cos(#))",
        "Math.Pow(Math.Sin(#), 71)", "Math.Sin(#)", "Math.Cos(#)", "Math.Tan(Math.Sin(#))", "Math.Atan(#)",
        "Math.Atan2(#, x + 0.1)",
        "Math.Asin(0.9 * Math.Sin(#))", "Math.Acos(0.9 * Math.Cos(#))", "Math.Sinh(Math.Atan(#))", "Math.Cosh(Math.Atan(#))",
        "Math.Tanh(#)", "Math.Asinh(#)", "Math.Acosh(1.1 + Math.Abs(#))", "Math.Atanh(0.9 * Math.Sin(#))", "Math.Max(#, #)",
        "Math.Min(#, #)", "Math.Clamp(#, -0.4, 1.1)", "Math.Floor(# + Step)", "Math.Ceiling(# + Step)", "Math.Round(# + Step)",
        "Math.Truncate(# + Step)", "Math.Sign(# + Step)", "Math.CopySign(#, x - 0.3)", "Math.FusedMultiplyAdd(#, #, #)",
        "((long)(3 * x + 0.1) / 2 % 3 + #)", "(((int)(5 * x) & 1) * #)", "Soft(#)", "Soft(b: #, a: #)", "((?) ? # : #)",
        "((# + Step) switch { < -1 => #, >= -1 and < 0.5 when (?) => #, var t => t })",
    ];

    private static readonly string[] Tests =
        ["# < # + Step", "# >= # + Step", "!(# <= Step) && x > -1", "# > Step || x is > 1 and not > 2",
            "(long)x == 1 ^ # != Step"];

    private static readonly string[] Bodies =
    [
        "return #;",
        "double y = #; if (?) y -= #; else { y *= #; x = y / 4; } return y + #;",
        "if (?) return #; double y; if (?) { if (?) return #; y = #; } else y = 2; return y * #;",
        "double Local(double t) => t * x; var y = #; switch (y + Step) { case < 0: y += #; break; default: return #; "
            + "case > 1: y = Local(y); break; } return y;",
    ];

    public static Gen<string> All => Gen.Int.Select(seed =>
    {
        var random = new Random(seed);
        string Any(string[] choices) => choices[random.Next(choices.Length)];

        // The step keeps a test from a tie, which rounding would decide.
        int names = 0;
        string Filled(string shape, int depth) => string.Concat(shape
            .Replace("(?)", $"({Any(Tests)})", StringComparison.Ordinal)
            .Replace("Step", "0.0137 * x + 0.0071", StringComparison.Ordinal)
            .Replace("var t => t", $"var t{++names} => t{names}", StringComparison.Ordinal)
            .Select(letter => letter != '#' ? $"{letter}"
                : random.Next(4) < depth ? Filled(Any(Shapes), depth - 1)
                : Any(["x", "x", "x", "(x - 1)", "(2.5 * x)", "(Third * x)", "Root", "Gain"])));
        return Filled(Any(Bodies), 3);
    });
}
