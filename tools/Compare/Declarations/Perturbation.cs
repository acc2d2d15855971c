namespace SamplerGen.Compare.Declarations;

/// <summary>Moves a property's numbers, mostly to others that its law accepts.</summary>
internal static class Perturbation
{
    // Larger integers would overflow a property, or make an urn too slow.
    private const double GreatestMovedInteger = 1e8;

    /// <summary>Multiplies each number, or a probability's odds, by up to exp(<paramref name="spread"/>) either way.</summary>
    public static Numbers Move(this Dice dice, Numbers property, double spread)
    {
        double Factor() => Math.Exp(dice.Between(-spread, spread));
        double common = Factor();
        string Moved(string literal)
        {
            double x = Literal.Value(literal);
            double moved = property.Name switch
            {
                "Dimension" or "Bits" or "Base" or "Min" or "Max" or "Mode" or "Points" => x,
                _ when property.IsInteger && Math.Abs(x) > GreatestMovedInteger => x,
                "Covariance" or "Covariance2" => x * Math.Pow(2, Math.Round(Math.Log2(common))),
                "Location" or "Mu" or "Mean" when x == 0 => dice.Between(-spread, spread),
                "P" or "Correlation" or "Spearman" or "Eta" when Math.Abs(x) <= 1 =>
                    x * common / (1 + (Math.Abs(x) * (common - 1))),
                _ => x * Factor(),
            };
            return moved == x || !double.IsFinite(moved)
                ? literal
                : Literal.Of(moved, property.IsInteger, property.Name.StartsWith("Cov", StringComparison.Ordinal) ? 17 : 4);
        }

        return property with { Literals = Array.ConvertAll(property.Literals, Moved) };
    }
}
