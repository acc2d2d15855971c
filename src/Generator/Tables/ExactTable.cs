namespace SamplerGen.Generator.Tables;

/// <summary>An error-bounded sampler with constant parameters, which is prepared once.</summary>
/// <param name="prepared">The call that prepares it.</param>
/// <param name="drawsFractions">Whether it yields fractions, and not integers.</param>
/// <param name="derivedBytes">The size of what the runtime derives from its arrays.</param>
internal sealed class ExactTable(Value prepared, bool drawsFractions, long derivedBytes)
    : Table(((Invocation)prepared.Node!).Function.Home.ToString(), ArraysIn(prepared).Sum(BytesOf) + derivedBytes)
{
    public Value Prepared => prepared;

    public bool DrawsFractions => drawsFractions;

    public IEnumerable<Literal> Arrays => ArraysIn(prepared);

    private static IEnumerable<Literal> ArraysIn(Value value) =>
        Walk.Reachable([value]).OfType<Literal>().Where(literal => literal.Constant is Array);

    private static long BytesOf(Literal array) => Buffer.ByteLength((Array)array.Constant);
}
