namespace SamplerGen.Generator.Laws.Families;

/// <summary>The parts that the families' reference pages are built from.</summary>
internal static class ExampleParts
{
    public static string Life => Sampler("Life", "Weibull, Shape = 1.5");

    public static string Noise => Sampler("Noise", "Normal");

    public static string Wait => Sampler("Wait", "Gamma, Shape = 2.5");

    public static string Tries => Sampler("Tries", "ZeroTruncatedPoisson, Lambda = 3", "long");

    public static string Sampler(string name, string law, string type = "double") =>
        $"[Sampler(Distribution.{law})] private static partial {type} {name}(ref Rng rng);";

    public static string Function(string name, string body) => $"private static double {name}(double x) => {body};";
}
