namespace SamplerGen;

/// <summary>A source of random bits that samplers can draw from. Pass a struct by <c>ref</c>.</summary>
public interface IRandomSource
{
    /// <summary>Returns 64 bits, each independent and equally likely to be 0 or 1.</summary>
    ulong NextUInt64();
}
