namespace SamplerGen.CompilerServices;

/// <summary>What the code that builds a ziggurat and the code that reads one agree on.</summary>
internal static class ZigguratLayout
{
    /// <summary>A word's low ten bits pick the layer, and its high 52 the point in it.</summary>
    public const int Layers = 1024;

    public const int LayerMask = Layers - 1;
}
