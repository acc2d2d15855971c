namespace SamplerGen.Generator.Tables;

/// <summary>The polynomials of a constant law's quantile. Planning needs none of them, so they are fitted last.</summary>
/// <param name="source">The function, which folds a recipe.</param>
/// <param name="fingerprint">A hash of all that the function and its support depend on.</param>
internal sealed class QuantileTable(QuantileSource source, string fingerprint) : Table("Quantiles", 8 * PiecewiseQuantile.Length)
{
    public QuantileSource Source => source;

    public string Fingerprint => fingerprint;

    public QuantileFit Build(CancellationToken cancellation)
    {
        // A recipe may leave nodes and remarks behind, even on constants.
        double Invert(double below, double above, double guess, double precision)
        {
            using var graph = new GraphBuilder(cancellation);
            return source.Invert(below, above, guess, precision);
        }

        return QuantileBuilder.Build(source with { Invert = Invert }, cancellation);
    }
}
