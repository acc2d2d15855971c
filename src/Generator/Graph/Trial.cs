namespace SamplerGen.Generator.Graph;

/// <summary>Estimates a chance that no formula gives, by running a recipe inside the compiler.</summary>
internal static class Trial
{
    /// <summary>Whether a random condition holds that often in so many runs; null if the compiler cannot tell.</summary>
    /// <param name="condition">The recipe.</param>
    /// <param name="runs">How often to run it.</param>
    /// <param name="enough">How often it must hold.</param>
    /// <param name="drawsInARun">How many draws a run may make, on average.</param>
    public static bool? Hits(Func<Value> condition, int runs, int enough, int drawsInARun)
    {
        GraphBuilder graph = GraphBuilder.Current;
        Value holds = graph.Aside(condition);
        if (Walk.Everything([holds]).Exists(node => node is CountedLoop { IsOfAnyLength: true }))
        {
            return null;
        }

        var interpreter = new Interpreter((long)runs * drawsInARun);
        int hits = 0;
        for (int run = 0; run < runs && hits < enough; run++)
        {
            graph.ThrowIfCancelled();
            if (interpreter.Run(holds) is not { } result)
            {
                return null;
            }

            hits += result.IsTrue ? 1 : 0;
        }

        return hits == enough;
    }
}
