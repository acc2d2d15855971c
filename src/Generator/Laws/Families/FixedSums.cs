using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Continuous.Bounded;
using SamplerGen.Generator.Laws.Core;
using SamplerGen.Generator.Laws.Discrete;
using SamplerGen.Generator.Laws.Masses;

namespace SamplerGen.Generator.Laws.Families;

/// <summary>The law of the sum of <c>Count</c> draws, where that is a known law or can be listed.</summary>
internal sealed class FixedSums(NumberPart of, Arguments given)
{
    /// <summary>The most values whose masses the compiler finds by convolution.</summary>
    private const int MostListed = 4096;

    private readonly Arguments part = of.Given;
    private readonly Value count = given[Key.Count];

    /// <summary>The law with its own way to draw, or null.</summary>
    public Variate? Find() =>
        count.Is(0) ? Standard.Constant(of.Variate.IsDiscrete ? (Value)0 : 0.0)
        : count.Is(1) ? of.Variate
        : (Named() is { } law ? Shifted(law) : null) ?? Convolved();

    private Variate? Named() => part.Law switch
    {
        UniformLaw => given.Describe(
            new IrwinHallLaw(),
            (Key.Count, count),
            (Key.Location, Total(part[Key.Min])),
            (Key.Scale, Finite(part[Key.Max] - part[Key.Min]))),
        _ when part.Has(Key.Min) || part.Has(Key.Max) => null,
        NormalLaw => given.Describe(
            new NormalLaw(), (Key.Mean, Total(part[Key.Mean])), (Key.StdDev, Finite(Sqrt(count) * part[Key.StdDev]))),
        ExponentialLaw => Gamma(1.0, ExponentialLaw.ScaleOf(part)),
        GammaLaw => Gamma(part[Key.Shape], GammaLaw.ScaleOf(part)),
        PoissonLaw => given.Describe(new PoissonLaw(), (Key.Mean, Total(part[Key.Mean]))),
        BernoulliLaw => given.Describe(new BinomialLaw(), (Key.Trials, count), (Key.P, part[Key.P])),
        BinomialLaw => given.Describe(new BinomialLaw(), (Key.Trials, Trials()), (Key.P, part[Key.P])),
        GeometricLaw => NegativeBinomial(1.0),
        NegativeBinomialLaw => NegativeBinomial(part[Key.Successes]),
        _ => null,
    };

    private Variate Gamma(Value shape, Value scale) => given.Describe(
        new GammaLaw(), (Key.Shape, Finite(Max(count, 1) * shape)), (Key.Scale, Select(count > 0, scale, 0.0)));

    private Variate NegativeBinomial(Value successes) =>
        given.Describe(new NegativeBinomialLaw(), (Key.Successes, Total(successes)), (Key.P, part[Key.P]));

    private Value Trials()
    {
        Require(ToReal(count) * part[Key.Trials] < SafeLong, "the trials of the sum to fit in a long");
        return count * part[Key.Trials];
    }

    private Variate Shifted(Variate law)
    {
        Value location = Total(Shifts.Of(part));
        Require(!law.IsDiscrete | Shifts.Wholes.Contains(location), $"the sum of the locations to be {Shifts.Wholes.Words}");
        return law.Shifted(location);
    }

    private Value Total(Value each) => Finite(Times(ToReal(count), ToReal(each)));

    private Value Finite(Value parameter)
    {
        Require(Domain.Real.Contains(parameter), "the parameters of the sum to be finite");
        return parameter;
    }

    private void Require(Value condition, string words) => given.Require(condition, Key.Count, $"small enough for {words}");

    private Variate? Convolved()
    {
        Measure term = of.Variate.Measure;
        Value least = Ceiling(ToReal(term.Support.Low)), width = Floor(ToReal(term.Support.High)) - least;
        if (term is not { IsDiscrete: true, Cdf: not null }
            || !((count * Max(width, 1.0) < MostListed) & Shifts.Wholes.Contains(count * least)).IsTrue)
        {
            return null;
        }

        Measure steps = Steps.FromTails(term);
        Series each = Series.Of([.. Enumerable.Range(0, (int)width.Real + 1).Select(k => steps.DensityAt(least + k))]);
        if (each.Constants is not { } masses)
        {
            return null;
        }

        double[] sums = [1];
        for (long added = 0; added < count.Integer; added++)
        {
            sums = Convolution(sums, masses);
        }

        Variate index = given.Describe(new CategoricalLaw(), (Key.Weights, new Argument { List = Series.OfConstants(sums) }));
        return (index with { Categories = null }).Shifted(count * least);
    }

    private static double[] Convolution(double[] left, double[] right)
    {
        double[] sums = new double[left.Length + right.Length - 1];
        for (int i = 0; i < left.Length; i++)
        {
            for (int j = 0; j < right.Length; j++)
            {
                sums[i + j] += left[i] * right[j];
            }
        }

        return sums;
    }
}
