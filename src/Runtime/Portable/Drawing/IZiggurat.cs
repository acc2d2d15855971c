using System.ComponentModel;

namespace SamplerGen.CompilerServices;

/// <summary>
/// A ziggurat whose layers lie wholly under a unimodal density (McFarland, 2016), so that a point in one needs no test. It
/// is 1,025 corners, each an offset from the mode and a height relative to the mode's, and a word picks one of 1,024 slots.
/// </summary>
/// <remarks>
/// From <see cref="FirstLayer"/> on, a slot is a layer, which reaches from the mode to its corner. All have one area. The
/// slots before those stand together for the rest of the density, which is covered by boxes. Box k has corners k and k + 1,
/// and the alias table picks it in proportion to its area, or never if the two only happen to be neighbours. Box 0 is
/// always rejected, and holds the area that the others leave over.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IZiggurat : IDensity, IAliasTable
{
    /// <summary>What the offsets are added to.</summary>
    double Mode { get; }

    /// <summary>Whether each layer and box also stands for its mirror image.</summary>
    bool IsSymmetric { get; }

    /// <summary>The first slot that is a layer.</summary>
    int FirstLayer { get; }

    /// <summary>The offsets of all the corners.</summary>
    double[] Edges { get; }

    /// <summary>The offset of a corner.</summary>
    double Edge(int corner);

    /// <summary>The height of a corner.</summary>
    double Height(int corner);
}
