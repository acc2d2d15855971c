namespace SamplerGen.Generator.Tables;

/// <summary>Walker's table for some weights.</summary>
internal sealed class AliasTable(double[] weights) : Table("Alias", 8 * AliasMethod.Columns(weights.Length))
{
    private long[]? entries;

    public IReadOnlyList<double> Weights => weights;

    public long[] Entries => entries ??= AliasMethod.Build(weights);

    public override Value? Sample(ref TrialSource source) => Draw.Alias<TrialSource>(ref source, Entries);
}
