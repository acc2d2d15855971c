using System.ComponentModel;

namespace SamplerGen.CompilerServices;

/// <summary>A table that the compiler made with <see cref="AliasMethod"/>.</summary>
/// <remarks>An empty struct implements this, so that each table gets its own code and Burst sees direct array reads.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IAliasTable
{
    /// <summary>How many entries there are: a power of two.</summary>
    int Columns { get; }

    /// <summary>All the entries.</summary>
    long[] Entries { get; }

    /// <summary>One entry.</summary>
    long Entry(int column);
}
