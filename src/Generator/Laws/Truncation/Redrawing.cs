namespace SamplerGen.Generator.Laws.Truncation;

/// <summary>Draws a law again until it falls in a range.</summary>
internal static class Redrawing
{
    private const int MostAttempts = 10_000_000;

    // A mass of 1e-6 passes the trial twice in 10^4 declarations, and even then a draw fails with probability e^-10.
    // A mass of 1e-4 fails the trial less than once in 10^16.
    private const int TrialRuns = 500_000;
    private const int TrialHits = 5;
    private const int TrialDrawsInARun = 10;

    public static Value Draw(Variate law, Bounds bounds, AttemptLimit? limit) => Draw(law, bounds, limit, isPoint: false);

    private static Value Draw(Variate law, Bounds bounds, AttemptLimit? limit, Value isPoint)
    {
        Value[] terms = Rejection(
            attempt =>
            {
                Value x = Name("candidate", law.Draw());
                attempt.Require(bounds.Contains(x) | isPoint);
                return isPoint.IsFalse ? TermsOfWholeSum(x) : [Select(isPoint, bounds.Low.Real, x)];
            },
            limit);
        return terms.Length == 2 ? WholeSum(terms[0], terms[1]) : terms[0];
    }

    /// <summary>For a range whose mass cannot be computed. Null if a trial at compile time shows it to be too small.</summary>
    public static RangeMethod? Blindly(Variate law, Bounds bounds, ClippedPeak? peak, Value isPoint, string subject)
    {
        if (peak?.IsOutOfReach.IsTrue == true
            || Trial.Hits(() => bounds.Contains((law.Sketch ?? law.Draw)()), TrialRuns, TrialHits, TrialDrawsInARun) == false)
        {
            return null;
        }

        string most = Numeral(MostAttempts);
        var limit = new AttemptLimit(MostAttempts, $"{most} draws in a row failed: there is too little mass of {subject}.");
        return new RangeMethod(peak is null ? true : !peak.IsOutOfReach | isPoint, () =>
        {
            Explain($"The range's mass is not known, so a value outside it is drawn again, up to {most} times.");
            return bounds.Either(
                peak?.IsRemote ?? false, () => new PeakMethods(peak!).DrawUnderFlatHat(limit),
                () => Draw(law, bounds, limit, isPoint));
        });
    }
}
