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
    public void EachComponentKeepsItsMarginalsTypeAndRange()
    {
        UserProject project = UserProject.OfMembers("""
            [Sampler(Distribution.Poisson, Mean = 4)] private static partial int Claims(ref Rng rng);
            [Sampler(Distribution.Uniform, Min = 1, Max = 1.0000002384185791)] private static partial double Narrow(ref Rng rng);

            [Sampler(Distribution.FrankCopula, Theta = 3, Marginals = new[] { nameof(Claims), nameof(Narrow) })]
            private static partial (int, float) Pair(ref Rng rng);

            public static void Fill(ref Rng rng, Span<double> values)
            {
                for (int i = 0; i < values.Length; i += 2) (values[i], values[i + 1]) = Pair(ref rng);
            }
            """);

        // Max is the second float above 1, which plain rounding would give a quarter of the time.
        new Sample(project.Method<Drawer>("Fill"), 2, 1000, "Pair").AssertAlways(row => row[1] is 1 or 1 + 1.0 / (1 << 23));
    }

    [Fact]
    public void AVectorMayHaveOneComponent() =>
        Sample.Of("VonMisesFisher, Means = new[] { -2.0 }, Kappa = 0.5", 1).AssertChance(1 / (1 + Math.E), row => row[0] == 1);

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
