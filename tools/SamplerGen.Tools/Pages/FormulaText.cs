using System.Text.RegularExpressions;
using SamplerGen.Generator.Laws;

namespace SamplerGen.Tools.Pages;

/// <summary>The sentences that go with a law's formula, which would be the same for many laws.</summary>
internal static class FormulaText
{
    private static readonly (string Pattern, string Meaning)[] Symbols =
    [
        (@"\bX\b", "X is a value of the law."),
        (@"\bf\(", "f is the density."),
        (@"\bp\(", "p is the probability of a value."),
        (@"\bF\(", "F is the distribution function."),
        (@"\bC\(", "C(u) is the probability that every component is at most its entry in u, before any Marginals."),
        (@"\bcf\(", "cf is the characteristic function, the mean of exp(i·t·x) over the values x."),
        (@"\bL\(", "L is the Laplace transform, the mean of exp(-s·x) over the values x."),
        (@"\bf_", "f_Name is the density of Name."),
        (@"\bp_", "p_Name is the probability of a value of Name."),
        (@"\bF_", "F_Name is the distribution function of Name."),
        (@"\bQ_", "Q_Name is the quantile function of Name."),
        (@"\bG\(", "G(a) is an independent gamma variate of shape a and scale 1."),
        ("φ", "φ is the standard normal density."),
        ("Φ", "Φ is the standard normal distribution function."),
        ("Γ", "Γ is the gamma function."),
        (@"\bB\(", "B is the beta function."),
        (@"\bI\(", "I(a, x) is the modified Bessel function of the first kind, of order a."),
        (@"\bK\(", "K(a, x) is the modified Bessel function of the second kind, of order a."),
        ("ζ", "ζ is Riemann's zeta function."),
        (@"\bchoose\(", "choose is the binomial coefficient."),
        ("Σ", "Σ sums what follows it, over the index in brackets."),
        ("Π", "Π multiplies what follows it, over the index in brackets."),
        ("′", "A prime (′) marks a transpose."),
    ];

    /// <summary>What the symbols in the formula stand for.</summary>
    public static string Legend(Law law) => string.Join(
        " ",
        Symbols.Where(symbol => law.Page.Formula.Any(line => Regex.IsMatch(line, symbol.Pattern)))
            .Select(symbol => symbol.Meaning));

    /// <summary>How <c>Location</c> and <c>Scale</c> enter, if the law has them and its formula leaves them out.</summary>
    public static string? LocationAndScale(Law law) =>
        law.Parameters.Any(parameter => parameter.Name == "Location")
            && !law.Page.Formula.Any(line => line.Contains("Location", StringComparison.Ordinal))
            ? "The formula is for Location 0 and Scale 1. A value x of it is returned as Location + Scale·x."
            : null;
}
