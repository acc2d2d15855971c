using SamplerGen.Generator.Emit;
using SamplerGen.Generator.Tables;

namespace SamplerGen.Generator.Distributions;

/// <summary>An array that the compiler built for an error-bounded sampler.</summary>
/// <param name="Name">Its field's name.</param>
/// <param name="Element">The type of its entries.</param>
/// <param name="Literals">Its entries, in C#.</param>
internal sealed record ExactArray(string Name, string Element, string[] Literals)
{
    public Value Reference => new(new Given(new Kind($"{Element}[]"), Name));

    public long Bytes => (Element == "int" ? 4L : 8L) * Literals.Length;
}

/// <summary>A sampler with constant parameters, as an empty struct that draws from one prepared instance.</summary>
internal sealed class ExactTable(ExactLaw law, bool drawsFractions)
    : Table(law.Prepared.Kind.TypeName.Split('.').Last(), law.Arrays.Sum(array => array.Bytes) + law.DerivedBytes)
{
    public string Interface => drawsFractions ? "IFractionLaw" : "IIntegerLaw";

    public CodeWriter Members(TableCatalog tables, TypeNames types)
    {
        var code = new CodeWriter();
        foreach (ExactArray array in law.Arrays)
        {
            string declaration = $"private static readonly {array.Element}[] {array.Name}";
            TablePrinter.PrintArray(code, declaration, array.Literals, array.Element == "int" ? 20 : 5);
        }

        var printer = new ScalarPrinter(new PrintContext(code, new Names([]), tables, types), [law.Prepared], []);
        (string result, string method) = drawsFractions ? (types.Of(Fractions.Kind), "SampleFraction") : ("long", "Sample");
        code.Line($"private static readonly {types.Of(law.Prepared.Kind)} Law = {printer.PrintForStore(law.Prepared)};");
        code.Gap();
        code.Line(types.InlineAttribute);
        code.Line($"public {result} {method}<TSource>(ref {types.Runtime("BitReader")}<TSource> bits)");
        code.Line($"    where TSource : {types.Of("global::SamplerGen.IRandomSource")} => Law.{method}(ref bits);");
        return code;
    }
}
