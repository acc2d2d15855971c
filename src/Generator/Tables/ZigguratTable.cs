namespace SamplerGen.Generator.Tables;

/// <summary>A ziggurat under a unimodal density whose value at the mode is 1.</summary>
/// <param name="logDensity">The log-density at an offset from the mode.</param>
/// <param name="shape">Where the mode and the support are.</param>
internal sealed class ZigguratTable(Func<Value, Value> logDensity, PeakShape shape)
    : DensityTable(logDensity, "Ziggurat", 8 * (3 * ZigguratLayout.Slots + 2))
{
    private BuiltZiggurat? built;

    public PeakShape Shape => shape;

    public BuiltZiggurat Build(CancellationToken cancellation) =>
        built ??= ZigguratBuilder.Build(LogDensity, shape, cancellation);

    public override Value? Sample(ref TrialSource source) => Draw.Ziggurat(ref source, Build(CancellationToken.None));
}
