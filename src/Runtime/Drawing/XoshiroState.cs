namespace SamplerGen.CompilerServices;

/// <summary>
/// The words of a vector of generators, named as <see cref="Rng"/> names its own. As one struct they take one address, and
/// not four.
/// </summary>
internal struct XoshiroState<T>(T s0, T s1, T s2, T s3)
    where T : struct
{
    public T S0 = s0, S1 = s1, S2 = s2, S3 = s3;
}
