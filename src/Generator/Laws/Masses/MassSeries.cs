namespace SamplerGen.Generator.Laws.Masses;

/// <summary>
/// Positive terms at consecutive integers, and their sums. A sum goes outwards until the terms are negligible: one by one
/// where they change quickly, and by <see cref="BlockRules"/> elsewhere, so that its time hardly grows with the law's width.
/// </summary>
/// <param name="Origin">A whole number. Places are offsets from it, which stay exact where it is huge.</param>
/// <param name="Support">The whole numbers that have terms.</param>
/// <param name="LogAt">The logarithm of the term at a whole place plus a real shift. The greatest is not far below 0.</param>
/// <param name="WidthAt">1 over the root of a bound on the size of that logarithm's second derivative at a place. Null if
/// the terms that matter are few.</param>
internal sealed record MassSeries(Value Origin, Interval Support, Func<Value, Value, Value> LogAt, Func<Value, Value>? WidthAt)
{
    private const double NegligibleShare = 1e-18;

    /// <summary>A sum that starts with a smaller logarithm underflows, even with as many terms as the greatest double.</summary>
    private const double LeastLog = -1500;

    private const int RunLength = 1 << BlockRules.LeastLevel;

    /// <summary>A block spans at most so many widths, and a change of so much in the logarithm.</summary>
    private const double MostWidths = 2.5, MostChange = 6;

    /// <summary>Blocks double as they leave an end, so about 1,000 of them cross all the doubles.</summary>
    private const int MostSteps = 4000;

    /// <summary>The complement of a greater tail would lose more than a digit.</summary>
    private const double MostTail = 0.9;

    /// <summary>The next term over the one at a place, as a fraction, if that is quicker than the term itself.</summary>
    public Func<Value, (Value Gain, Value Loss)>? RatioAt { get; init; }

    /// <summary>Both tails, from the one that is likely to be the lesser, or from the other if that proves wrong.</summary>
    /// <param name="isBelow">Whether the lower tail seems the lesser.</param>
    /// <param name="mayErr">Whether that tail could still hold nearly all of the mass.</param>
    /// <param name="tail">The lower tail if it is given true, and otherwise the upper.</param>
    public static Tails FromLesser(Value isBelow, bool mayErr, Func<Value, Value> tail)
    {
        Value first = Name("tail", tail(isBelow)), errs = mayErr ? first > MostTail : false;
        return Tails.Of(Choose(errs, () => tail(!isBelow), () => first)).MirroredIf(Select(errs, isBelow, !isBelow));
    }

    /// <summary>The law whose masses are in proportion to the terms.</summary>
    /// <param name="known">What else is known of it.</param>
    /// <param name="logTotal">The logarithm of the sum of all terms: <see cref="LogTotal"/>, or a closed form.</param>
    /// <param name="mean">About its mean, if it may be lopsided. Otherwise the origin is its mode.</param>
    public Measure Normalised(Measure known, Func<Value> logTotal, Value? mean = null)
    {
        var total = new PerGraph<Value>(() => Name("logTotal", logTotal()));
        return known with
        {
            LogDensity = k => Min(LogAt(PlaceOf(k), 0.0) - total.Value, 0.0),
            Cdf = k => FromLesser(k < (mean ?? Origin), mean is not null, isBelow =>
                Exp(LogSum(PlaceOf(k) + Select(isBelow, 0.0, 1.0), !isBelow) - total.Value)),
        };
    }

    /// <summary>The logarithm of the sum of all terms, if the one at the origin is about the greatest.</summary>
    public Value LogTotal()
    {
        Value upper = LogSum(0.0, true), lower = Choose(Origin > Support.Low, () => LogSum(-1.0, false), () => -Infinity);
        return upper + Log1p(Exp(lower - upper));
    }

    private Value PlaceOf(Value k) => ToReal(k) - Origin;

    /// <summary>The logarithm of the sum of the terms from a place to one end.</summary>
    private Value LogSum(Value start, Value isUp)
    {
        Value low = ToReal(Support.Low - Origin), high = ToReal(Support.High - Origin), logFirst = LogAt(start, 0.0);
        var path = new Path(this, isUp, Select(isUp, low, high), Select(isUp, high, low), Name("logFirst", logFirst));
        bool isShort = WidthAt is null || (high - low < 4 * RunLength).IsTrue;
        Progress end = While(
            MostSteps,
            new Progress(start, Select(logFirst > LeastLog, 1.0, 0.0), 1.0, 0.0),
            path.GoesOn,
            now => isShort ? path.Run(now) : path.Step(now));
        return logFirst + Log(end.Sum);
    }

    /// <summary>The next term's place and its share of the first, the length of the last step, and the sum.</summary>
    private readonly record struct Progress(Value Place, Value Term, Value Stride, Value Sum) : ILoopState<Progress>
    {
        public Value[] Slots => [Place, Term, Stride, Sum];

        public Progress From(Value[] slots) => new(slots[0], slots[1], slots[2], slots[3]);
    }

    /// <summary>The way of one sum, from the end behind it to the one ahead.</summary>
    private sealed record Path(MassSeries Terms, Value IsUp, Value Behind, Value Ahead, Value LogFirst)
    {
        private Value Sign { get; } = Select(IsUp, 1.0, -1.0);

        public Value GoesOn(Progress now) =>
            (now.Term * now.Stride > NegligibleShare * now.Sum) & (Sign * (Ahead - now.Place) >= 0);

        /// <summary>The longest block that is safe, or else a run. The terms may be singular just beyond each end.</summary>
        public Progress Step(Progress now)
        {
            Value room = Min(Abs(now.Place - Behind), Abs(Ahead - now.Place) / 3);
            Value reach = Name("reach", Min(MostWidths * Terms.WidthAt!(now.Place), room));
            Value length = Name("length", Choose(
                reach >= RunLength,
                () => reach * Min(MostChange / Abs(LogShare(now.Place, Sign * reach) - Log(now.Term)), 1.0),
                () => 0.0));
            return now.From(Choose(length >= RunLength, () => Block(now, length).Slots, () => Run(now).Slots));
        }

        public Progress Run(Progress from) => While(RunLength, from, GoesOn, now =>
        {
            Value next = now.Place + Sign;
            Value Term()
            {
                (Value gain, Value loss) = Terms.RatioAt!(now.Place - Select(IsUp, 0.0, 1.0));
                return now.Term * Choose(IsUp, () => gain / loss, () => loss / gain);
            }

            return new Progress(next, Terms.RatioAt is null ? Exp(LogShare(next, 0.0)) : Term(), 1.0, now.Sum + now.Term);
        });

        private Progress Block(Progress now, Value longest)
        {
            Value level = Name("level", Max(Floor(Log(longest) / Log(2.0)), BlockRules.LeastLevel));
            Value count = Name("count", Floor(Pow(2.0, level) + 0.5)), next = now.Place + Sign * count;
            Value mean = BlockRules.Mean(level, node => Exp(LogShare(now.Place, Sign * (0.5 * (count - 1)) + count * node)));
            return new Progress(next, Exp(LogShare(next, 0.0)), count, now.Sum + count * mean);
        }

        private Value LogShare(Value place, Value shift) => Terms.LogAt(place, shift) - LogFirst;
    }
}
