using static SamplerGen.CompilerServices.DensityPiece;

namespace SamplerGen.CompilerServices;

/// <summary>The best of the <see cref="PieceForm"/>s for one stretch of a density, and how well it does.</summary>
internal sealed class PieceFit
{
    /// <summary>The relative error that a piece may have, beyond the rounding of its readings.</summary>
    private const double Tolerance = 1e-13;

    /// <summary>Interpolation multiplies the noise of its nodes by about 3.</summary>
    private const double NoiseGain = 4;

    /// <summary>A form that errs by more than this is worse than a constant.</summary>
    private const double Useless = 0.01;

    /// <summary>A share of the whole whose logarithm is below this is 0 as a double, with room to spare.</summary>
    private const double LogOfRemote = -780;

    /// <summary>A pole whose mass has a lesser exponent cannot be told from one that has no integral.</summary>
    private const double LeastExponent = 1e-4;

    /// <summary>
    /// Each end of a plain polynomial must reach this share of its peak, or a tail there would lose its digits.
    /// </summary>
    private const double LeastShoulder = 0.02;

    /// <summary>A sum of fewer masses is listed, and not integrated.</summary>
    private const double LeastSummed = 128;

    /// <summary>Within so many doubles of a pole, the step from one to the next looks like a jump.</summary>
    private const double SteepSteps = 1 << 20;

    private readonly DensitySource source;
    private readonly double logTotal;

    /// <summary>The nodes, and then the readings that check the fit.</summary>
    private readonly List<Reading> readings = [];
    private int nodes;
    private double logPeak, usualNoise;

    /// <param name="source">The density.</param>
    /// <param name="side">The side that the stretch is on.</param>
    /// <param name="near">Its distance from the origin.</param>
    /// <param name="far">That of its other end.</param>
    /// <param name="logTotal">Roughly the logarithm of the whole mass.</param>
    public PieceFit(DensitySource source, DensitySide side, double near, double far, double logTotal)
    {
        (this.source, Side, Near, Far, this.logTotal) = (source, side, near, far, logTotal);
        if (side.Grain == Grain.Integers && far - near <= Coefficients)
        {
            List();
        }
        else if (TouchesOrigin)
        {
            FitBesideOrigin();
        }
        else
        {
            FitPolynomial(isLogarithmic: near > 0 && far > 2 * near);
        }

        Jump = Error > 0 && side.Grain != Grain.Integers && !TouchesOrigin && near > SteepSteps * side.Step
            ? FindJump()
            : double.NaN;
        readings.Clear();
        readings.TrimExcess();
    }

    public DensitySide Side { get; }

    public double Near { get; }

    public double Far { get; }

    /// <summary>The piece, but for its place among the others. Its masses are in units of <see cref="LogUnit"/>.</summary>
    public double[] Row { get; private set; } = [];

    public double LogUnit { get; private set; }

    /// <summary>About the logarithm of the most mass that the readings allow.</summary>
    public double LogBound { get; private set; }

    /// <summary>The relative error of a piece that misses its tolerance, and otherwise 0.</summary>
    public double Error { get; private set; } = double.PositiveInfinity;

    /// <summary>Whether some polynomial followed the readings, even if it was too steep to integrate.</summary>
    public bool IsSmooth { get; private set; }

    /// <summary>The first distance beyond a jump that spoils the fit, or NaN.</summary>
    public double Jump { get; }

    public bool TouchesOrigin => Side.ReachesOrigin && Near == Side.Near;

    private bool IsRemote => LogBound < logTotal + LogOfRemote;

    /// <summary>An exponent that only rounding keeps from 1 would make a pole or a zero of a plain value.</summary>
    public static double Snapped(double exponent) => Maths.Abs(exponent - 1) < 1e-6 ? 1 : exponent;

    private static bool IsPositive(Reading reading) => reading.Log > double.NegativeInfinity;

    private double[] NewRow(PieceForm form, bool isLogarithmic, double level)
    {
        double near = TouchesOrigin && !isLogarithmic ? 0 : Near;
        double[] row = new double[Length];
        (row[FromField], row[ToField]) = Side.Sign > 0 ? (near, Far) : (-Far, -near);
        (row[OriginField], row[FormField], row[LevelField]) = (Side.Origin, (int)form, level - LogUnit);
        row[LogRatioField] = isLogarithmic ? Maths.Log(row[ToField] / row[FromField]) : 0;
        return row;
    }

    private void List()
    {
        for (double distance = Near + 0.5; distance < Far && readings.Count < Coefficients; distance++)
        {
            readings.Add(source.Read(Side, distance));
        }

        Measure(isLogarithmic: false);
        (Row, Error, IsSmooth) = (NewRow(PieceForm.Listed, false, LogUnit), 0, true);
        for (int i = 0; i < readings.Count; i++)
        {
            Row[FirstCoefficient + i] = readings[Side.Sign > 0 ? i : readings.Count - 1 - i].Log - LogUnit;
        }
    }

