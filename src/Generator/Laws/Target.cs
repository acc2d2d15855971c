namespace SamplerGen.Generator.Laws;

/// <summary>What a law is being described for. A recipe that differs by it is handed it.</summary>
/// <param name="IsFill">Whether the draws fill a span, where lanewise work is cheaper than a short scalar loop.</param>
internal readonly record struct Target(bool IsFill)
{
    /// <summary>
    /// Whether each part that lacks a quantile function gets one by search. That is asked for only where a declaration would
    /// be refused without, because a family that has one may draw in another way.
    /// </summary>
    public bool SearchesQuantiles { get; init; }

    /// <summary>Whether another sampler draws it.</summary>
    public bool IsPart { get; init; }

    /// <summary>Whether the set-up is paid once for all calls, so that a table is worth building at run time.</summary>
    public bool IsPrepared { get; init; }

    /// <summary>Whether every law is given all its functions. See <see cref="Law.Complete"/>.</summary>
    public bool IsComplete { get; init; }

    /// <summary>Whether these parameters are set up once for a span, whose draws can then run in vectors.</summary>
    public bool Shares(params Value[] parameters) =>
        IsFill && !Array.Exists(parameters, each => each.IsPerDraw || each.ReadsElement);
}
