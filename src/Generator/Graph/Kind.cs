namespace SamplerGen.Generator.Graph;

/// <summary>
/// The type of a <see cref="Value"/>. Beyond the ones here, any type that runtime calls pass along can be named.
/// </summary>
internal sealed record Kind(string TypeName, Kind? Element = null)
{
    public static readonly Kind Real = new("double");
    public static readonly Kind Integer = new("long");
    public static readonly Kind Mask = new("bool");
    public static readonly Kind Text = new("string");
    public static readonly Kind Statement = new("void");
    public static readonly Kind Reals = new("global::System.ReadOnlySpan<double>", Real);
    public static readonly Kind Integers = new("global::System.ReadOnlySpan<long>", Integer);

    public bool IsNumber => ReferenceEquals(this, Real) || ReferenceEquals(this, Integer);

    public static Kind ArrayOf(Kind element) => element == Integer ? Integers : Reals;
}