    /// <summary>Either the density is smooth up to the origin, or the first term of its series there is enough.</summary>
    private void FitBesideOrigin()
    {
        FitPolynomial(isLogarithmic: false);
        if (Error == 0 || !(Far / Near < double.PositiveInfinity))
        {
            return;
        }

        (double[] plain, double unit, double error) = (Row, LogUnit, Error);
        Read(isLogarithmic: true);
        Reading first = readings[0], last = readings[nodes - 1];
        double span = Maths.Log(last.Distance / first.Distance), exponent = Snapped(1 + (last.Log - first.Log) / span);
        (Row, Error) = (plain, error);
        Row[LevelField] += unit - LogUnit;
        if (readings.TrueForAll(IsPositive) && exponent > LeastExponent)
        {
            // Most of a strong pole's mass is nearer than any reading, and an error in the exponent grows on the way there.
            double[] row = NewRow(PieceForm.Power, false, last.Log + (exponent - 1) * Maths.Log(Far / last.Distance));
            double gain = 1 + 1 / (exponent * span);
            row[FirstCoefficient] = exponent;
            Consider(row, Miss(row) * gain * gain);
        }
    }

    private void FitPolynomial(bool isLogarithmic)
    {
        Read(isLogarithmic);
        bool isWhole = Side.Grain == Grain.Integers;
        (PieceForm gap, PieceForm usual, PieceForm remote) = isWhole
            ? (PieceForm.NoIntegers, PieceForm.Summed, PieceForm.RemoteIntegers)
            : (PieceForm.Zero, PieceForm.Log, PieceForm.LogLog);
        if (!(logPeak > Vanishing))
        {
            (Row, Error, IsSmooth) = (NewRow(double.IsNegativeInfinity(logPeak) ? gap : usual, false, Vanishing), 0, true);
            return;
        }

        Row = Constant(usual);
        if (readings.TrueForAll(IsPositive) && (!isWhole || Far - Near >= LeastSummed || IsRemote))
        {
            double level = readings[nodes / 2].Log;
            Try(NewRow(usual, isLogarithmic, level), log => log - level);
            if (Error > 0 && IsRemote && !TouchesOrigin)
            {
                Try(NewRow(remote, isLogarithmic, logTotal), log => Maths.Log(logTotal - log));
            }
        }

        if (!IsSmooth && !isWhole && !TouchesOrigin && HasShoulder(0) && HasShoulder(nodes - nodes / 3))
        {
            Try(NewRow(PieceForm.Plain, isLogarithmic, logPeak), log => Maths.Exp(log - logPeak));
        }
    }

    /// <summary>Halves the greatest step between two readings, for as long as most of it stays in one half.</summary>
    private double FindJump()
    {
        double Rise(Reading from, Reading to) => Maths.Abs(Maths.Exp(to.Log - logPeak) - Maths.Exp(from.Log - logPeak));

        readings.Sort((one, other) => one.Distance.CompareTo(other.Distance));
        (Reading low, Reading high) = (readings[0], readings[0]);
        for (int i = 1; i < readings.Count; i++)
        {
            (low, high) = Rise(readings[i - 1], readings[i]) > Rise(low, high) ? (readings[i - 1], readings[i]) : (low, high);
        }

        for (double least = Rise(low, high) / 4; !IsSmooth && !IsRemote && Rise(low, high) > least;)
        {
            double middle = Side.Inside(DensitySide.Middle(low.Distance, high.Distance), low.Distance, high.Distance);
            if (!(middle > low.Distance && middle < high.Distance))
            {
                return high.Distance;
            }

            Reading between = source.Read(Side, middle);
            (low, high) = Rise(low, between) > Rise(between, high) ? (low, between) : (between, high);
        }

        return double.NaN;
    }

    private bool HasShoulder(int first) =>
        readings.GetRange(first, nodes / 3).Exists(reading => Maths.Exp(reading.Log - logPeak) >= LeastShoulder);

    /// <summary>Reads the density at Chebyshev's points, and for a check between them and at the very ends.</summary>
    private void Read(bool isLogarithmic)
    {
        List<Reading> checks = [];
        readings.Clear();
        double logRatio = Maths.Log(Far) - Maths.Log(Near), previous = -1;
        for (int i = 0; i <= 2 * Coefficients; i++)
        {
            double share = 0.5 - 0.5 * Maths.CosPi(0.5 * i / Coefficients);
            double distance = i == 2 * Coefficients ? Far : isLogarithmic ? Near * Maths.Exp(share * logRatio)
                : Near + share * (Far - Near);
            if ((distance = Side.Inside(distance, Near, Far)) > previous)
            {
                (i % 2 == 1 ? readings : checks).Add(source.Read(Side, previous = distance));
            }
        }

        // Where few doubles are left, a polynomial through nearly all of them would be checked by none.
        if (readings.Count + checks.Count <= 2 * Coefficients && !isLogarithmic)
        {
            checks.AddRange(readings);
            checks.Sort((one, other) => one.Distance.CompareTo(other.Distance));
            int stride = Math.Max(2, checks.Count / 6), place = 0;
            readings.Clear();
            readings.AddRange(checks.FindAll(_ => place++ % stride == 0));
        }
        else if (readings.Count == 0)
        {
            readings.Add(checks[0]);
        }

        nodes = readings.Count;
        List<double> noises = readings.ConvertAll(reading => reading.Noise);
        noises.Sort();
        usualNoise = noises[nodes / 2];
        readings.AddRange(checks);
        readings.AddRange(Side.WitnessesBetween(Near, Far));
        Measure(isLogarithmic);
    }

