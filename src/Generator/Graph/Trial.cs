namespace SamplerGen.Generator.Graph;

/// <summary>Runs a recipe inside the compiler. Its draws become constants from a fixed stream, so all of it folds.</summary>
/// <param name="mostDraws">Past this many draws they stop folding, which ends the trial.</param>
internal sealed class Trial(int mostDraws)
{
    private ulong state = 1;
    private int draws;

    /// <summary>Whether a random condition holds that often in so many runs; null if it does not fold.</summary>
    public static bool? Hits(Func<Value> condition, int runs, int enough, int mostDraws = 1_000_000)
    {
        using GraphBuilder graph = GraphBuilder.Current.For(new Trial(mostDraws));
        for (int run = 0, hits = 0; hits < enough; run++)
        {
            graph.ThrowIfCancelled();
            Value holds = condition();
            if (!holds.IsConstant || run == runs)
            {
                return holds.IsConstant ? false : null;
            }

            hits += holds.IsTrue ? 1 : 0;
        }

        return true;
    }

    /// <summary>A value of a random primitive, or null for one that only the runtime can draw.</summary>
    public Value? Draw(Function function) => function.Owner != "Draw" || ++draws > mostDraws ? (Value?)null : function.Name switch
    {
        "Uniform" => NextUniform(),
        "Normal" => NormalQuantile(NextUniform()),
        "Exponential" => -Log(NextUniform()),
        "Bits" => ToInteger(NextUniform() * (double)RandomBitsCount),
        _ => (Value?)null,
    };

    // The high bits of Knuth's 64-bit congruential generator are ample for a count.
    private Value NextUniform()
    {
        state = unchecked(state * 6364136223846793005 + 1442695040888963407);
        return ((long)(state >> 12) + 0.5) / (1L << 52);
    }
}
