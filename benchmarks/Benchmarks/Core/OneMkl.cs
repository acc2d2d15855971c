using System.Runtime.InteropServices;

namespace SamplerGen.Benchmarks.Core;

/// <summary>
/// Intel's oneMKL on SFMT19937, by each of its methods. It is measured only if <see cref="Setting"/> has the path of its
/// library, mkl_rt.
/// </summary>
internal static unsafe class OneMkl
{
    public const string Name = "oneMKL", Setting = "SAMPLERGEN_MKL";

    private const int Count = Entries.Count, Sfmt19937 = 13 << 20, Sequential = 1;

    public static IEnumerable<Entry> Measured()
    {
        if (Environment.GetEnvironmentVariable(Setting) is not { Length: > 0 } path)
        {
            return [];
        }

        nint library = NativeLibrary.Load(path), created;
        nint Find(string function) => NativeLibrary.GetExport(library, function);
        ((delegate* unmanaged<int, int>)Find("MKL_Set_Threading_Layer"))(Sequential);
        Check(((delegate* unmanaged<nint*, int, uint, int>)Find("vslNewStream"))(&created, Sfmt19937, 1));

        nint stream = created, values = (nint)NativeMemory.AlignedAlloc(Count * sizeof(float), 64);
        nint means = (nint)NativeMemory.AlignedAlloc(Count * sizeof(double), 64);
        BulkForms.Means.AsSpan().CopyTo(new Span<double>((void*)means, Count));

        Entry Call(string law, string function, int method, Func<nint, int> call)
        {
            nint address = Find(function);
            return new(law, $"{Name} {method}", () => Check(call(address)));
        }

        Entry Floats(string law, string name, int method, params float[] p) => Call(law, name, method, f => p.Length switch
        {
            2 => ((delegate* unmanaged<int, nint, int, nint, float, float, int>)f)(method, stream, Count, values, p[0], p[1]),
            3 => ((delegate* unmanaged<int, nint, int, nint, float, float, float, int>)f)(
                method, stream, Count, values, p[0], p[1], p[2]),
            _ => ((delegate* unmanaged<int, nint, int, nint, float, float, float, float, int>)f)(
                method, stream, Count, values, p[0], p[1], p[2], p[3]),
        });

        return
        [
            Floats(BulkForms.Uniform, "vsRngUniform", 0, 0, 1),
            Call(BulkForms.Bernoulli, "viRngBernoulli", 0, f =>
                ((delegate* unmanaged<int, nint, int, nint, double, int>)f)(0, stream, Count, values, 0.3)),
            .. Enumerable.Range(0, 3).Select(method => Floats(BulkForms.Normal, "vsRngGaussian", method, 0, 1)),
            Floats(BulkForms.Exponential, "vsRngExponential", 0, 0, 1),
            .. Enumerable.Range(0, 2).Select(method => Floats(BulkForms.LogNormal, "vsRngLognormal", method, 0, 0.5f, 0, 1)),
            Floats(BulkForms.Weibull, "vsRngWeibull", 0, 1.5f, 0, 1),
            Floats(BulkForms.Gamma, "vsRngGamma", 0, 2.5f, 0, 1),
            Floats(BulkForms.Beta, "vsRngBeta", 0, 2, 5, 0, 1),
            Floats(BulkForms.SmallGamma, "vsRngGamma", 0, 0.2f, 0, 1),
            Call(BulkForms.EachPoisson, "viRngPoissonV", 0, f =>
                ((delegate* unmanaged<int, nint, int, nint, nint, int>)f)(0, stream, Count, values, means)),
        ];
    }

    private static void Check(int status)
    {
        if (status != 0)
        {
            throw new InvalidOperationException($"{Name} returned the status {status}.");
        }
    }
}
