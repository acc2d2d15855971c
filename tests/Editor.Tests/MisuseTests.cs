using static SamplerGen.Editor.Tests.Editor;

namespace SamplerGen.Editor.Tests;

/// <summary>Each rule has its mistakes, and the right code that most resembles them.</summary>
public class MisuseTests
{
    private const string Shared = """
        partial class S
        {
            [Sampler(Distribution.Normal)] public static partial double Draw(ref Rng rng);
            [Sampler(Distribution.Normal)] public static partial double Any<T>(T source) where T : IRandomSource;
            [Sampler(Distribution.Normal)] public static partial double ByRef<T>(ref T source) where T : IRandomSource;
            [Sampler(Distribution.Normal)] public static partial double Boxed(IRandomSource source);
        }

        struct Counter : IRandomSource { ulong count; public ulong NextUInt64() => count++; public int Other() => 0; }
        struct Wrapper : IRandomSource { public Random Inner; public ulong NextUInt64() => (ulong)Inner.Next(); }
        class Source : IRandomSource { public ulong NextUInt64() => 1; }
        struct Body { public Rng Rng; }
        class Agent { public Rng Rng; }

        """;

    [Fact]
    public Task WarnsOfHiddenCopies() => CheckAsync("""
        readonly Rng fixedRng;
        static readonly Rng Common;
        readonly Body body;
        readonly Counter counter;
        Rng plain;
        Rng? maybe;
        Rng Auto { get; set; }
        Rng Arrow => plain;
        Rng Block { get { return this.plain; } }
        ref readonly Rng View => ref plain;
        record Saved(Rng Rng);
        struct Cell { Rng rng; readonly double Peek() => {|SMPL102:rng|}.NextDouble(); }

        S(S other)
        {
            {|SMPL102:Common|}.Jump();
            {|SMPL102:other.fixedRng|}.Jump();
            Action later = () => {|SMPL102:fixedRng|}.Jump();
        }

        void Use(in Rng passed, List<Rng> list, List<Body> bodies, Saved saved, ReadOnlySpan<Rng> span)
        {
            {|SMPL102:fixedRng|}.NextDouble();
            {|SMPL102:Common|}.Split();
            {|SMPL102:body.Rng|}.NextUInt64();
            {|SMPL102:counter|}.NextUInt64();
            {|SMPL102:Auto|}.NextDouble();
            {|SMPL102:Arrow|}.NextDouble();
            {|SMPL102:Block|}.NextDouble();
            {|SMPL102:View|}.NextDouble();
            {|SMPL102:passed|}.NextDouble();
            {|SMPL102:list[0]|}.NextDouble();
            {|SMPL102:bodies[0].Rng|}.NextDouble();
            {|SMPL102:saved.Rng|}.NextDouble();
            {|SMPL102:span[0]|}.NextDouble();
            {|SMPL102:maybe.Value|}.NextDouble();
            {|SMPL102:maybe|}?.NextDouble();
            ref readonly Rng alias = ref plain;
            {|SMPL102:alias|}.NextDouble();
        }
        """);

    [Fact]
    public Task AcceptsDrawsFromVariables() => CheckAsync("""
        readonly Rng start;
        readonly Rng[] array;
        readonly Agent agent;
        readonly Wrapper wrapper;
        readonly Counter counter;
        static readonly Rng Common = new(1);
        static readonly double First = Common.NextDouble();
        Rng plain;
        Agent Owner { get; }
        ref Rng Reference => ref plain;
        Rng Child => plain.Split();
        Rng Unseen { get { var made = Rng.FromEntropy(); return made; } }
        double Initial { init => start.Jump(); }
        struct Cell { Rng rng; double Next() => rng.NextDouble(); }

        S() { start.Jump(); Draw(ref start); }

        void Use(ref Rng passed, in Rng seen, Span<Rng> span)
        {
            _ = plain.NextDouble() + Reference.NextDouble() + Child.NextDouble() + Unseen.NextDouble() + passed.NextDouble();
            _ = array[0].NextDouble() + span[0].NextDouble() + agent.Rng.NextDouble() + Owner.Rng.NextDouble();
            _ = agent?.Rng.NextDouble() + wrapper.NextUInt64() + counter.Other() + new Rng(1).NextDouble();
            _ = (start.ToString(), seen.ToBytes(), start.Equals(seen), start.GetHashCode(), start.GetType());
            Rng replay = start;
            Draw(ref replay);
        }
        """);

    [Fact]
    public Task WarnsOfParametersWhoseStateIsLost() => CheckAsync("""
        double Direct({|SMPL103:Rng rng|}) => rng.NextDouble();
        double Sampled(int count, {|SMPL103:Rng rng|}) => count * Draw(ref rng);
        ulong Custom({|SMPL103:Counter counter|}) => counter.NextUInt64();
        S({|SMPL103:Rng rng|}) { rng.Jump(); }

        double Use(ref Rng rng)
        {
            return Sampled(1, rng.Split()) + Sampled(2, rng) + Local(rng);
            static double Local({|SMPL103:Rng copy|}) => copy.NextDouble();
        }
        """);

