public static partial class Program
{
    [Sampler(Distribution.InCone)]
    private static partial void FillSpread(
        ref Rng rng, System.Numerics.Vector3 means, float angle, Span<System.Numerics.Vector3> directions);

    [Sampler(Distribution.OnMesh)]
    private static partial void FillSurface(
        ref Rng rng, ReadOnlySpan<System.Numerics.Vector2> points, ReadOnlySpan<int> indices, Span<double> places);

    private static void PrintEngineVectors()
    {
        var axis = new System.Numerics.Vector3(0.1f, -2, 0.7f);
        System.Numerics.Vector2[] corners = { new(0, 0), new(3, 0.1f), new(2, 2), new(-1, 0.7f) };
        int[] triangles = { 0, 1, 2, 0, 2, 3 };
        Print("EngineVectors cone", 1, Through(
            (ref Rng rng, Span<System.Numerics.Vector3> all) => FillSpread(ref rng, axis, 0.3f, all),
            v => (double)v.X + v.Y + v.Z));
        Print("EngineVectors mesh", 2, (ref Rng rng, Span<double> places) => FillSurface(ref rng, corners, triangles, places));
    }
}
