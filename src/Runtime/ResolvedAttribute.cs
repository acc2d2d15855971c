using System.ComponentModel;

namespace SamplerGen.CompilerServices;

/// <summary>
/// Records what an argument of <see cref="SamplerAttribute"/> meant in its source, for other assemblies that build on the
/// sampler. The argument itself keeps only the last word of a <c>nameof</c>, and only 53 bits of an integer.
/// </summary>
/// <param name="property">The property, or the empty string for the constructor's argument.</param>
/// <param name="index">The place in the property's array, or 0.</param>
/// <param name="meaning">The method or the integer.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Method, AllowMultiple = true, Inherited = false)]
public sealed class ResolvedAttribute(string property, int index, string meaning) : Attribute
{
    /// <summary>The property, or the empty string for the constructor's argument.</summary>
    public string Property => property;

    /// <summary>The place in the property's array, or 0.</summary>
    public int Index => index;

    /// <summary>
    /// A method's documentation id, with " in " and its assembly's name if that is another; an integer in decimal; or the
    /// empty string, for a number that was written as a double.
    /// </summary>
    public string Meaning => meaning;
}
