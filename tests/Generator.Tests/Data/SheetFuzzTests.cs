using System.Globalization;
using System.Text;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;
using SamplerGen.Generator.Findings;
using SamplerGen.Generator.Parsing.Data;

namespace SamplerGen.Generator.Tests.Data;

/// <summary>Seeded random files. Each test is exact, so none has a false alarm.</summary>
public sealed class SheetFuzzTests
{
    private static readonly string[] Scraps =
    [
        ",", ",", ";", "\t", "\n", "\n", "\r", "\r\n", "\"", "\"\"", " ", "0", "1", "25", "000", ".", "-", "e", "%", "Weight",
        "Name", "Total", "a", "#", "sep=", "\0", "\uFEFF", "\uD83D", "e\u0301", "1e999",
    ];

    private readonly Random random = new(1);

    [Fact]
    public void ANumberIsTheNearestDouble()
    {
        string Digits(int most) => string.Concat(Enumerable.Range(0, random.Next(1, most)).Select(_ => random.Next(10)));
        for (int i = 0; i < 20_000; i++)
        {
            string text = $"{Digits(12)}.{Digits(i % 2 == 0 ? 8 : 25)}e{random.Next(-350, 320) / (i % 3 == 0 ? 1 : 15)}";
            Assert.Equal(double.Parse(text, CultureInfo.InvariantCulture), CellNumber.Read(text, '.')!.Value.Round());
        }
    }

    [Fact]
    public void WhatASpreadsheetWritesIsReadBack()
    {
        for (int i = 0; i < 3000; i++)
        {
            (string text, string[] names, double[] weights) = Table();
            var sheet = Sheet.OfList(new DataFile("f", text), "Weight");
            Assert.Equal(weights, DataLists.Weights(sheet).Values);
            Assert.Equal(names, new RowNames(sheet, sheet.Chosen()).Texts(areDistinct: false));
        }
    }

    [Fact]
    public void AWeightThatIsNoNumberIsNeverPassedOver()
    {
        for (int i = 0; i < 3000; i++)
        {
            var file = new DataFile("f", Table(spoilt: Any("", "n/a", "abc", "12x", "#REF!", "1..2", "5-7")).Text);
            Exception? refusal = Record.Exception(() => DataLists.Weights(Sheet.OfList(file, Any("Weight", null))));
            Assert.True(refusal is RefusalException, SymbolDisplay.FormatLiteral(file.Text, quote: true));
        }
    }

    [Fact]
    public void AnyTextIsReadOrRefusedAtAPlaceInIt()
    {
        int read = 0, refused = 0;
        for (int i = 0; i < 12_000; i++)
        {
            string text = Any("", Table().Text, ",A,B\nA,4,1\nB,1,9\n", "X,Weight\n0,4\n1,2\n3,\n");
            for (int edits = random.Next(text == "" ? 30 : 4); edits > 0; edits--)
            {
                int at = random.Next(text.Length + 1);
                text = text[..at] + Any(Scraps) + text[Math.Min(at + random.Next(3), text.Length)..];
            }

            try
            {
                Assert.All(Read(new DataFile("f", text), i % 4).Values, value => Assert.True(double.IsFinite(value)));
                read++;
            }
            catch (RefusalException refusal)
            {
                FilePlace place = refusal.Finding.Place!;
                Assert.Equal(new(place.Line, place.Offset), SourceText.From(text).Lines.GetLinePosition(place.Start));
                Assert.InRange(place.Start + place.Length, 0, text.Length);
                refused++;
            }
        }

        Assert.InRange(Math.Min(read, refused), 1000, int.MaxValue);
    }

    /// <summary>The compiler's own decoding stands for each system: UTF-8 as on Linux, and code pages as on Windows.</summary>
    [Theory]
    [InlineData("windows-1252", false)]
    [InlineData("utf-8", false)]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-16BE", true)]
    public void EachEncodingGivesTheSameTextOnEverySystem(string saved, bool hasMark)
    {
        static Encoding Named(string name) => CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);

        const string Text = "Name;Weight\r\nÉpée d’œil € Ÿ™;1\u00A0000\r\n";
        byte[] bytes = [.. hasMark ? Named(saved).GetPreamble() : [], .. Named(saved).GetBytes(Text)];
        string path = Path.GetTempFileName();
        try
        {
            File.WriteAllBytes(path, bytes);
            Assert.All(["utf-8", "windows-1252", "windows-1251"], system =>
                Assert.Equal(Text, Decoding.Of(SourceText.From(bytes, bytes.Length, Named(system)), path)));
            Assert.Equal("unsaved \uFFFD", Decoding.Of(SourceText.From("unsaved \uFFFD"), path));
        }
        finally
        {
            File.Delete(path);
        }
    }

    private DataList Read(DataFile file, int way)
    {
        if (way > 1)
        {
            return way == 2
                ? DataMatrix.Read(file, 9)
                : DataLists.Pieces(Sheet.OfPairs(file, Any("Weight", null)), Any(true, false)).Points;
        }

        var sheet = Sheet.OfList(file, way == 0 ? "Weight" : null);
        DataList weights = DataLists.Weights(sheet);
        Assert.Equal(weights.Values.Length, new RowNames(sheet, sheet.Chosen()).Texts(areDistinct: false).Length);
        return weights;
    }

    private T Any<T>(params T[] choices) => choices[random.Next(choices.Length)];

    /// <summary>A table in a random dialect. One of its weights may be spoilt.</summary>
    private (string Text, string[] Names, double[] Weights) Table(string? spoilt = null)
    {
        string separator = Any(",", ";", "\t"), end = Any("\n", "\r\n", "\r"), mark = Any(".", ","), unit = Any("", "%");
        bool quotesAll = Any(true, false), isReversed = Any(true, false);
        int count = random.Next(1, 8), bad = spoilt is null ? -1 : random.Next(count);
        string Inside() =>
            string.Concat(Enumerable.Range(0, random.Next(4)).Select(_ => Any(",", ";", "\t", "\"", "\n", " ", "7", "é")));
        string[] names = [.. Enumerable.Range(0, count).Select(_ => $"x{Inside()}y")];
        double[] weights = [.. names.Select(_ => random.Next(1, 1_000_000) / 100.0)];

        string Quoted(string cell) => quotesAll || cell.IndexOfAny([separator[0], '"', '\n']) >= 0
            ? $"\"{cell.Replace("\"", "\"\"").Replace("\n", end)}\""
            : cell;
        string Line(string name, string weight) =>
            string.Join(separator, (isReversed ? [weight, name] : (string[])[name, weight]).Select(Quoted))
            + end + Any("", "", end);
        string Weight(int row) =>
            row == bad ? spoilt! : weights[row].ToString(CultureInfo.InvariantCulture).Replace(".", mark) + unit;

        string title = Any("", $"Loot{end}", $"Loot{separator}{end}{separator}{end}");
        string top = title + Line("Name", "Weight");
        return (top + string.Concat(names.Select((name, row) => Line(name, Weight(row)))), names, weights);
    }
}
