namespace SamplerGen.Generator.Laws.Masses;

/// <summary>The functions of <see cref="BaseSamplers.PoissonClusters"/>, as sums over the number of clusters.</summary>
internal static class ClusterMasses
{
    public const string Limits = " Its functions need the mean number of clusters to be " + Bound + ".";

    private const string Bound = "at most 10^6, or else at most 10^15 and at least 10,000 times their mean size";

    /// <summary>Beside a logarithm of this size, that of the number of terms is lost in rounding.</summary>
    private const double VastLog = 1e14;

    /// <summary>With more clusters, sums term by term would take the compiler too long.</summary>
    private const int MostFolded = 100;

    private const int NewtonSteps = 5;

    /// <summary>The law with its functions. An error underlines <paramref name="blamed"/>.</summary>
    public static Measure Of(Measure known, Value meanClusters, Value meanSize, Arguments given, Key blamed)
    {
        Value clusters = Max(meanClusters, LeastNormal), size = Max(meanSize, LeastNormal);
        Value isSmooth = (clusters > 1e6) & (clusters <= SafeWhole) & (clusters >= 1e4 * size);

        // The logarithm of the mean of exp(log(members' mean)) over the clusters, whose terms are greatest near a centre.
        Value LogMean(Value k, Value centre, Func<Value, Value> log)
        {
            string message = $"The mean number of clusters must be {Bound}, {Steps.ForFunctions}";
            given.Require((clusters <= 1e6) | isSmooth, blamed, message, Rules.PastLimit);
            Value LogTerm(Value offset) =>
                LogPoissonMass(centre + offset, clusters, centre - clusters + offset) + log(size * (centre + offset));

            Value top = Name("top", LogTerm(0.0));
            var terms = new MassSeries(
                centre,
                Interval.HalfLine,
                (at, shift) => LogTerm(Plus(at, shift)) - top,
                at => (centre + at) / Sqrt(centre + at + k + 1));
            return top + Choose(top > -VastLog, terms.LogTotal, () => 0.0);
        }

        Value LogMass(Value k)
        {
            Value LogGiven(Value mean) => LogPoissonMass(k, Min(mean, double.MaxValue), k - Min(mean, double.MaxValue));
            Value LogTerm(Value count) => LogPoissonMass(count, clusters, count - clusters) + LogGiven(size * count);

            Value fewer = Floor(Likeliest(k, clusters, size));
            return LogMean(k, Name("centre", Select(LogTerm(fewer) > LogTerm(fewer + 1), fewer, fewer + 1)), LogGiven);
        }

        Value Tail(Value k, Value isBelow)
        {
            Value likeliest = Likeliest(k + 0.5, clusters, size);
            Value centre = Select(isBelow, Floor(Min(likeliest, clusters)), Ceiling(Max(likeliest, clusters)));
            return Exp(LogMean(k, Name("centre", centre), mean => Log(Choose(
                isBelow, () => Call(Intrinsics.GammaAbove, k + 1, mean), () => Call(Intrinsics.GammaBelow, k + 1, mean)))));
        }

        Measure law = known with
        {
            LogDensity = k => Choose(k > 0, () => LogMass(ToReal(k)), () => clusters * Expm1(-size)),
            Cdf = k => MassSeries.FromLesser(k + 1.0 < clusters * size, mayErr: true, isBelow => Tail(ToReal(k), isBelow)),
        };
        law = law.CertainIf(Equal(meanClusters, 0) | Equal(meanSize, 0), 0.0);
        return Listing.Around(Floor(clusters * size), law.UnfoldedIf((clusters > MostFolded) & !isSmooth));
    }

    /// <summary>The number of clusters that best explains k members. It is k/w, where w + ln w = ln(k/clusters) + size.</summary>
    private static Value Likeliest(Value k, Value clusters, Value size)
    {
        Value y = Name("y", Log(k) - Log(clusters) + size), start = Select(y > 1, y - Log(y), 1 / (1 + Exp(-y)));
        return k / While(NewtonSteps, [start], _ => true, w => [w[0] / (1 + w[0]) * (1 + y - Log(w[0]))])[0];
    }
}
