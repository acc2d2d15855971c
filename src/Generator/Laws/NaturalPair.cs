namespace SamplerGen.Generator.Laws;

/// <summary>Two parameters, such as <c>Mean</c> and <c>StdDev</c>, that together stand in for a law's own.</summary>
/// <param name="First">One of the pair.</param>
/// <param name="Second">The other.</param>
/// <param name="Replaced">The law's own parameters, none of which may be given with the pair.</param>
/// <param name="Derive">Checks the pair, and calls <see cref="Arguments.Derive"/> for what the law reads.</param>
internal sealed record NaturalPair(Parameter First, Parameter Second, Key[] Replaced, Action<Arguments> Derive)
{
    public Parameter[] Parameters => [First with { IsOptional = true }, Second with { IsOptional = true }];

    public override string ToString() => $"{First.Name} with {Second.Name}";
}
