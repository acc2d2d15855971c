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
    private const string Runtime = ExpressionPrinter.Runtime;

    public string Interface => Runtime + (drawsFractions ? "IFractionLaw" : "IIntegerLaw");

    public CodeWriter Members(TableCatalog tables)
    {
        var code = new CodeWriter();
        foreach (ExactArray array in law.Arrays)
        {
            string declaration = $"private static readonly {array.Element}[] {array.Name}";
            TablePrinter.PrintArray(code, declaration, array.Literals, array.Element == "int" ? 20 : 5);
        }

        var printer = new ScalarPrinter(new PrintContext(code, new Names([]), tables), [law.Prepared], []);
        (string result, string method) = drawsFractions ? (Fractions.Kind.TypeName, "SampleFraction") : ("long", "Sample");
        code.Line($"private static readonly {law.Prepared.Kind.TypeName} Law = {printer.PrintForStore(law.Prepared)};");
        code.Gap();
        code.Line(SourceFile.InlineAttribute);
        code.Line($"public {result} {method}<TSource>(ref {Runtime}BitReader<TSource> bits)");
        code.Line($"    where TSource : global::SamplerGen.IRandomSource => Law.{method}(ref bits);");
        return code;
    }
}
