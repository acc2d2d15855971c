namespace SamplerGen.Generator.Enclosures;

/// <summary>
/// Makes the terms of an <see cref="Expression"/>, each once. The rest of <c>Math</c> is written in its few steps.
/// </summary>
internal sealed class TermBuilder
{
    private const double Ln2 = 0.6931471805599453, Ln10 = 2.302585092994046;

    private readonly Dictionary<Term, int> places = [];

    public List<Term> Terms { get; } = [];

    public int True => Constant(1);

    public int False => Constant(0);

    public int Make(Step step, int first = -1, int second = -1, int third = -1) => Place(new Term(step, first, second, third));

    public int Constant(double value) =>
        double.IsNaN(value) ? Make(Step.Undefined) : Place(new(Step.Constant, Constant: value + 0));

    public int Negate(int x) => Terms[x] is { Step: Step.Negate } inner ? inner.First : Make(Step.Negate, x);

    public int Add(int x, int y) => Make(Step.Add, x, y);

    public int Subtract(int x, int y) => x == y ? Constant(0) : Add(x, Negate(y));

    /// <summary>A square is kept whole in a chain of factors, since it is known not to be negative.</summary>
    /// <remarks>Exponents are added, because far out their sum can be bounded where their exponentials cannot.</remarks>
    public int Multiply(int x, int y) => Terms[x] switch
    {
        _ when x == y => Make(Step.Multiply, x, x),
        { Step: Step.Exp } inner when Terms[y] is { Step: Step.Exp } other => Exp(Add(inner.First, other.First)),
        { Step: Step.Negate } inner => Negate(Multiply(inner.First, y)),
        { Step: Step.Multiply } inner when inner.Second == y && inner.First != y =>
            Make(Step.Multiply, inner.First, Multiply(y, y)),
        _ => Make(Step.Multiply, x, y),
    };

    public int Divide(int x, int y) => Make(Step.Divide, x, y);

    public int Select(int condition, int whenTrue, int whenFalse) =>
        whenTrue == whenFalse ? whenTrue
        : Terms[condition] is { Step: Step.Constant } known ? (known.Constant != 0 ? whenTrue : whenFalse)
        : Make(Step.Select, condition, whenTrue, whenFalse);

    public int Not(int x) => Select(x, False, True);

    public int Less(int x, int y) => Make(Step.IsNegative, Subtract(x, y));

    public int Equal(int x, int y) => Select(Less(x, y), False, Not(Less(y, x)));

    public int Floor(int x) => Make(Step.Floor, x);

    public int Truncate(int x) => Select(IsNegative(x), Ceiling(x), Floor(x));

    /// <summary>What C# calls <c>%</c>.</summary>
    public int Remainder(int x, int y) => Subtract(x, Multiply(y, Truncate(Divide(x, y))));

    public int Modulo(int x, double modulus) => Subtract(x, Scale(modulus, Floor(Divide(x, Constant(modulus)))));

    public int Power(int x, double exponent) => Make(Step.Power, x, Constant(exponent));

