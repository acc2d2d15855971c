using System.Reflection;
using SamplerGen.Shader.Tests.Driver;

namespace SamplerGen.Shader.Tests;

/// <summary>One project, compiled once, with every form of sampler and every awkward name.</summary>
internal static class Forms
{
    /// <summary>The samplers of each include, which is declared in both languages.</summary>
    private static readonly Dictionary<string, string> Includes = new()
    {
        ["Empty"] = "",
        ["Placed"] = "Height Share Claim Between Wait Whole",
        ["Shifted"] = "Turn Held Late LateFloat Rank",
        ["Results"] = "Count Wide Coin Small Drop Precise Pair Long",
        ["Shapes"] = "Direction Spray Disc Box Scatter",
        ["Rough"] = "Cone SpanCone Fan Delay",
        ["Names"] = "@float length Rng_Next main Größe 雨 a__b Buffer",
        ["Overloads"] = "Roll",
        ["Namesakes"] = "Near.Jitter Far.Jitter",
        ["Again"] = "Height Count",
    };

    private static readonly Lazy<UserProject> Built = new(() => UserProject.Of(
        UserProject.Usings + "using System.Numerics;\n" + Samplers + $$"""
        public static partial class S
        {
            {{string.Concat(
                from include in Includes
                from language in new[] { "Glsl", "Hlsl" }
                let names = include.Value.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(name => $", nameof({name})")
                select $"[SamplerShader(ShaderLanguage.{language}{string.Concat(names)})] "
                    + $"public static partial string {include.Key}{language}();\n")}}
        }
        """));

    public static UserProject Project => Built.Value;

    public static IEnumerable<string> IncludeNames => Includes.Keys;

