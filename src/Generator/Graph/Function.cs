using SamplerGen.Generator.Tables;

namespace SamplerGen.Generator.Graph;

/// <summary>A static method that generated code can call.</summary>
/// <param name="Owner">A class in <c>SamplerGen.CompilerServices</c>, or a fully qualified type of the user's.</param>
/// <param name="Name">The method's name.</param>
/// <param name="Result">What it returns; for <see cref="Recipe.CallInto"/>, the span that it fills.</param>
internal sealed record Function(string Owner, string Name, Kind Result)
{
    /// <summary>The name that stands for the owner's constructor.</summary>
    public const string Constructor = "new";

    /// <summary>It is the user's, and not the runtime's.</summary>
    public bool IsUsers => Owner.Contains("::");

    /// <summary>It has overloads for vectors.</summary>
    public bool IsLanewise { get; init; }

    /// <summary>Its first parameter is <c>ref TSource</c>, and it draws from it.</summary>
    public bool IsRandom { get; init; }

    /// <summary>It is random, and has an overload that takes <c>ref Lanes</c> first and a block to fill last.</summary>
    public bool FillsBlocks { get; init; }

    /// <summary>A table that is passed, as an empty struct, before the other arguments.</summary>
    public Table? Table { get; init; }
}
