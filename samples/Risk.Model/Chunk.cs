using SamplerGen;

namespace Risk;

/// <summary>A numbered share of a simulation. It has a stream of its own, so it gives the same bits wherever it runs.</summary>
public readonly record struct Chunk(ulong Seed, long Number, int Years)
{
    public const int MostYears = 250_000;

    private const int Batch = 2048;

    public Summary Simulate()
    {
        var rng = new Rng(Seed, (ulong)Number);
        var summary = new Summary();
        var insured = new (double Property, double Liability, double Catastrophe)[Batch];
        double[] operational = new double[Batch];
        for (int done = 0; done < Years; done += Batch)
        {
            int count = Math.Min(Batch, Years - done);
            Portfolio.FillInsured(ref rng, insured.AsSpan(0, count));
            Portfolio.FillOperational(ref rng, operational.AsSpan(0, count));
            for (int i = 0; i < count; i++)
            {
                summary.AddYear([insured[i].Property, insured[i].Liability, insured[i].Catastrophe, operational[i]]);
            }
        }

        return summary;
    }
}
