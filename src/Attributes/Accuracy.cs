namespace SamplerGen;

/// <summary>What arithmetic a sampler may use.</summary>
public enum Accuracy
{
    /// <summary>Double-precision arithmetic. This is the default.</summary>
    FloatingPoint = 0,

    /// <summary>Random bits and integers alone: a discrete law is exact, and a continuous one is within 2^-Precision.</summary>
    ErrorBounded = 1,

    /// <summary>
    /// Float arithmetic on 32 random bits a value, for a law of constant shape. Its distribution function is within 2^-21.
    /// </summary>
    SinglePrecision = 2,
}