    private static string Samplers => """
        public enum Item { Sword = 7, Shield = -2, Potion = 100 }

        public static partial class S
        {
            [Sampler(Distribution.Normal, SINGLE)] public static partial float Height(ref Rng rng, float mean, float stdDev);
            [Sampler(Distribution.Beta, Alpha = 0.5, Beta = 0.5, SINGLE)]
            public static partial float Share(ref Rng rng, float location, float scale);
            [Sampler(Distribution.Pareto, Shape = 2.5, SINGLE)] public static partial float Claim(ref Rng rng, double scale);
            [Sampler(Distribution.Uniform, SINGLE)] public static partial float Between(ref Rng rng, float min, float max);
            [Sampler(Distribution.Normal, StdDev = 0.1, SINGLE)] public static partial float Wait(ref Rng rng, in float mean);
            [Sampler(Distribution.Normal, SINGLE)] public static partial float Whole(ref Rng rng, int mean);

            [Sampler(Distribution.VonMises, Kappa = 0.5, SINGLE)] public static partial float Turn(ref Rng rng, float mean);
            [Sampler(Distribution.Clamped, Of = nameof(Precise), Min = 0.1, Max = 0.7, SINGLE)]
            public static partial float Held(ref Rng rng, float location);
            [Sampler(Distribution.Poisson, Mean = 4, SINGLE)] public static partial int Late(ref Rng rng, int location);
            [Sampler(Distribution.Poisson, Mean = 4, SINGLE)] public static partial int LateFloat(ref Rng rng, float location);
            [Sampler(Distribution.Geometric, P = 1e-9, SINGLE)] public static partial float Rank(ref Rng rng, int location);

            [Sampler(Distribution.Poisson, Mean = 4, SINGLE)] public static partial int Count(ref Rng rng);
            [Sampler(Distribution.UniformInteger, Min = -2e9, Max = 2e9, SINGLE)] public static partial long Wide(ref Rng rng);
            [Sampler(Distribution.Bernoulli, P = 0.3, SINGLE)] public static partial bool Coin(ref Rng rng);
            [Sampler(Distribution.UniformInteger, Min = 0, Max = 255, SINGLE)] public static partial byte Small(ref Rng rng);
            [Sampler(Distribution.Categorical, Weights = new[] { 1.0, 2, 3 }, SINGLE)]
            public static partial Item Drop(ref Rng rng);
            [Sampler(Distribution.Normal, SINGLE)] public static partial double Precise(ref Rng rng);
            [Sampler(Distribution.OnSphere, SINGLE)] public static partial (float, float) Pair(ref Rng rng);
            [Sampler(Distribution.InBall, Dimension = 7, SINGLE)] public static partial float[] Long(ref Rng rng);

            [Sampler(Distribution.OnSphere, SINGLE)] public static partial Vector3 Direction(ref Rng rng, float radius);
            [Sampler(Distribution.InCone, Means = new[] { 0.0, 1, 1 }, Angle = 0.4, SINGLE)]
            public static partial Vector3 Spray(ref Rng rng);
            [Sampler(Distribution.InBall, InnerRadius = 0.5, SINGLE)] public static partial Vector2 Disc(ref Rng rng);
            [Sampler(Distribution.InBox, Points = new[] { 0.0, -1, 2, 0.1, 1, 1, 3, 0.3 }, SINGLE)]
            public static partial Vector4 Box(ref Rng rng);
            [Sampler(Distribution.MultivariateNormal, Covariance = new[] { 2.0, 1, 1, 3 }, SINGLE)]
            public static partial Vector2 Scatter(ref Rng rng, Vector2 means);

            [Sampler(Distribution.InCone, SINGLE)] public static partial Vector3 Cone(ref Rng rng, Vector3 means, float angle);
            [Sampler(Distribution.InCone, Angle = 2, SINGLE)] public static partial Vector3 SpanCone(ref Rng rng, float[] means);
            [Sampler(Distribution.InCone, SINGLE)] public static partial Vector2 Fan(ref Rng rng, Vector2 means, float angle);
            [Sampler(Distribution.Exponential, SINGLE)] public static partial float Delay(ref Rng rng, float rate);

            [Sampler(Distribution.Uniform, Max = 2, SINGLE)] public static partial float @float(ref Rng rng);
            [Sampler(Distribution.Uniform, Max = 3, SINGLE)] public static partial float length(ref Rng rng);
            [Sampler(Distribution.Uniform, Max = 4, SINGLE)] public static partial float Rng_Next(ref Rng rng);
            [Sampler(Distribution.Uniform, Max = 5, SINGLE)] public static partial float main(ref Rng rng);
            [Sampler(Distribution.Uniform, Max = 6, SINGLE)] public static partial float Größe(ref Rng rng);
            [Sampler(Distribution.Uniform, Max = 7, SINGLE)] public static partial float 雨(ref Rng 雲);
            [Sampler(Distribution.Uniform, Max = 8, SINGLE)] public static partial float a__b(ref Rng rng);
            [Sampler(Distribution.Uniform, Max = 9, SINGLE)] public static partial float Buffer(ref Rng rng);

            [Sampler(Distribution.Uniform, Max = 3, SINGLE)] public static partial float Roll(Random random);
            [Sampler(Distribution.Uniform, Max = 2, SINGLE)] public static partial float Roll(ref Rng rng);
            [Sampler(Distribution.Uniform, Max = 2, SINGLE)] public static partial float Roll();
            [Sampler(Distribution.Uniform, Max = 2, SINGLE)] public static partial void Roll(ref Rng rng, Span<float> values);
            [Sampler(Distribution.Uniform, SINGLE)] public static partial float Roll(ref Rng rng, float max);
            [Sampler(Distribution.Uniform)] public static partial double Roll(ref Rng rng, double min, double max);
        }

        public static partial class Near
        {
            [Sampler(Distribution.Uniform, Max = 2, SINGLE)] public static partial float Jitter(ref Rng rng);
        }

        public static partial class Far
        {
            [Sampler(Distribution.Uniform, Max = 50, SINGLE)] public static partial float Jitter(ref Rng rng);
        }

        """.Replace("SINGLE", "Accuracy = Accuracy.SinglePrecision", StringComparison.Ordinal);

    public static string Text(string include, Target target) =>
        Project.Method<Func<string>>(include + (target == Target.Hlsl ? "Hlsl" : "Glsl"))();

    /// <summary>A call of the overload that takes an Rng and that many arguments. A dot may put a type before its name.</summary>
    public static Call Call(string name, params object[] arguments)
    {
        string[] path = ["S", .. name.Split('.')];
        MethodInfo method = Project.Assembly.GetType(path[^2])!.GetMethods().Single(each =>
            each.Name == path[^1] && each.ReturnType != typeof(void)
            && each.GetParameters() is [{ ParameterType.IsByRef: true }, .. var rest] && rest.Length == arguments.Length);
        return new Call(name, method, arguments);
    }
}