    [Fact]
    public Task AcceptsParametersThatAreKeptOrGivenAway() => CheckAsync("""
        Rng kept;
        Rng Warm { set { value.Jump(); } }
        void Store(Rng rng) { rng.Jump(); kept = rng; }
        (double, Rng) Step(Rng rng) => (Draw(ref rng), rng);
        string Save(Rng rng) { rng.Jump(); return rng.ToString(); }
        Func<double> Close(Rng rng) => () => rng.NextDouble();
        IEnumerable<double> Stream(Rng rng) { while (true) yield return rng.NextDouble(); }
        async Task<double> Later(Rng rng) { await Task.Yield(); return rng.NextDouble(); }
        void Ignore(Rng rng) { }
        double Trial(Rng rng) => Draw(ref rng);
        double Mapped(Rng rng) => Draw(ref rng);
        class World { public World(Rng rng) { rng.Jump(); } }

        void Use(Rng[] streams)
        {
            _ = Trial(new Rng(1, 2)) + this.Trial(rng: kept.Split()) + streams.Select(Mapped).Sum();
            _ = streams.Select(rng => rng.NextDouble());
            World world = new(kept.Split());
        }
        """);

    [Fact]
    public Task WarnsOnlyWhereASamplerIsGivenACopy() => CheckAsync("""
        void Use(ref Rng rng, Counter[] counters, Source source, Wrapper wrapper, IRandomSource boxed)
        {
            _ = Any({|SMPL104:rng|}) + Any({|SMPL104:counters[0]|}) + Boxed({|SMPL104:rng|});
            _ = ByRef(ref rng) + Any(rng.Split()) + Any(new Rng(1)) + Any(source) + Any(wrapper) + Boxed(boxed);
            Console(rng);
        }

        static void Console<T>(T value) { }
        """);

    [Fact]
    public Task WarnsOfASourceSharedByThreads() => CheckAsync("""
        Rng field;
        static Rng common;

        void Use(Agent agent, int[] items)
        {
            var rng = new Rng(1);
            Parallel.For(0, 9, i => Draw(ref {|SMPL105:rng|}));
            Parallel.For(0, 9, delegate (int i) { {|SMPL105:field|}.NextDouble(); });
            Parallel.ForEach(items, item => {|SMPL105:agent.Rng|}.NextDouble());
            Parallel.For(0, 9, () => {|SMPL105:common|}.Split(), (i, state, own) => own, own => { });
            items.AsParallel().Select(item => {|SMPL105:rng|}.NextDouble());
            Parallel.For(0, 9, i =>
            {
                var outer = new Rng(1, (ulong)i);
                Parallel.For(0, 9, j => {|SMPL105:outer|}.NextDouble());
            });
            Parallel.For(0, 9, Step);
            void Step(int i) => {|SMPL105:rng|}.NextDouble();
        }
        """);

    [Fact]
    public Task AcceptsASourceForEachThread() => CheckAsync("""
        [ThreadStatic] static Rng mine;

        void Use(Rng[] streams, Agent[] agents, object gate, SemaphoreSlim turn)
        {
            Rng rng = new(1), other = new(2);
            Parallel.For(0, (int)rng.NextUInt64(), i => { var own = new Rng(1, (ulong)i); Draw(ref own); });
            Parallel.For(0, 9, i => Draw(ref streams[i]));
            Parallel.For(0, 9, i => { ref Rng own = ref agents[i].Rng; Draw(ref own); mine.NextDouble(); });
            Parallel.ForEach(agents, agent => Draw(ref agent.Rng));
            Parallel.For(0, 9, Rng.FromEntropy, (i, state, own) => { Draw(ref own); return own; }, own => { });
            Parallel.For(0, 9, i => { lock (gate) { rng.Split(); } });
            Parallel.For(0, 9, i => { turn.Wait(); rng.Split(); turn.Release(); });
            Parallel.For(0, 9, i => { Rng own = rng; for (int j = 0; j < i; j++) own.Jump(); });
            Parallel.Invoke(() => Draw(ref rng), () => Draw(ref other));
            Array.ForEach(agents, agent => Draw(ref rng));
        }
        """);

    [Fact]
    public Task WarnsOfAConstantSeedInALoop() => CheckAsync("""
        const ulong Seed = 7;

        void Use(int[] items, Rng[] streams, bool more)
        {
            for (int i = 0; i < 9; i++) { var rng = {|SMPL106:new Rng(42)|}; Draw(ref rng); }
            for (int i = 0; i < 9; i++) streams[i] = {|SMPL106:new Rng(Seed + 1, 3)|};
            foreach (int item in items) { if (item > 0) { Rng rng = {|SMPL106:new(Seed)|}; Draw(ref rng); } }
            while (more) more = {|SMPL106:new Rng(1)|}.NextDouble() < 0.5;
            Parallel.For(0, 9, i => {|SMPL106:new Rng(1)|}.NextDouble());
        }
        """);

    [Fact]
    public Task AcceptsSeedsThatVaryOrRunOnce() => CheckAsync("""
        Rng Use(ulong seed, bool restart, List<Func<Rng>> makers)
        {
            Rng game = new(1);
            for (ulong i = 0; i < 9; i++) { Rng a = new(42, i), b = new(i), c = new(seed), d = Rng.FromEntropy(), e = new(); }
            for (var rng = new Rng(1); rng.NextDouble() < 0.9;) { }
            foreach (Rng rng in new[] { new Rng(1), new Rng(2) }) { }
            for (int i = 0; i < 9; i++) { var rng = new Rng(1); for (int j = 0; j < i; j++) rng.Jump(); }
            for (int i = 0; i < 9; i++) makers.Add(() => new Rng(1));
            while (true)
            {
                if (restart) game = new Rng(1);
                if (Draw(ref game) > 3) return new Rng(2);
            }
        }
        """);

    [Fact]
    public Task SaysNothingOfGeneratedCode() => CheckAsync("""
        [System.CodeDom.Compiler.GeneratedCode("Tool", "1")]
        double Use(in Rng rng) => rng.NextDouble();
        """);

    private static Task CheckAsync(string members) => DiagnoseAsync(Shared + InClass(members));
}
