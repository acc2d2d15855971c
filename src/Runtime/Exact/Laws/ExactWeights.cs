using System.ComponentModel;

namespace SamplerGen.CompilerServices;

/// <summary>The weights of an exact choice. Those that the compiler tabulated are converted only if a draw needs them.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ExactWeights
{
    private readonly double[] constants = [];
    private IntegerWeights? integers;

    /// <summary>Keeps weights that the compiler has checked.</summary>
    public ExactWeights(double[] constants) => this.constants = constants;

    /// <summary>Checks a run-time argument.</summary>
    public ExactWeights(ReadOnlySpan<Ratio> weights, string name) => integers = new(weights.ToArray(), name);

    /// <summary>Checks a run-time argument.</summary>
    public ExactWeights(ReadOnlySpan<double> weights, string name)
        : this(Array.ConvertAll(weights.ToArray(), weight => ExactArgument.Read(weight, name)), name)
    {
    }

    /// <summary>Checks a run-time argument.</summary>
    public ExactWeights(ReadOnlySpan<long> weights, string name)
        : this(Array.ConvertAll(weights.ToArray(), weight => (Ratio)weight), name)
    {
    }

    internal int Count => integers?.Values.Length ?? constants.Length;

    internal IntegerWeights Integers => integers ??= new(Array.ConvertAll(constants, Ratio.Simplest), "weights");
}
