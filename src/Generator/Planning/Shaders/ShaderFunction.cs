using SamplerGen.Generator.Parsing;

namespace SamplerGen.Generator.Planning.Shaders;

/// <summary>A shader include that is ready to print.</summary>
internal sealed record ShaderPlan(ShaderLanguage Language, IReadOnlyList<ShaderFunction> Functions)
{
    /// <summary>The most constants that Direct3D lets one shader hold: 4,096 rows of 16 bytes.</summary>
    public const int MostBytesInUse = 4096 * 16;

    /// <summary>The text of the tables is several times their size, and all of an assembly's strings must fit in 16 MB.</summary>
    public const int MostBytes = 8 * MostBytesInUse;

    public IReadOnlyList<NarrowTable> Tables { get; } = [.. Distinct(Functions.SelectMany(function => function.Tables))];

    public long Bytes => BytesOf(Tables);

    /// <summary>One of each set of tables that have the same entries.</summary>
    public static IEnumerable<NarrowTable> Distinct(IEnumerable<NarrowTable> tables) =>
        tables.Distinct().GroupBy(NameOf, (_, equal) => equal.First());

    public static string NameOf(NarrowTable table) =>
        $"{table.Title}_{StableHash.Of(table.Words.Select(word => (long)word).Append((long)table.Element))}";

    /// <summary>The size of tables whose entries are in rows of four.</summary>
    public static long BytesOf(IEnumerable<NarrowTable> tables) => tables.Sum(table => (table.Bytes + 15) / 16 * 16);
}

/// <summary>A sampler's draw, with every value a float, a word or a mask.</summary>
/// <param name="Sampler">Where it came from.</param>
/// <param name="Summary">A sentence that says what it draws.</param>
/// <param name="Parameters">Its run-time parameters. A list has a component for each element.</param>
/// <param name="Draws">The words that it takes from the generator, in order.</param>
/// <param name="Results">A value for each component of the result. A word stands for a signed integer.</param>
/// <param name="IsExact">Whether it gives the bits that C# gives, or only nearly the same numbers.</param>
internal sealed record ShaderFunction(
    ShaderSampler Sampler,
    string Summary,
    IReadOnlyList<MethodParameter> Parameters,
    IReadOnlyList<Value> Draws,
    IReadOnlyList<Value> Results,
    bool IsExact)
{
    public IReadOnlyList<NarrowTable> Tables { get; } =
        [.. ShaderPlan.Distinct(Walk.Reachable(Results).OfType<TableEntry>().Select(entry => entry.Table))];
}

/// <summary>What a GPU computes only to within a few bits. All but the first are its functions of the same name.</summary>
internal enum RoughOperator
{
    Divide,
    Sqrt,
    Exp,
}

internal sealed class RoughOperation(RoughOperator op, Value[] operands) : Node(Kind.Single, Scope.Of(operands), operands)
{
    public RoughOperator Operator => op;
}
