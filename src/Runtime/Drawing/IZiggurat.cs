using System.ComponentModel;

namespace SamplerGen.CompilerServices;

/// <summary>
/// Layers of equal area that cover a unimodal density whose peak is 1. The layers right of the mode come first, from the
/// ground up, then a NaN width, then those on the left with negative widths. Unused layers have NaN widths.
/// </summary>
/// <remarks>An empty struct implements this, so that each table gets its own code and Burst sees direct array reads.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IZiggurat : IDensity
{
    /// <summary>Whether each layer also stands for its mirror image.</summary>
    bool IsSymmetric { get; }

    /// <summary>The area of every layer.</summary>
    double Area { get; }

    /// <summary>The 1,025 widths.</summary>
    double[] Widths { get; }

    /// <summary>The signed width of a layer. The layer is wholly under the density out to the next one's width.</summary>
    double Width(int layer);

    /// <summary>The height at which a layer starts.</summary>
    double Floor(int layer);
}
