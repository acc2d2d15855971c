using SamplerGen.Generator.Laws.Numerics;

namespace SamplerGen.Generator.Laws.Copulas;

/// <summary>
/// How the frailty V of a nested Archimedean copula follows from its parent's: it is a subordinator, read at the parent's
/// frailty (Hering, Hofert, Mai and Scherer, 2010), whose Laplace exponent g is the parent's inverse generator of the child's.
/// </summary>
/// <remarks>
/// V is never drawn, as for Frank's and Joe's families that takes time in the parent's frailty, which has no bound. The child
/// needs only exponential waits of rate V: the gaps between the events that V's jumps emit, each at a rate of its size. On the
/// clock g(t), the jumps emit their first events at the parent's rate. So the next event comes either from a jump that has been
/// seen, or from a new one after one of the parent's waits. That is exact, and takes one step for each component.
/// </remarks>
/// <param name="Start">The time at which the clock starts, which tilts the jumps.</param>
/// <param name="Wait">From a time t and a wait w of the parent's, the d for which g(t + d) = g(t) + w.</param>
/// <param name="DrawJump">The size of a jump that is first seen at time t, whose Laplace transform is g′(t + s)/g′(t).</param>
internal sealed record Subordinator(
    Magnitude Start,
    Func<Magnitude, Magnitude, Magnitude> Wait,
    Func<Magnitude, Magnitude> DrawJump)
{
    /// <summary>Stands for a difference of 0 between two values of Theta.</summary>
    public const double LeastGap = 1e-60;

    /// <summary>g(t) = t^α, where α is the ratio of the two values of Theta: Gumbel's family, and Clayton's from t = 1.</summary>
    public static Subordinator Stable(Magnitude start, Value parent, Value child, Arguments given)
    {
        (Value alpha, Value rest) = Ratio(parent, child);
        Magnitude Wait(Magnitude t, Magnitude wait) =>
            (t.Power(alpha) + wait).Power(1 / alpha) * Growth(t, wait / t.Power(alpha), alpha);
        return new Subordinator(start, Wait, t => Magnitude.DrawGamma(rest, given) / t);
    }

    /// <summary>1 - exp(-g(t)) = (1 - exp(-t))^α: Joe's family, and Frank's from a later start.</summary>
    public static Subordinator Sibuya(Magnitude start, Value parent, Value child)
    {
        (Value alpha, Value rest) = Ratio(parent, child);
        Magnitude Wait(Magnitude t, Magnitude wait)
        {
            Magnitude factor = Magnitude.Of(alpha),
                g = t == Magnitude.Zero ? t : (t.Reflected() * factor).Reflected();
            Magnitude then = ((g + wait).Reflected() / factor).Reflected();
            return t == Magnitude.Zero ? then : (then.Expm1() * Growth(t, wait.Chance() / g.Expm1(), alpha)).Log1p();
        }

        return new Subordinator(start, Wait, t => SibuyaJump.Draw(t, alpha, rest));
    }

    /// <summary>The logarithms of that many of the child's waits, each made from one of the parent's.</summary>
    public Series LogWaits(Value count, Func<Value, Magnitude> parentWait, bool mayUnroll)
    {
        Explain("A nested copula's waits come from the jumps of its frailty, which are drawn only as they are first seen.");
        Value[] start = [Start.Logarithm, Magnitude.Zero.Logarithm];
        return (mayUnroll ? Scan(count, start, Step) : ScanInLoop(count, start, Step)).Elements;

        (Value, Value[]) Step(Value i, Value[] state)
        {
            Magnitude now = Magnitude.OfLog(state[0]),
                seen = Magnitude.OfLog(state[1]);
            Value untilNew = Name("logUntilNew", Wait(now, parentWait(i)).Logarithm);
            Value untilSeen = seen == Magnitude.Zero ? Infinity : Name("logUntilSeen", Log(Exponential()) - seen.Logarithm);
            Value isNew = seen == Magnitude.Zero ? true : untilNew < untilSeen;
            Value wait = Name("logWait", Select(isNew, untilNew, untilSeen));
            Magnitude then = now + Magnitude.OfLog(wait);
            Value rate = Select(isNew, (seen + DrawJump(then)).Logarithm, seen.Logarithm);
            return (wait, [Name("logTime", then.Logarithm), Name("logSeen", rate)]);
        }
    }

    private static (Value Alpha, Value Complement) Ratio(Value parent, Value child) =>
        (Name("alpha", parent / child), Name("rest", Max((child - parent) / child, LeastGap)));

    /// <summary>1 - (1 + share)^(-1/α): the part of a power that is new, when its base has grown by that share.</summary>
    private static Magnitude Growth(Magnitude t, Magnitude share, Value alpha) =>
        t == Magnitude.Zero ? Magnitude.One : (share.Log1p() / Magnitude.Of(alpha)).Chance();
}
