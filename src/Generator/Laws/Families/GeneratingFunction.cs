using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Numerics;

namespace SamplerGen.Generator.Laws.Families;

/// <summary>
/// The mean of z^N, from the masses of a count N of at least 1, whose parameters may come at run time. It is the distribution
/// function of the greatest of N uniforms.
/// </summary>
internal sealed class GeneratingFunction(Measure number, Arguments given)
{
    private const int MostTerms = 4096;

    /// <summary>The chance of the counts that are left out.</summary>
    private const double Negligible = 1e-20;

    private readonly Value least = Ceiling(ToReal(number.Support.Low));

    /// <summary>The masses, from the greatest count down to the least.</summary>
    private readonly PerGraph<Series> masses = new(() =>
    {
        Value least = Ceiling(ToReal(number.Support.Low));
        Value most = Name("most", ToReal(Quantiles.Of(number)!(Tails.Of(Negligible).Mirrored)));
        string message = $"The functions of {given.Law.Name} need a Number with all but 1e-20 of its mass in its first "
            + $"{Numeral(MostTerms)} values";
        given.Require(most - least < MostTerms, Key.Number, message, Rules.PastLimit);
        Value count = ToInteger(Clamp(most - least + 1, 1.0, MostTerms));
        return Series.Generate(count, i => number.DensityAt(most - i)).Named("masses");
    });

    /// <summary>Summed by parts, the complement has positive terms too: 1 - z times the sum of P(N &gt; n)·zⁿ.</summary>
    public Tails Cdf(Tails z)
    {
        Series mass = masses.Value;
        Value[] sums = Fold(mass.Length, [0.0, 0.0, 0.0], (i, sum) =>
            [sum[0] * z.Below + mass[i], sum[1] * z.Below + sum[2], sum[2] + mass[i]]);
        Tails first = Standard.FromLog(least * Standard.LogOf(z));
        return new Tails(first.Below * sums[0], first.Above + first.Below * z.Above * sums[1]);
    }

    public Value LogDensity(Tails z, Tails logs)
    {
        Series mass = masses.Value;
        Value slope = Fold(mass.Length, 0.0, (i, sum) => sum * z.Below + (least + (mass.Length - 1 - i)) * mass[i]);
        return Logarithms.OfPower(logs.Below, least - 1) + Log(slope);
    }
}
