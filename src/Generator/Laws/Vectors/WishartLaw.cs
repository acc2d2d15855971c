using SamplerGen.Generator.Laws.Matrices;

namespace SamplerGen.Generator.Laws.Vectors;

internal sealed class WishartLaw : Law
{
    public override LawPage Page => new(
        "A symmetric matrix, row after row, whose mean is DegreesOfFreedom times Covariance. For a whole DegreesOfFreedom it is "
            + "the sum of the outer products of that many normal vectors.",
        "Covariance = new[] { 1.0, 0.6, 0.6, 2.0 }, DegreesOfFreedom = 5",
        "Bartlett's decomposition: a triangle of normals with chi variates on its diagonal.",
        "Smith and Hocking (1972), Algorithm AS 53: Wishart variate generator")
    {
        Formula =
        [
            "f(x) = det(x)^((v - n - 1)/2)·exp(-trace(S⁻¹·x)/2)/(c·det(S)^(v/2)), for positive definite x",
            "c = 2^(v·n/2)·π^(n·(n - 1)/4)·Π[j = 0..n - 1] Γ((v - j)/2)",
            "S = Covariance, which has n rows; if it is singular, there is no density",
            "v = DegreesOfFreedom",
        ],
        Limits = Matrix.Limits + " With DegreesOfFreedom just above its bound, a draw is often singular to within rounding.",
        SciPy = "wishart(DegreesOfFreedom, Covariance)",
        MathNet = "Wishart(DegreesOfFreedom, Covariance)",
    };

    public override Parameter[] Parameters => Wisharts.Parameters;

    public override Outcome Describe(Arguments given)
    {
        Wisharts law = Wisharts.Read(given);
        Series Draw()
        {
            Matrix b = law.Scale(law.DrawTriangle(i => law.DrawChi(i, given)));
            return law.Symmetric((i, j) => Matrix.SumOfProducts(0, i, k => b[i, k], k => b[j, k]));
        }

        return new RandomVector(law.Order * law.Order, Draw, Interval.Line);
    }
}
