using System.Linq.Expressions;
using System.Reflection;
using MathNet.Numerics.Random;
using NumSharp;

namespace SamplerGen.Benchmarks.Sweep;

public enum Contestant
{
    Singly,
    Fill,
    MathNet,
    NumSharp,
}

/// <summary>One way to draw a call's values from one law.</summary>
public sealed record SweepCase(Distribution Law, Contestant Contestant, string Source, Action Draw)
{
    private delegate void Filler<T>(ref Rng rng, Span<T> output);

    private delegate void Looper<T>(ref Rng rng, T[] output);

    /// <summary>Each peer runs on two of its quickest sources, because neither wins for every law.</summary>
    public static IReadOnlyList<SweepCase> All { get; } =
    [
        .. Enum.GetValues<Distribution>().SelectMany(Ours)
            .Concat(Of(Contestant.MathNet, "Random", Peers.MathNet(new Random())))
            .Concat(Of(Contestant.MathNet, "Xoshiro", Peers.MathNet(new Xoshiro256StarStar(1, threadSafe: false))))
            .Concat(Of(Contestant.NumSharp, "PCG64", Peers.NumSharp(new Generator(new PCG64(1)))))
            .Concat(Of(Contestant.NumSharp, "SFC64", Peers.NumSharp(new Generator(new SFC64(1)))))
            .OrderBy(each => each.Law),
    ];

    public override string ToString() => $"{Law} {Contestant} {Source}".TrimEnd();

    private static IEnumerable<SweepCase> Of(Contestant peer, string source, Dictionary<Distribution, Action> calls) =>
        calls.Select(call => new SweepCase(call.Key, peer, source, call.Value));

    private static SweepCase[] Ours(Distribution law) => typeof(Laws).GetMethod($"{law}") switch
    {
        null => [],
        var one when one.ReturnType == typeof(double) => Ours<double>(law, one),
        var one when one.ReturnType == typeof(int) => Ours<int>(law, one),
        var one => Ours<long>(law, one),
    };

    private static SweepCase[] Ours<T>(Distribution law, MethodInfo one)
    {
        var rng = new Rng(1);
        var output = new T[LawSweep.ValuesInACall];
        Filler<T> fill = typeof(Laws).GetMethod($"Fill{law}")!.CreateDelegate<Filler<T>>();

        // The loop is compiled once and for all, so the tables must exist by then, as they do when the JIT recompiles a hot loop.
        fill(ref rng, output);
        Looper<T> loop = LoopOver<T>(one);
        return
        [
            new(law, Contestant.Singly, "", () => loop(ref rng, output)),
            new(law, Contestant.Fill, "", () => fill(ref rng, output)),
        ];
    }

    /// <summary>The loop that a user would write, with a direct call: a delegate would cost as much as a draw.</summary>
    private static Looper<T> LoopOver<T>(MethodInfo one)
    {
        ParameterExpression source = Expression.Parameter(typeof(Rng).MakeByRefType());
        ParameterExpression output = Expression.Parameter(typeof(T[]));
        ParameterExpression rng = Expression.Variable(typeof(Rng)), i = Expression.Variable(typeof(int));
        LabelTarget done = Expression.Label();
        Expression step = Expression.Block(
            Expression.Assign(Expression.ArrayAccess(output, i), Expression.Call(one, rng)), Expression.PreIncrementAssign(i));
        Expression body = Expression.Block(
            [rng, i],
            Expression.Assign(rng, source),
            Expression.Assign(i, Expression.Constant(0)),
            Expression.Loop(
                Expression.IfThenElse(Expression.LessThan(i, Expression.ArrayLength(output)), step, Expression.Break(done)),
                done),
            Expression.Assign(source, rng));
        return Expression.Lambda<Looper<T>>(body, source, output).Compile();
    }
}
