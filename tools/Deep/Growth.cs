namespace SamplerGen.Deep;

/// <summary>The processor time and the allocation of a whole compilation, at a usual size and at a greater one.</summary>
internal static class Growth
{
    public static void Report()
    {
        (string Name, string Members)[] projects =
        [
            ("10,000 weights", Weights(10_000)),
            ("100,000 weights", Weights(100_000)),
            ("100×100 covariance", Covariance(100)),
            ("300×300 covariance", Covariance(300)),
            ("4 levels of a mixture that uses its part twice", Doubled(4)),
            ("8 levels of it", Doubled(8)),
            ("5 nested mixtures with run-time bounds", Bounded(5)),
            ("10 of them", Bounded(10)),
        ];

        // The first builds pay for compiling the compiler.
        Measure(projects[0].Members);
        Measure(projects[2].Members);
        Console.WriteLine("| Declaration | Processor time | Allocated |\n|---|---:|---:|");
        foreach ((string name, string members) in projects)
        {
            (double seconds, long bytes) = Enumerable.Range(0, 2).Min(_ => Measure(members));
            Console.WriteLine($"| {name} | {seconds:F2} s | {bytes / 1e6:F0} MB |");
        }
    }

    private static string Weights(int count) =>
        $"[Sampler(Distribution.Categorical, Weights = {List(count, i => 1 + Math.Sqrt(i))})]"
        + "public static partial int One(ref Rng rng);";

    private static string Covariance(int order) =>
        "[Sampler(Distribution.MultivariateNormal, "
        + $"Covariance = {List(order * order, i => 1 / (1.0 + Math.Abs(i / order - i % order)))})]"
        + "public static partial double[] One(ref Rng rng);";

    private static string Doubled(int levels) => Nested("Gamma", levels, "double shape", below => $"{below}, {below}");

    private static string Bounded(int levels) =>
        "[Sampler(Distribution.Exponential)] public static partial double Other(ref Rng rng);\n#pragma warning disable SMPL108\n"
        + Nested("Normal", levels, "double min, double max", below => $"{below}, nameof(Other)");

    private static string Nested(string leaf, int levels, string parameters, Func<string, string> components)
    {
        string Law(int level) => level == 0 ? leaf : $"Mixture, Components = new[] {{ {components($"nameof(L{level - 1})")} }}";

        return string.Concat(Enumerable.Range(0, levels + 1).Select(level =>
            $"[Sampler(Distribution.{Law(level)})] public static partial double L{level}(ref Rng rng, {parameters});"));
    }

    private static string List(int count, Func<int, double> entry) =>
        $"new double[] {{ {string.Join(", ", Enumerable.Range(0, count).Select(entry))} }}";

    private static (double Seconds, long Bytes) Measure(string members)
    {
        GC.Collect();
        (TimeSpan time, long bytes) = (Environment.CpuUsage.TotalTime, GC.GetTotalAllocatedBytes());
        UserProject project = UserProject.OfMembers(members);
        Assert.Empty(project.DiagnoseAsync().GetAwaiter().GetResult());
        project.Emit();
        return ((Environment.CpuUsage.TotalTime - time).TotalSeconds, GC.GetTotalAllocatedBytes() - bytes);
    }
}
