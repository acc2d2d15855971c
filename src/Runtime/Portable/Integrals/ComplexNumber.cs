namespace SamplerGen.CompilerServices;

/// <summary>Complex arithmetic on the portable maths. <c>System.Numerics.Complex</c> differs from platform to platform.</summary>
internal readonly struct ComplexNumber(double real, double imaginary)
{
    public double Real => real;

    public double Imaginary => imaginary;

    public double Size => Maths.Hypot(real, imaginary);

    public static implicit operator ComplexNumber(double x) => new(x, 0);

    public static ComplexNumber operator +(ComplexNumber x, ComplexNumber y) => new(x.Real + y.Real, x.Imaginary + y.Imaginary);

    public static ComplexNumber operator -(ComplexNumber x, ComplexNumber y) => new(x.Real - y.Real, x.Imaginary - y.Imaginary);

    public static ComplexNumber operator *(ComplexNumber x, ComplexNumber y) =>
        new(x.Real * y.Real - x.Imaginary * y.Imaginary, x.Real * y.Imaginary + x.Imaginary * y.Real);

    public static ComplexNumber operator /(ComplexNumber x, ComplexNumber y)
    {
        double inverse = 1 / y.Size;
        return x * new ComplexNumber(y.Real * inverse, -y.Imaginary * inverse) * inverse;
    }

    /// <summary>The root in the first quadrant, of a number that is not 0 and not below the real axis.</summary>
    public ComplexNumber Sqrt()
    {
        double greater = Math.Sqrt(0.5 * (Size + Math.Abs(real))), lesser = 0.5 * imaginary / greater;
        return real < 0 ? new(lesser, greater) : new(greater, lesser);
    }

    public ComplexNumber Exp() => Maths.Exp(real) * Turn(imaginary);

    public ComplexNumber Expm1()
    {
        ComplexNumber half = Turn(0.5 * imaginary);
        double rise = Maths.Expm1(real), versine = 2 * half.Imaginary * half.Imaginary;
        return new(rise - (1 + rise) * versine, 2 * (1 + rise) * half.Imaginary * half.Real);
    }

    /// <summary>The logarithm of a number to the right of the imaginary axis.</summary>
    public ComplexNumber Log() => new(Maths.Log(Size), Maths.Atan(imaginary / Math.Abs(real)));

    /// <summary>ln(1 + x), for an x inside the unit circle.</summary>
    public ComplexNumber Log1p() =>
        new(0.5 * Maths.Log1p(real * (2 + real) + imaginary * imaginary), Maths.Atan(imaginary / (1 + real)));

    private static ComplexNumber Turn(double angle) => new(Maths.CosPi(angle / Math.PI), Maths.SinPi(angle / Math.PI));
}
