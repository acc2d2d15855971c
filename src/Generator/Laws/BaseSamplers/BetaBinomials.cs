using SamplerGen.Generator.Laws.Tabulation;

namespace SamplerGen.Generator.Laws.BaseSamplers;

/// <summary>Binomial counts whose chance of success is a beta variate.</summary>
internal static class BetaBinomials
{
    public const string Limits = "The chance of success is a double. With both shapes far below 1 and Trials beyond about 10^12, "
        + "counts just short of one end round to it.";

    /// <summary>Whether every mass is a constant, and there are few enough for a table.</summary>
    public static bool FitTable(Value trials, params Value[] shapes) =>
        (trials < MassTables.MaxLength).IsTrue && AreConstant(shapes);

    /// <summary>An integer. Counting the rarer outcome keeps the digits of a chance near 1.</summary>
    public static Value Draw(Value trials, Value a, Value b, Target target)
    {
        Value count = Counts.DrawBinomial(trials, Name("p", Betas.Draw(Min(a, b), Max(a, b))), target);
        return Select(a > b, trials - count, count);
    }

    /// <summary>The probabilities of 0 to <paramref name="trials"/>.</summary>
    public static double[] Masses(long trials, double a, double b)
    {
        double[] logs = new double[trials + 1];
        for (int k = 0; k < trials; k++)
        {
            logs[k + 1] = logs[k] + (Maths.Log(k + a) - Maths.Log(trials - k - 1 + b) + Maths.Log((trials - k) / (k + 1.0)));
        }

        double greatest = logs.Max(), total = logs.Sum(log => Maths.Exp(log - greatest));
        return [.. logs.Select(log => Maths.Exp(log - greatest) / total)];
    }
}
