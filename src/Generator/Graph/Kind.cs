namespace SamplerGen.Generator.Graph;

/// <summary>The type of a <see cref="Value"/>. A printer decides what its language calls each.</summary>
internal enum Kind
{
    Real,
    Integer,
    Mask,
    Reals,
    Integers,
    Text,

    /// <summary>An exact fraction.</summary>
    Fraction,

    /// <summary>A list of exact fractions or of integers, which is only passed on.</summary>
    Fractions,

    /// <summary>An object of the runtime, whose class is the home of the intrinsic that made it.</summary>
    Prepared,

    /// <summary>Anything else that is only measured, indexed or passed on, such as a list of floats.</summary>
    Opaque,

    /// <summary>What a statement yields.</summary>
    Nothing,

    /// <summary>A float of a single-precision draw. See <see cref="Float32"/>.</summary>
    Single,

    /// <summary>32 bits of a single-precision draw. See <see cref="Word32"/>.</summary>
    Word,
}

internal static class Kinds
{
    extension(Kind kind)
    {
        public bool IsNumber => kind is Kind.Real or Kind.Integer;

        /// <summary>The kind of a list's elements, or null for what is no list of numbers.</summary>
        public Kind? Element => kind switch { Kind.Reals => Kind.Real, Kind.Integers => Kind.Integer, _ => null };

        public Kind List => kind == Kind.Integer ? Kind.Integers : Kind.Reals;
    }
}
