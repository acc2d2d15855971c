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

    private const string Holders = """
        interface IRoller { double Roll(); }
        struct Pack { public Mob Leader; public double Roll() => Leader.Roll(); }
        struct Open<T> where T : IRandomSource { T source; public ulong Word() => source.NextUInt64(); }
        struct Automatic { Rng Rng { get; set; } public double Roll() { var r = Rng; r.Jump(); Rng = r; return 0; } }

        struct Mob : IRoller
        {
            public Rng Rng;
            public int Health;
            public Agent Owner;
            public double Roll() => Rng.NextDouble();
            public double Sampled() => Health * Draw(ref Rng);
            public double Twice(int n) => n == 0 ? Roll() : Twice(n - 1);
            public double Next => Roll();
            public double this[int i] { get { return Rng.NextDouble(); } }
            public double Aliased() { ref Rng r = ref Rng; return r.NextDouble(); }
            public double Helped() => Help(ref this);
            public double StoredBack() { Rng r = Rng; double x = r.NextDouble(); Rng = r; return x; }
            static double Help(ref Mob mob) => mob.Roll();

            public int Hurt() => Health - 1;
            public double Peek() { Rng r = Rng; return r.NextDouble(); }
            public double Restored() { Rng saved = Rng; double x = Roll(); Rng = saved; return x; }
            public double Seeded(ulong seed) { Rng = new Rng(seed); return Roll(); }
            public int Looked() => Look(ref Rng);
            public double Far() => Owner.Rng.NextDouble();
            public double From(ref Rng other) => other.NextDouble();
            public Mob Copy() => this;
            public Mob Stepped() { Roll(); return this; }
            public (double, Rng) Step() => (Roll(), Rng);
            public IEnumerable<double> Rolls() { while (true) yield return Roll(); }
            static int Look(ref Rng rng) => rng.GetHashCode();
        }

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
    public Task WarnsOfCopiesOfAStructThatHoldsASource() => CheckAsync(Holders + """
        readonly Mob fixedMob;
        readonly List<Mob> kept;
        Rng[] streams;
        Mob Boss { get; set; }
        Mob At(int i) => kept[i];

        void Use(List<Mob> list, Mob[] array, in Mob seen, Mob? maybe, Dictionary<int, Mob> map, object box, List<Pack> packs)
        {
            _ = {|SMPL102:list[0]|}.Roll() + {|SMPL102:list[0]|}.Sampled() + {|SMPL102:list[0]|}.Twice(3);
            _ = {|SMPL102:list[0]|}.Next + {|SMPL102:list[0]|}[1] + {|SMPL102:list[0]|}.Aliased();
            _ = {|SMPL102:list[0]|}.Helped() + {|SMPL102:list[0]|}.StoredBack() + {|SMPL102:packs[0]|}.Roll();
            _ = {|SMPL102:fixedMob|}.Roll() + {|SMPL102:Boss|}.Roll() + {|SMPL102:seen|}.Roll() + {|SMPL102:maybe|}?.Roll();
            _ = {|SMPL102:map[1]|}.Roll() + {|SMPL102:packs[0].Leader|}.Roll() + {|SMPL102:At(0)|}.Roll();
            _ = {|SMPL102:list.First()|}.Roll() + ({|SMPL102:(Mob)box|}).Roll() + ((IRoller){|SMPL102:array[0]|}).Roll();
            _ = ({|SMPL102:box is null ? array[0] : array[1]|}).Roll() + list.Sum(mob => {|SMPL102:mob|}.Roll());
            foreach (Mob mob in list) _ = mob.Health + {|SMPL102:mob|}.Roll();
            foreach (var mob in array) {|SMPL102:mob.Rng|}.NextDouble();
            foreach (Mob mob in map.Values.Where(mob => mob.Health > 0)) {|SMPL102:mob|}.Roll();
            foreach (var (key, mob) in map) {|SMPL102:mob|}.Roll();
            foreach (Rng rng in streams) {|SMPL102:rng|}.NextDouble();
            kept.ForEach(mob => {|SMPL102:mob|}.Roll());
        }

        double Others(in Open<Rng> open, in Automatic automatic, Rng[] given)
        {
            while (given.Length > 0) foreach (Rng rng in given) {|SMPL102:rng|}.Jump();
            return {|SMPL102:open|}.Word() + {|SMPL102:automatic|}.Roll();
        }
        """);

    [Fact]
    public Task AcceptsAHolderThatIsAVariableOrLosesNothing() => CheckAsync(Holders + """
        Mob plain;
        Mob Spawn() => new Mob { Rng = plain.Rng.Split() };
        IEnumerable<Mob> Wave() { yield return Spawn(); }

        void Use(List<Mob> list, Mob[] array, Span<Mob> span, Queue<Mob> queue, IEnumerable<Mob> lazy, IRoller boxed)
        {
            _ = plain.Roll() + array[0].Roll() + span[0].Roll() + Spawn().Roll() + queue.Dequeue().Roll() + boxed.Roll();
            _ = list[0].Hurt() + list[0].Peek() + list[0].Restored() + list[0].Seeded(1) + list[0].Looked() + list[0].Far();
            _ = (list[0].ToString(), list[0].Rolls(), list[0].Step(), nameof(Mob.Next), list[0].From(ref plain.Rng));
            _ = plain.Copy().Roll() + Wave().First().Roll() + Wave().Sum(mob => mob.Roll());
            (list.Count > 0 ? ref array[0] : ref array[1]).Roll();
            list[0] = list[0].Stepped();
            foreach (ref Mob mob in span) mob.Roll();
            foreach (Mob mob in Wave()) mob.Roll();
            foreach (Mob mob in lazy) mob.Roll();
            foreach (Mob mob in list) mob.Hurt();
            foreach (Mob mob in array) { mob.Roll(); queue.Enqueue(mob); }
            foreach (Mob mob in array) { Mob replay = mob; replay.Roll(); }
            Rng[] streams = { new(1, 0), new(1, 1) };
            foreach (Rng rng in streams) rng.NextDouble();
        }

        ulong Others(in Open<Source> open, in Open<Wrapper> wrapped) => open.Word() + wrapped.Word();
        """);

    [Fact]
    public Task WarnsOnlyOfAnUnseededInstanceSamplerBesideAnRng() => CheckAsync("""
        Rng rng;
        [Sampler(Distribution.Normal)] public partial double {|SMPL107:Bare|}(double mean);
        [Sampler(Distribution.Normal)] public partial void {|SMPL107:Fill|}(Span<double> values);
        [Sampler(Distribution.Normal)] public partial double Given(ref Rng rng);
        [Sampler(Distribution.Normal)] public partial double Other(Random random);
        [Sampler(Distribution.Normal)] public static partial double Cosmetic();
        partial class Heir : Agent { [Sampler(Distribution.Normal)] public partial double {|SMPL107:Draw|}(); }
        partial struct Auto { Rng Rng { get; set; } [Sampler(Distribution.Normal)] public partial double {|SMPL107:Draw|}(); }
        class Secretive { Rng rng; }
        partial class Stranger : Secretive { [Sampler(Distribution.Normal)] public partial double Draw(); }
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
