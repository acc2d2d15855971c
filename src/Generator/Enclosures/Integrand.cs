namespace SamplerGen.Generator.Enclosures;

/// <summary>Why a formula gives no law. The words follow its method's name.</summary>
internal sealed class DensityException(int term, string words) : Exception(words)
{
    /// <summary>The place of the term to underline.</summary>
    public int Term => term;
}

/// <summary>The density to be tabulated: a formula or its exponential, perhaps times the density of another law.</summary>
internal sealed class Integrand
{
    /// <summary>An end that is a float, such as <c>MathF.PI</c>, may lie this far beyond where the formula ends.</summary>
    private const double FloatSlack = 1.0 / (1 << 22);

    private readonly Expression formula;
    private readonly Evaluator evaluator;

    public Integrand(Expression formula, bool isLog, KnownLaw? factor)
    {
        (this.formula, Factor) = (formula, factor);
        Term[] terms = [.. formula.Terms, .. isLog ? [new Term(Step.Exp, formula.Result)] : (Term[])[]];
        evaluator = new Evaluator(terms, isLog ? terms.Length - 1 : formula.Result);
    }

    public KnownLaw? Factor { get; }

    public int Result => formula.Result;

    public int Cost => evaluator.Cost;

    /// <summary>Readies the formula for offsets from a side's origin.</summary>
    public void Expand(DensitySide side)
    {
        if (side.ReachesOrigin)
        {
            evaluator.Expand(side.Origin, side.Sign);
        }
    }

    /// <summary>The formula alone, from one distance to another.</summary>
    public Enclosed Over(DensitySide side, double near, double far)
    {
        (double low, double high) =
            side.Grain == Grain.Integers ? side.Between(near, Math.Min(far, Maths.NextDown(DensitySide.Farthest)))
            : side.Sign > 0 ? (near, far)
            : (-far, -near);
        return evaluator.Over(side.Grain == Grain.Integers ? 0 : side.Origin, low, high);
    }

    /// <summary>
    /// The whole density at a point. Where the formula cannot be bounded even there, its logarithm is infinite.
    /// </summary>
    public Reading Read(DensitySide side, double distance)
    {
        double x = side.At(distance), factor = Factor?.LogDensity(x) ?? 0;
        if (factor <= DensityPiece.Vanishing)
        {
            return new Reading(distance, factor, 0);
        }

        Enclosed found = side.Grain == Grain.Integers ? evaluator.At(x, 0) : evaluator.At(side.Origin, side.Sign * distance);
        WideInterval range = found.Value.Range;
        if (found.Undefined >= 0 || range.IsNegative)
        {
            // Where the other law's density underflows, no value of it would ever meet the formula.
            return IsPastFloatEnd(side, distance) || Maths.Exp(factor) == 0 ? new Reading(distance, double.NegativeInfinity, 0)
                : found.Undefined >= 0 ? throw new DensityException(found.Undefined, $"has no value {Beside(side, distance)}")
                : throw new DensityException(evaluator.Branch(), $"is negative {Beside(side, distance)}");
        }

        if (!range.IsPositive)
        {
            double rough =
                !range.IsFinite ? double.PositiveInfinity : range.IsZero ? double.NegativeInfinity : range.High.Log - 1;
            return new Reading(distance, rough + factor, range.IsZero ? 0 : 1);
        }

        double least = range.Low.Log, greatest = range.High.Log, log = 0.5 * least + 0.5 * greatest;
        return new Reading(distance, log + factor, 0.5 * (greatest - least) + Wide.Ulp * (Math.Abs(log) + 4 * Math.Abs(factor)));
    }

    /// <summary>The logarithm of the whole density at an origin; NaN if it has none there.</summary>
    public double LogAt(double origin) => evaluator.At(origin, 0) is { Undefined: < 0 } found
        ? found.Value.Range.Middle.Log + (Factor?.LogDensity(origin) ?? 0)
        : double.NaN;

    /// <summary>The double of a narrow range at which a term comes nearest to breaking, by ternary search.</summary>
    public double FindBreak(int term, double low, double high)
    {
        Wide Distance(double x)
        {
            evaluator.At(0, x);
            return evaluator.DistanceToBreak(term);
        }

        for (double third; (third = (high - low) / 3) > 4 * Wide.Ulp * Math.Abs(low);)
        {
            (low, high) = Distance(low + third) < Distance(high - third) ? (low, high - third) : (low + third, high);
        }

        double best = low;
        for (double x = low; x <= high; x = Maths.NextUp(x))
        {
            best = Distance(x) < Distance(best) ? x : best;
        }

        return best;
    }

    /// <summary>An end that is a float but no round number has probably been rounded.</summary>
    private static bool IsPastFloatEnd(DensitySide side, double distance) =>
        side.ReachesOrigin && distance < FloatSlack * Math.Abs(side.Origin)
        && (float)side.Origin == side.Origin && !Anchored.IsInteger(1024 * side.Origin);

    private static string Beside(DensitySide side, double distance) => side.At(distance) != side.Origin
        ? $"at {Numerals.Plain(side.At(distance))}"
        : $"just {(side.Sign > 0 ? "above" : "below")} {Numerals.Plain(side.Origin)}";
}