    /// <summary>A function of <c>Math</c> by its name; null if it is not known.</summary>
    public int? Function(string name, IReadOnlyList<int> arguments) => (name, arguments) switch
    {
        ("Abs", [var x]) => Abs(x),
        ("Floor", [var x]) => Floor(x),
        ("Ceiling", [var x]) => Ceiling(x),
        ("Truncate", [var x]) => Truncate(x),
        ("Round", [var x]) => RoundToEven(x),
        ("Sign", [var x]) => Select(IsNegative(x), Constant(-1), IsNegative(Negate(x))),
        ("CopySign", [var x, var y]) => WithSignOf(y, Abs(x)),
        ("Max", [var x, var y]) => Max(x, y),
        ("Min", [var x, var y]) => Min(x, y),
        ("Clamp", [var x, var low, var high]) => Min(Max(x, low), high),
        ("FusedMultiplyAdd", [var x, var y, var z]) => Add(Multiply(x, y), z),
        ("IEEERemainder", [var x, var y]) => Subtract(x, Multiply(y, RoundToEven(Divide(x, y)))),
        ("ScaleB", [var x, var n]) => Multiply(x, Make(Step.Power, Constant(2), n)),
        ("Sqrt", [var x]) => Power(x, 0.5),
        ("Cbrt", [var x]) => WithSignOf(x, Power(Abs(x), 1.0 / 3)),
        ("Pow", [var x, var y]) => Make(Step.Power, x, y),
        ("Exp", [var x]) => Exp(x),
        ("Log", [var x]) => Log(x),
        ("Log", [var x, var radix]) => Divide(Log(x), Log(radix)),
        ("Log2", [var x]) => Divide(Log(x), Constant(Ln2)),
        ("Log10", [var x]) => Divide(Log(x), Constant(Ln10)),
        ("Sin", [var x]) => Make(Step.Sin, x),
        ("Cos", [var x]) => Make(Step.Cos, x),
        ("Tan", [var x]) => Divide(Make(Step.Sin, x), Make(Step.Cos, x)),
        ("Atan", [var x]) => Make(Step.Atan, x),
        ("Atan2", [var y, var x]) => Angle(y, x),
        ("Asin", [var x]) => Scale(2, Make(Step.Atan, Divide(x, Plus(1, CosineOf(x))))),
        ("Acos", [var x]) => Angle(CosineOf(x), x),
        ("Sinh", [var x]) => Scale(0.5, Subtract(Exp(x), Exp(Negate(x)))),
        ("Cosh", [var x]) => Scale(0.5, Add(Exp(x), Exp(Negate(x)))),
        ("Tanh", [var x]) => Plus(1, Divide(Constant(-2), Plus(1, Exp(Scale(2, x))))),
        ("Asinh", [var x]) => WithSignOf(x, Log(Add(Abs(x), Power(Plus(1, Multiply(x, x)), 0.5)))),
        ("Acosh", [var x]) => Log(Add(x, Multiply(Power(Plus(-1, x), 0.5), Power(Plus(1, x), 0.5)))),
        ("Atanh", [var x]) => Scale(0.5, Subtract(Log(Plus(1, x)), Log(Plus(1, Negate(x))))),
        _ => null,
    };

    private int Place(Term term)
    {
        if (!places.TryGetValue(term, out int place))
        {
            places[term] = place = Terms.Count;
            Terms.Add(term);
        }

        return place;
    }

    private int IsNegative(int x) => Make(Step.IsNegative, x);

    private int Abs(int x) => Make(Step.Abs, x);

    private int Exp(int x) => Make(Step.Exp, x);

    private int Log(int x) => Make(Step.Log, x);

    private int Plus(double constant, int x) => Add(Constant(constant), x);

    private int Scale(double constant, int x) => Multiply(Constant(constant), x);

    private int Ceiling(int x) => Negate(Floor(Negate(x)));

    private int Max(int x, int y) => Make(Step.Max, x, y, Subtract(x, y));

    private int Min(int x, int y) => Negate(Max(Negate(x), Negate(y)));

    private int WithSignOf(int sign, int size) => Select(IsNegative(sign), Negate(size), size);

    private int CosineOf(int sine) => Power(Multiply(Plus(1, sine), Plus(1, Negate(sine))), 0.5);

    private int RoundToEven(int x)
    {
        int up = Floor(Plus(0.5, x));
        return Select(Less(up, Plus(0.5, x)), up, Subtract(up, Modulo(up, 2)));
    }

    /// <summary>By the half angle, in whichever form does not cancel.</summary>
    private int Angle(int y, int x)
    {
        int radius = Power(Add(Multiply(x, x), Multiply(y, y)), 0.5);
        int fromAxis = Scale(2, Make(Step.Atan, Divide(y, Add(radius, Abs(x)))));
        return Select(IsNegative(x), Subtract(WithSignOf(y, Constant(Math.PI)), fromAxis), fromAxis);
    }
}
