using SamplerGen.Generator.Tables;

namespace SamplerGen.Generator.Graph;

/// <summary>Runs a recipe inside the compiler. Its draws become constants from a fixed stream, so all of it folds.</summary>
/// <param name="mostDraws">Past this many draws they stop folding, which ends the trial.</param>
internal sealed class Trial(int mostDraws)
{
    /// <summary>A recipe that makes a new table for each draw is too slow to try.</summary>
    private const int MostZiggurats = 8;

    private readonly Dictionary<ZigguratTable, ZigguratLayers> ziggurats = [];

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
        "Ziggurat" when function.Table is ZigguratTable table && ziggurats.Count < MostZiggurats => Under(table),
        _ => (Value?)null,
    };

    /// <summary>Plain rejection from a ziggurat's layers. An unused layer's width is NaN, which rejects.</summary>
    private Value Under(ZigguratTable table)
    {
        if (!ziggurats.TryGetValue(table, out ZigguratLayers? layers))
        {
            ziggurats[table] = layers = ZigguratBuilder.Build(table, CancellationToken.None);
        }

        while (true)
        {
            int layer = (int)(NextUniform().Real * ZigguratLayout.Layers);
            double width = layers.Widths[layer], offset = NextUniform().Real * width;
            double height = layers.Floors[layer] + NextUniform().Real * layers.Area / Math.Abs(width);
            if (!double.IsNaN(width) && Maths.Log(height) < table.LogDensity(offset))
            {
                return table.IsSymmetric && NextUniform().Real < 0.5 ? -offset : offset;
            }
        }
    }

    // The high bits of Knuth's 64-bit congruential generator are ample for a count.
    private Value NextUniform()
    {
        state = unchecked(state * 6364136223846793005 + 1442695040888963407);
        return ((long)(state >> 12) + 0.5) / (1L << 52);
    }
}
