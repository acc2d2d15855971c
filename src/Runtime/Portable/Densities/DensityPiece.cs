namespace SamplerGen.CompilerServices;

/// <summary>What the coefficients of a <see cref="DensityPiece"/> stand for. Compiled tables hold these numbers.</summary>
internal enum PieceForm
{
    /// <summary>A gap.</summary>
    Zero = 0,

    /// <summary>A polynomial for the density, which may touch 0.</summary>
    Plain = 1,

    /// <summary>A polynomial for its logarithm.</summary>
    Log = 2,

    /// <summary>A polynomial for the logarithm of minus its logarithm, where it has long underflowed.</summary>
    LogLog = 3,

    /// <summary>A power of the distance from the origin, which is one of the piece's ends.</summary>
    Power = 4,

    /// <summary>The logarithms of the masses of a few integers.</summary>
    Listed = 5,

    /// <summary>A polynomial for the logarithms of the masses of many integers.</summary>
    Summed = 6,

    /// <summary>A gap among integers.</summary>
    NoIntegers = 7,

    /// <summary><see cref="LogLog"/> for integers.</summary>
    RemoteIntegers = 8,
}

/// <summary>
/// One row of a <see cref="PiecewiseDensity"/>. It measures offsets from an origin, so that it keeps its digits beside a pole.
/// An integer k stands for the cell from k - 1/2 to k + 1/2.
/// </summary>
internal readonly ref struct DensityPiece(ReadOnlySpan<double> row)
{
    public const int LeftField = 0, OriginField = 1, FromField = 2, ToField = 3, LogRatioField = 4, FormField = 5;
    public const int BelowField = 6, AboveField = 7, LevelField = 8, FirstCoefficient = 9;
    public const int Coefficients = 16, Length = FirstCoefficient + Coefficients;

    /// <summary>A logarithm below this stands for a density that is positive, but too small even for that.</summary>
    public const double Vanishing = -1e100;

    /// <summary>The positive nodes of the 16-point Gauss–Legendre rule, each followed by its weight.</summary>
    private static readonly double[] Gauss =
    [
        0.09501250983763744, 0.1894506104550685, 0.2816035507792589, 0.18260341504492358,
        0.45801677765722737, 0.16915651939500254, 0.6178762444026438, 0.14959598881657674,
        0.755404408355003, 0.12462897125553388, 0.8656312023878318, 0.09515851168249279,
        0.9445750230732326, 0.062253523938647894, 0.9894009349916499, 0.027152459411754096,
    ];

    private readonly ReadOnlySpan<double> row = row;

    /// <summary>The least x that belongs to it.</summary>
    public double Left => row[LeftField];

    /// <summary>Its left end, which may belong to the piece before it.</summary>
    public double Start => Origin + From;

    public double Origin => row[OriginField];

    /// <summary>The offset of its left end.</summary>
    public double From => row[FromField];

    public double To => row[ToField];

    public PieceForm Form => (PieceForm)(int)row[FormField];

    /// <summary>The mass of all the pieces to its left.</summary>
    public double Below => row[BelowField];

    public double Above => row[AboveField];

    public bool IsWhole => Form >= PieceForm.Listed;

    /// <summary>The exponent of the mass of a <see cref="PieceForm.Power"/>.</summary>
    public double Exponent => row[FirstCoefficient];

    /// <summary>The end of a <see cref="PieceForm.Power"/> that is not its origin.</summary>
    public double Reach => From + To;

    /// <summary>ln(To/From) if the polynomial is in the logarithm of the offset, and 0 if it is in the offset itself.</summary>
    public double LogRatio => row[LogRatioField];

    /// <summary>The logarithm of a factor of the density.</summary>
    private double Level => row[LevelField];

    /// <summary>The nearest offset that is inside.</summary>
    public double OffsetOf(double x) => Maths.Min(Maths.Max(x - Origin, From), To);

    /// <summary>How far apart two offsets are in the polynomial's variable, as a share of the piece.</summary>
    public double Share(double from, double to) =>
        LogRatio == 0 ? (to - from) / (To - From)
        : (Maths.Abs(to - from) < 0.5 * Maths.Abs(from) ? Maths.Log1p((to - from) / from) : Maths.Log(to / from)) / LogRatio;

    /// <summary>The offset that is a signed share of the piece away from another.</summary>
    public double Moved(double offset, double share) =>
        LogRatio == 0 ? offset + share * (To - From) : offset * Maths.Exp(share * LogRatio);

    public double LogDensity(double offset) => Form switch
    {
        PieceForm.Zero or PieceForm.NoIntegers => double.NegativeInfinity,
        PieceForm.Listed => Level + row[FirstCoefficient + (int)Maths.Min(offset - From, To - From - 1)],
        PieceForm.Power => Level + (Exponent == 1 ? 0 : (Exponent - 1) * LogOfReachShare(offset)),
        _ => LogAtShare(Share(From, offset)),
    };

    /// <summary>The mass between two offsets inside, of which one is an end.</summary>
    public double Mass(double from, double to)
    {
        switch (Form)
        {
            case PieceForm.Zero or PieceForm.LogLog or PieceForm.NoIntegers or PieceForm.RemoteIntegers:
                return 0;
            case PieceForm.Listed:
                double sum = 0;
                for (int i = (int)(from - From); i < to - From; i++)
                {
                    sum += Maths.Exp(Level + row[FirstCoefficient + i]);
                }

                return sum;
            case PieceForm.Power:
                double whole = Level + Maths.Log(Maths.Abs(Reach)) - Maths.Log(Exponent);
                return from == 0 || to == 0
                    ? Maths.Exp(whole + Exponent * LogOfReachShare(from + to))
                    : -Maths.Exp(whole) * Maths.Expm1(Exponent * LogOfReachShare(from == Reach ? to : from));
            default:
                double integral = from == From ? Integral(0, Share(from, to)) : Integral(1, -Share(from, to));
                return Form == PieceForm.Summed ? Maths.Max(integral + (EndTerms(to) - EndTerms(from)), 0) : integral;
        }
    }

    /// <summary>The integral of a polynomial form over a signed share of the piece.</summary>
    public double Integral(double start, double length)
    {
        double sum = 0, half = 0.5 * length, middle = start + half, stretch = LogStretch();
        for (int i = 0; i < Gauss.Length; i += 2)
        {
            sum += Gauss[i + 1] * (Weight(middle - half * Gauss[i], stretch) + Weight(middle + half * Gauss[i], stretch));
        }

        return Maths.Abs(half) * sum;
    }

    /// <summary>The mass for each unit of <see cref="Share"/>.</summary>
    public double Weight(double share) => Weight(share, LogStretch());

    /// <summary>Bounds on the logarithm of the density between two offsets, in a piece that has mass.</summary>
    public (double Least, double Greatest) LogBounds(double from, double to)
    {
        if (Form is PieceForm.Listed or PieceForm.Power)
        {
            double end = LogDensity(from), other = Form == PieceForm.Listed ? end : LogDensity(to);
            (double least, double greatest) = (Maths.Min(end, other), Maths.Max(end, other));
            for (double offset = from + 1; Form == PieceForm.Listed && offset < to; offset++)
            {
                (least, greatest) = (Maths.Min(least, LogDensity(offset)), Maths.Max(greatest, LogDensity(offset)));
            }

            return (least, greatest);
        }

        // A function strays from its chord by at most an eighth of the length squared times its curvature.
        double start = Share(From, from), stop = Share(From, to), curvature = 0;
        for (int k = 2; k < Coefficients; k++)
        {
            curvature += k * (k - 1) * Maths.Abs(row[FirstCoefficient + k]);
        }

        double slack = 0.5 * (stop - start) * (stop - start) * curvature, first = Polynomial(start), last = Polynomial(stop);
        return (LogOf(Maths.Min(first, last) - slack), LogOf(Maths.Max(first, last) + slack));
    }

    public double Polynomial(double share)
    {
        ReadOnlySpan<double> c = row.Slice(FirstCoefficient, Coefficients);
        double t = 2 * share - 1, square = t * t, even = 0, odd = 0;
        for (int k = Coefficients - 2; k >= 0; k -= 2)
        {
            (even, odd) = (even * square + c[k], odd * square + c[k + 1]);
        }

        return even + t * odd;
    }

    /// <summary>A subnormal quotient would lose digits.</summary>
    private double LogOfReachShare(double offset) => offset / Reach > 1e-300
        ? Maths.Log(offset / Reach)
        : Maths.Log(Maths.Abs(offset)) - Maths.Log(Maths.Abs(Reach));

    private double LogAtShare(double share) => LogOf(Polynomial(share));

    private double LogOf(double polynomial) => Form switch
    {
        PieceForm.Plain => Level + Maths.Log(Maths.Max(polynomial, 0)),
        PieceForm.LogLog or PieceForm.RemoteIntegers => Level - Maths.Exp(polynomial),
        _ => Level + polynomial,
    };

    /// <summary>The logarithm of the rate at which the offset grows with the share, at the left end.</summary>
    private double LogStretch() =>
        LogRatio == 0 ? Maths.Log(To - From) : Maths.Log(Maths.Abs(From)) + Maths.Log(Maths.Abs(LogRatio));

    private double Weight(double share, double logStretch) => Form == PieceForm.Plain
        ? Maths.Max(Polynomial(share), 0) * Maths.Exp(Level + logStretch + share * LogRatio)
        : Maths.Exp(Level + logStretch + (Polynomial(share) + share * LogRatio));

    /// <summary>The Euler–Maclaurin terms, in central differences, that turn an integral into a sum.</summary>
    private double EndTerms(double edge)
    {
        double first = Rise(edge, 0.5), second = Rise(edge, 1.5), third = Rise(edge, 2.5);
        return -first / 24 + 17 * (second - 3 * first) / 5760 - 367 * (third - 5 * second + 10 * first) / 967680;
    }

    private double Rise(double edge, double step) => Maths.Exp(LogDensity(edge + step)) - Maths.Exp(LogDensity(edge - step));
}
