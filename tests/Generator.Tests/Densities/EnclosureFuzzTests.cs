using CsCheck;
using Microsoft.CodeAnalysis;
using SamplerGen.Generator.Enclosures;
using SamplerGen.Generator.Findings;
using SamplerGen.Generator.Parsing;
using SamplerGen.Generator.Tests.Properties;

namespace SamplerGen.Generator.Tests.Densities;

/// <summary>
/// Random bodies, as the compiler reads and bounds them, against the same bodies compiled and run with <c>Math</c>.
/// </summary>
/// <remarks>The cases are seeded, and the only slack is for the oracle's rounding, so there are no false alarms.</remarks>
public sealed class EnclosureFuzzTests
{
    private const double Slack = 1e-10;

    private static readonly Lazy<Body[]> Bodies = new(() =>
    {
        string[] texts = [.. RandomBodies.All.Cases("bodies", 200)];
        UserProject project = UserProject.OfMembers(
            RandomBodies.Helpers + string.Concat(texts.Select((text, i) => $"\nstatic double F{i}(double x) {{ {text} }}")));
        INamedTypeSymbol type = project.Input.GetTypeByMetadataName("S")!;
        return
        [
            .. texts.Select((text, i) => new Body(
                text,
                project.Method<Func<double, double>>($"F{i}"),
                BodyReader.Read((IMethodSymbol)type.GetMembers($"F{i}")[0], Site.Law, project.Input, [], default))),
        ];
    });

    private static Gen<double> Origins => Gen.OneOf(0.0, 0, 1, -0.3, Math.PI / 2, 2.5);

    [Fact]
    public void ALoweredBodyHasTheValuesOfTheCompiledOne() => Assert.All(Bodies.Value, body =>
    {
        var evaluator = new Evaluator(body.Formula.Terms, body.Formula.Result);
        foreach ((double origin, double share) in Origins.Select(Gen.UInt.Uniform.Select(Share)).Endless(body.Text).Take(40))
        {
            double x = origin + 3 * share * Math.Abs(share), expected = body.Run(x);
            Enclosed found = evaluator.At(origin, x - origin);
            double middle = found.Value.Range.Middle.Real;
            Assert.True(
                found.Undefined < 0 && Math.Abs(middle - expected) <= SlackAt(body, x),
                $"At {x:R} it is {middle}, not {expected}");
        }
    });

    [Fact]
    public void RangesAndTaylorModelsEncloseEveryValueInTheirCell()
    {
        int tight = 0, cells = 0;
        Assert.All(Bodies.Value, body =>
        {
            var evaluator = new Evaluator(body.Formula.Terms, body.Formula.Result);
            Gen<double> shares = Gen.UInt.Uniform.Select(Share);
            foreach ((double origin, double place, double size) in Origins.Select(shares, shares).Endless(body.Text).Take(25))
            {
                double centre = 3 * place * Math.Abs(place), radius = Math.Pow(30, size - 0.7);
                Enclosure found = evaluator.Over(origin, centre - radius, centre + radius).Value.Whole;
                for (double t = -1; t <= 1; t += 0.125)
                {
                    double x = origin + centre + radius * t, value = body.Run(x), slack = SlackAt(body, x);
                    Assert.InRange(value, found.Range.Low.Real - slack, found.Range.High.Real + slack);
                    if (found.Model is { } model)
                    {
                        double polynomial = model.Scaled(model.Coefficients.Select((c, k) => c * Math.Pow(t, k)).Sum()).Real;
                        Assert.InRange(Math.Abs(value - polynomial), 0, model.Scaled(model.Error).Real + slack);
                    }
                }

                cells++;
                tight += found.Model?.Scaled(found.Model.Error).Real < 1e-9 ? 1 : 0;
            }
        });

        // The whole line would enclose everything too.
        Assert.InRange(tight, cells / 4, cells);
    }

    [Fact]
    public void AnExponentialOfAnySizeEnclosesItsArgumentAsItsLogarithm() =>
        Assert.All(Gen.UInt.Uniform.Select(Share).Cases("exponents", 2000), share =>
        {
            double x = Math.CopySign(Math.Pow(1e290, Math.Pow(share, 4)), share);
            WideInterval back = WideInterval.Of(x).Exp.Log;
            Assert.InRange(x, back.Low.Real, back.High.Real);
            Assert.InRange((back.High - back.Low).Real, 0, 1e-11 * Math.Abs(x));
        });

    /// <summary>From -1 to 1. CsCheck's own doubles favour the round numbers at which the bodies have ties.</summary>
    private static double Share(uint bits) => (bits + 0.382) / (1u << 31) - 1;

    /// <summary>The oracle rounds its argument too, which matters where the body is steep.</summary>
    private static double SlackAt(Body body, double x) =>
        Slack * (1 + Math.Abs(body.Run(x))) + Math.Abs(body.Run(x + 1e-13) - body.Run(x - 1e-13));

    private sealed record Body(string Text, Func<double, double> Run, Expression Formula)
    {
        public override string ToString() => Text;
    }
}
