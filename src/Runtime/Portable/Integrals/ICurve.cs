namespace SamplerGen.CompilerServices;

/// <summary>A function of one number. A struct implements it, so that calls are direct and nothing is allocated.</summary>
internal interface ICurve
{
    double At(double x);
}
