using SamplerGen.Generator.Laws.Matrices;
using SamplerGen.Generator.Laws.Numerics;

namespace SamplerGen.Generator.Laws.Vectors;

internal sealed class InverseWishartLaw : Law
{
    public override LawPage Page => new(
        "A symmetric n×n matrix, row after row, whose inverse is Wishart with the inverse of Covariance as its scale. "
            + "Its mean is Covariance/(DegreesOfFreedom - n - 1), where that divisor is positive.",
        "Covariance = new[] { 1.0, 0.6, 0.6, 2.0 }, DegreesOfFreedom = 6",
        "Bartlett's decomposition in reverse order, so that only a triangle is inverted, and Covariance never is.",
        "Axen (2023), Efficiently generating inverse-Wishart matrices and their Cholesky factors")
    {
        Formula =
        [
            "f(x) = det(S)^(v/2)·det(x)^(-(v + n + 1)/2)·exp(-trace(S·x⁻¹)/2)/c, for positive definite x",
            "c = 2^(v·n/2)·π^(n·(n - 1)/4)·Π[j = 0..n - 1] Γ((v - j)/2)",
            "S = Covariance; if it is singular, there is no density",
            "v = DegreesOfFreedom",
        ],
        Limits = Matrix.Limits
            + " With DegreesOfFreedom just above its bound, entries are often beyond the doubles, and are infinite.",
        SciPy = "invwishart(DegreesOfFreedom, Covariance)",
        MathNet = "InverseWishart(DegreesOfFreedom, Covariance)",
    };

    public override Parameter[] Parameters => Wisharts.Parameters;

    public override Outcome Describe(Arguments given)
    {
        Wisharts law = Wisharts.Read(given);
        Value n = law.Order;
        Series Draw()
        {
            // The first chi variate may underflow. It divides only the inverse's first column, so it is applied last.
            Magnitude first = Magnitude.Of(0.5) / Magnitude.DrawGamma(law.Shape(n - 1), given);
            Matrix triangle = law.DrawTriangle(i => Choose(i > 0, () => law.DrawChi(n - 1 - i, given), () => 1.0));
            Series inverse = CallInto(Intrinsics.InvertTriangle, n * n, triangle.Entries.Span, n);
            Matrix b = law.Scale(new Matrix(inverse.Named("inverse"), n));
            return law.Symmetric((i, j) =>
                Plus(first.Scale(Times(b[i, 0], b[j, 0])), Matrix.SumOfProducts(1, i, k => b[i, k], k => b[j, k])));
        }

        return new RandomVector(n * n, Draw, Interval.Line);
    }
}
