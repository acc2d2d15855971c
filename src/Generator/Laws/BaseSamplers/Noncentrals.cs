namespace SamplerGen.Generator.Laws.BaseSamplers;

/// <summary>Sums of squares of normals whose means are not 0.</summary>
internal static class Noncentrals
{
    /// <summary>The squared length of a normal vector. No branch needs a Poisson count, so Fill stays vectorised.</summary>
    /// <param name="half">Half the number of components, which need not be whole.</param>
    /// <param name="length">The length of the vector's mean.</param>
    /// <param name="sigma">Each component's standard deviation.</param>
    /// <param name="given">The declaration, which says whether tables are allowed.</param>
    public static Value DrawSquares(Value half, Value length, Value sigma, Arguments given)
    {
        Value Central(Value shape) =>
            shape.Is(0.5) ? Square(sigma * Normal()) : 2 * sigma * sigma * Gammas.Quickest(shape, given).Draw();

        Value Shifted()
        {
            Explain("One squared normal carries all the noncentrality, and a gamma variate is the rest.");
            Value rest = Name("rest", half - 0.5);
            return Plus(Square(Plus(length, sigma * Normal())), Choose(rest > 0, () => Central(rest), () => 0.0));
        }

        return length.Is(0) ? Central(half) : Choose(half >= 0.5, Shifted, () => Central(half) + DrawSurplus(length, sigma));
    }

    /// <summary>Fisher's ratio, for halves of the degrees of freedom that <see cref="Gammas.Capped"/> has cut.</summary>
    public static Value DrawRatio(Value a, Value b, Value noncentrality, Arguments given)
    {
        Value length = Name("length", Sqrt(noncentrality)), least = Name("least", Min(a, b));
        Value FromLogs()
        {
            Explain("With under 0.2 degrees of freedom a gamma variate could underflow, so logarithms are drawn.");
            Value logDivisor = Name("logDivisor", Gammas.DrawScaledLog(b, least) + least * (Log(a) - Log(b)));
            Value Over(Value scaledLog) => Exp((scaledLog - logDivisor) / least);
            Value central = Over(Gammas.DrawScaledLog(a, least));
            return Plus(central, length.Is(0) ? 0.0 : Over(least * Log(0.5 * DrawSurplus(length, 1.0))));
        }

        return Choose(
            least < Betas.LeastPlainShape,
            FromLogs,
            () => 0.5 / a * DrawSquares(a, length, 1.0, given) * (b / Gammas.Quickest(b, given).Draw()));
    }

    /// <summary>
    /// The noncentral variate of no degrees of freedom (Siegel, 1979): twice a gamma variate whose shape is a Poisson count.
    /// If the Poisson process has a first arrival, what is left of it is a noncentral variate of two degrees of freedom.
    /// </summary>
    public static Value DrawSurplus(Value length, Value sigma)
    {
        Explain("The noncentral part is 0, or else the squared length of a normal 2-vector.");
        Value left = Name("left", Min(length * length, double.MaxValue) - 2 * sigma * sigma * Exponential());
        return Select(left > 0, Square(Sqrt(Abs(left)) + sigma * Normal()) + Square(sigma * Normal()), 0.0);
    }
}
