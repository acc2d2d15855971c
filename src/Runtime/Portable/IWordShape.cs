namespace SamplerGen.CompilerServices;

/// <summary>What a block of random words is turned into. It is a type so that the JIT specialises the loop.</summary>
internal interface IWordShape
{
    bool IsUniform { get; }

    int Shift { get; }
}
