namespace SamplerGen;

/// <summary>What arithmetic a sampler may use.</summary>
public enum Accuracy
{
    /// <summary>Double-precision arithmetic. This is the default, and the fastest.</summary>
    FloatingPoint = 0,

    /// <summary>Random bits and integers alone: a discrete law is exact, and a continuous one is within 2^-Precision.</summary>
    ErrorBounded = 1,
}