    private void Measure(bool isLogarithmic)
    {
        double greatest = logPeak = double.NegativeInfinity;
        foreach (Reading reading in readings)
        {
            logPeak = Maths.Max(logPeak, reading.Log);
            greatest = Maths.Max(greatest, reading.Log + (isLogarithmic ? Maths.Log(reading.Distance) : 0));
        }

        LogBound = greatest + Maths.Log(isLogarithmic ? Maths.Log(Far) - Maths.Log(Near) : Far - Near);
        LogUnit = IsRemote ? logTotal : LogBound;
    }

    /// <summary>What stands for the density if nothing fits: its mean over the nodes.</summary>
    private double[] Constant(PieceForm form)
    {
        double mean = 0;
        for (int i = 0; i < nodes; i++)
        {
            double from = i == 0 ? Near : 0.5 * readings[i - 1].Distance + 0.5 * readings[i].Distance;
            double to = i == nodes - 1 ? Far : 0.5 * readings[i].Distance + 0.5 * readings[i + 1].Distance;
            mean += (to - from) / (Far - Near) * Maths.Exp(readings[i].Log - logPeak);
        }

        Error = 1;
        return NewRow(form, false, Maths.Max(logPeak + Maths.Log(mean), Vanishing));
    }

    private void Try(double[] row, Func<double, double> transform)
    {
        var piece = new DensityPiece(row);
        double[] points = new double[nodes], values = new double[nodes];
        for (int i = 0; i < nodes; i++)
        {
            (points[i], values[i]) =
                (2 * piece.Share(piece.From, Side.Sign * readings[i].Distance) - 1, transform(readings[i].Log));
        }

        RisingPiece.Interpolate(points, values).CopyTo(row, FirstCoefficient);
        double miss = Miss(row);
        IsSmooth |= miss == 0;
        Consider(row, miss > 0 || IsRemote ? miss : QuadratureMiss(piece));
    }

    private void Consider(double[] row, double error)
    {
        if (error < Maths.Min(Error, Useless))
        {
            (Row, Error) = (row, error);
        }
    }

    /// <summary>The greatest relative error at a reading, or 0 if each is within its tolerance.</summary>
    private double Miss(double[] row)
    {
        var piece = new DensityPiece(row);
        double worst = 0;
        foreach (Reading reading in readings)
        {
            double offset = Side.Sign * reading.Distance, size = 1, miss;
            if (piece.Form == PieceForm.Plain)
            {
                size = Maths.Exp(reading.Log - logPeak);
                miss = Maths.Abs(piece.Polynomial(piece.Share(piece.From, offset)) - size);
            }
            else
            {
                miss = Maths.Abs(piece.LogDensity(offset) + LogUnit - reading.Log);
            }

            // Only the logarithm of a remote density is a double, so that is what the tolerance applies to.
            double scale = IsRemote && piece.Form != PieceForm.Plain ? logTotal - reading.Log : 1;
            double noise = size * reading.Noise + (piece.Form != PieceForm.Plain && IsRemote ? 0 : usualNoise);
            double allowed = (IsRemote ? NoiseGain : 1) * Tolerance * scale + NoiseGain * Maths.Min(noise, Useless * scale);
            worst = miss <= allowed ? worst : miss / scale < Useless ? Maths.Max(worst, miss / scale) : 1;
            if (worst == 1)
            {
                break;
            }
        }

        return worst;
    }

    /// <summary>The same for its mass: the rule must agree with itself in halves, and a sum of one mass with that mass.</summary>
    private double QuadratureMiss(DensityPiece piece)
    {
        double miss = Maths.Abs(piece.Integral(0, 1) / (piece.Integral(0, 0.5) + piece.Integral(1, -0.5)) - 1);
        if (piece.IsWhole && Far < 1L << 50)
        {
            miss += Maths.Abs(piece.Mass(piece.From, piece.From + 1) / Maths.Exp(piece.LogDensity(piece.From + 0.5)) - 1);
            miss += Maths.Abs(piece.Mass(piece.To - 1, piece.To) / Maths.Exp(piece.LogDensity(piece.To - 0.5)) - 1);
        }

        return miss <= Tolerance + Maths.Min(usualNoise, Useless) + 1e-15 * Maths.Abs(Maths.Log(Far)) ? 0 : miss;
    }
}
