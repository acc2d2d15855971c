namespace SamplerGen.Generator.Tests.Vectors;

public sealed class FormTests
{
    [Fact]
    public void EveryFormOfALawGivesTheSameDraw()
    {
        UserProject project = UserProject.OfMembers("""
            [Sampler(Distribution.OnSphere)] private static partial (double, double) Tuple(ref Rng rng);
            [Sampler(Distribution.OnSphere)] private static partial System.Numerics.Complex Complex(ref Rng rng);
            [Sampler(Distribution.OnSphere)] private static partial System.Numerics.Vector2 Vector(ref Rng rng);
            [Sampler(Distribution.OnSphere)] private static partial double[] Array(ref Rng rng, int dimension);
            [Sampler(nameof(Tuple))] private static partial void Fill(ref Rng rng, Span<(float, float)> values);

            public static float[] Draw()
            {
                Rng a = new(1), b = a, c = a, d = a, e = a;
                var filled = new (float, float)[1];
                Fill(ref e, filled);
                return new[]
                {
                    (float)Tuple(ref a).Item2, (float)Complex(ref b).Imaginary, Vector(ref c).Y, (float)Array(ref d, 2)[1],
                    filled[0].Item2,
                };
            }
            """);
        Assert.InRange(Math.Abs(Assert.Single(project.Method<Func<float[]>>("Draw")().Distinct())), 1e-6, 1);
    }

    [Fact]
    public void APreparedFactorServesAThousandDimensions()
    {
        UserProject project = UserProject.OfMembers("""
            [Sampler(Distribution.MultivariateNormal)]
            private static partial void Fill(ref Rng rng, CovarianceFactor covariance, Span<double> values);

            public static void Walk(ref Rng rng, Span<double> values)
            {
                var covariance = new double[1000 * 1000];
                for (int k = 0; k < covariance.Length; k++) covariance[k] = 1 + Math.Min(k / 1000, k % 1000);
                Fill(ref rng, new CovarianceFactor(covariance), values);
            }
            """);

        // That covariance is a random walk's, whose steps are independent standard normals.
        double[][] walks = new Sample(project.Method<Drawer>("Walk"), 1000, 20, "").Rows;
        int steps = walks.Sum(walk => walk.Zip(walk.Skip(1)).Count(step => step.Second - step.First <= 1));
        Assert.True(Fit.IsPlausible(steps, 20 * 999, MathNet.Numerics.Distributions.Normal.CDF(0, 1, 1)));
    }
}
