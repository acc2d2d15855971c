using SamplerGen.Generator.Findings;
using SamplerGen.Generator.Parsing.Data;

namespace SamplerGen.Generator.Tests.Data;

/// <summary>A file as people save it gives the clean file's numbers, or one error at the cell that is at fault.</summary>
public sealed class SheetTests
{
    [Theory]
    [InlineData("Name,Weight\nGold coin,1250.5\nRing,3\n")]
    [InlineData("\uFEFFName,Weight\r\nGold coin,1250.5\r\n\r\nRing,3")]
    [InlineData("Name\tWeight\rGold coin\t1250.5\rRing\t3\r")]
    [InlineData("Name;Weight\nGold coin;1250,5\nRing;3\n;\n;\n")]
    [InlineData("Name;Weight\nGold coin;1.250,5\nRing;3,0\n")]
    [InlineData("Name;Weight\nGold\u00A0coin;1\u202F250,5\nRing;+3\n")]
    [InlineData("Name;Weight\nGold coin;1'250.5\nRing;0.3E1\n")]
    [InlineData("\"Name\",\"Weight\"\n\"Gold coin\",\"1,250.5\"\n\"Ring\",\"3\"\n")]
    [InlineData("Name,Weight\nGold coin,\"1250,5\"\nRing,3\n")]
    [InlineData("Name,Weight (%)\nGold coin,1250.5%\nRing,3 %\n")]
    [InlineData(" NAME , weight \n Gold coin , 1250.5 \n Ring , 3 \n")]
    [InlineData("Name,\tWeight\nGold coin,\t1250.5\nRing,\t3\n")]
    [InlineData("sep=|\nName|Weight\nGold coin|1250.5\nRing|3\n")]
    [InlineData("Loot, second draft;;\n;;\n;Name;Weight\n;Gold coin;1250,5\n;Ring;3\n")]
    [InlineData("Weight\nName,Weight\nGold coin,1250.5\nRing,3\n")]
    [InlineData("Note,Weight,Name\n\"a; \"\"b\"\",\nc\",1250.5,Gold coin\n6\" wide,3,Ring\n")]
    public void EachFormGivesTheSameTable(string text) => Assert.All([null, "Weight"], column =>
    {
        var sheet = Sheet.OfList(File(text), column);
        Assert.Equal([1250.5, 3], DataLists.Weights(sheet).Values);
        Assert.Equal(["Gold coin", "Ring"], new RowNames(sheet, sheet.Chosen()).Texts(areDistinct: true));
    });

    [Theory]
    [InlineData("1.5\n-2\n", null, 1.5, -2)]
    [InlineData("Seconds\n1,5\n\u22122\n", null, 1.5, -2)]
    [InlineData("May\n\nSeconds\n1.234\n5\n", null, 1.234, 5)]
    [InlineData("# made by a script\nSeconds\n1\n5\n", null, 1, 5)]
    [InlineData("Return\n1.1%\n0\n", null, 0.011, 0)]
    [InlineData("Id;X\n1;1,234\n2;5\n", "X", 1.234, 5)]
    [InlineData("Y;X\n0,5;1.234\n2;5\n", "X", 1234, 5)]
    [InlineData("Rows,2\n\n2023,2024\n1,2\n3,4\n", "2024", 2, 4)]
    public void ObservationsAreRead(string text, string? column, double first, double second) =>
        Assert.Equal([first, second], DataLists.Observations(Sheet.OfList(File(text), column)).Values);

    [Theory]
    [InlineData("Name,Weight\nA,abc\nB,2\n", null, 2, 3, "'abc' is not a number")]
    [InlineData("Name,Weight\n\nA,abc\nB,2\n", null, 3, 3, "'abc' is not a number")]
    [InlineData("Name,Weight\nA\nB,2\n", null, 2, 2, "is empty")]
    [InlineData("A,\nB,2\n", null, 1, 3, "is empty")]
    [InlineData("A,n/a\nB,2\nC,3\n", null, 1, 3, "'n/a' is not a number")]
    [InlineData("1O\n2\n3\n", null, 1, 1, "'1O' is not a number")]
    [InlineData("Weight\nabc\n2\n3\n", null, 2, 1, "'abc' is not a number")]
    [InlineData("Name,Weight\n\"A\nB\",1\nC, -2\n", null, 4, 4, "at least 0")]
    [InlineData("Name,Weight\nA,0\nB,0\n", null, 2, 3, "every weight is 0")]
    [InlineData("Name,Weight\nA,1e999\n", null, 2, 3, "too great")]
    [InlineData("Name,Weight\nA,1\nB,2,5\nC,3\n", "Weight", 3, 5, "3 cells, but the table has 2")]
    [InlineData("Name,Weight,Note\nA,1,\nB,2,5,\nC,3,\n", "Weight", 3, 7, "4 cells, but the table has 3")]
    [InlineData("Name,Weight\nA,1\n\"B,2\nC,3\n", "Weight", 3, 1, "never closed")]
    [InlineData("Name,Weight\nA,\"1,234\"\nB,5\n", null, 2, 3, "decimals or thousands")]
    [InlineData("Name;Weight\nA;5\nB;1.234\n", null, 3, 3, "decimals or thousands")]
    [InlineData("Name;Weight\nA;1,5\nB;2.5\n", null, 3, 3, "another decimal mark")]
    [InlineData("Name,Weight\nA,70%\nB,30\n", null, 3, 3, "percent sign")]
    [InlineData("Name,Weight\nA,70\nB,30\nTotal:,100\n", null, 4, 8, "total")]
    [InlineData("A,70\nName,Weight\nB,30\n", "Weight", 1, 3, "above the headings")]
    [InlineData("Name,Weight,Price\nA,1,2\n", null, 1, 13, "'Weight' and 'Price'. Set Column")]
    [InlineData("1,5\n2\n3,25\n", null, 1, 3, "2 columns hold numbers")]
    [InlineData("Name,Weight\nA,1\n", "Chance", 1, 1, "The headings are 'Name' and 'Weight'")]
    [InlineData("Weight,Weight\n1,2\n", "Weight", 1, 8, "two columns")]
    [InlineData("Name,Weight\n", "Weight", 1, 1, "no rows")]
    [InlineData("", null, 1, 1, "no rows")]
    public void AFaultIsShownAtItsCell(string text, string? column, int line, int offset, string words) =>
        AssertRefused(() => DataLists.Weights(Sheet.OfList(File(text), column)), line, offset, words);

    [Theory]
    [InlineData("Name,Weight\nRing,1\nSock,2\n", 3, "'Sock' is not a member")]
    [InlineData("Name,Weight\nRing,1\nRING,2\n", 3, "has a row already, on line 2")]
    [InlineData("Name,Weight\nRing,1\n,2\n", 3, "has no name")]
    [InlineData("Name,Weight\nOrb,1\nor b,2\n", 3, "may be Orb or ORB")]
    [InlineData("Name,Weight\nR\uFFFDng,1\n", 2, "UTF-8")]
    [InlineData("Weight\n1\n", 2, "have no names")]
    public void ANameThatFitsNoOneMemberIsShown(string text, int line, string words)
    {
        var sheet = Sheet.OfList(File(text), "Weight");
        AssertRefused(() => new RowNames(sheet, sheet.Chosen()).Among(["Ring", "Orb", "ORB"], "a member"), line, 1, words);
    }

    [Theory]
    [InlineData("4,1\n1,9\n")]
    [InlineData("Covariance\n4,1\n1,9\n")]
    [InlineData("Covariance,,\n,A,B\nA,4,1\nB,1,9\n")]
    [InlineData("A;B\n4,0;1\n100%;9\n")]
    [InlineData("A,4\nB,1,9\n")]
    [InlineData("4,1\n,9\n")]
    [InlineData(",0,1\n0,4,1\n1,1,9\n")]
    [InlineData("\"A\",\"B\"\n\"A\",4,1\n\"B\",1,9\n")]
    public void EachFormGivesTheSameMatrix(string text) => Assert.Equal([4, 1, 1, 9], DataMatrix.Read(File(text), 2).Values);

    [Theory]
    [InlineData("4,1,0\n1,9,0\n", 1, 5, "must be square")]
    [InlineData("4,1,0\n1,,0\n0,0,1\n", 2, 3, "is empty")]
    [InlineData(",A,B\nB,1,9\nA,4,1\n", 2, 1, "this row is 'B', but the column in its place is 'A'")]
    [InlineData("1\n0,1\n0,0,1\n0,0,0,1\n", 4, 1, "at most 3 rows")]
    public void AMatrixsFaultIsShownAtItsCell(string text, int line, int offset, string words) =>
        AssertRefused(() => DataMatrix.Read(File(text), 3), line, offset, words);

    [Theory]
    [InlineData("0,4\n1,2\n3,\n")]
    [InlineData("Weight,Edge\n4,0\n2,1\n0,3\n")]
    [InlineData("Up to,Height\n0,\n1,4\n3,2\n")]
    [InlineData("From,To,Height\n0,1,4\n1,3,2\n")]
    public void EachFormGivesTheSameHistogram(string text)
    {
        (DataList points, DataList weights) = DataLists.Pieces(Sheet.OfPairs(File(text), null), isHistogram: true);
        Assert.Equal([0, 1, 3, 4, 2], [.. points.Values, .. weights.Values]);
    }

    [Theory]
    [InlineData("0,4\n1,2\n3,5\n", 3, 3, "the last point ends the last bar")]
    [InlineData("0,4\n2,2\n1,0\n", 3, 1, "must rise")]
    [InlineData("Id,Edge,Weight\n1,0,4\n2,5,0\n", 1, 4, "3 columns hold numbers")]
    public void AHistogramsFaultIsShownAtItsCell(string text, int line, int offset, string words) =>
        AssertRefused(() => DataLists.Pieces(Sheet.OfPairs(File(text), null), isHistogram: true), line, offset, words);

    [Fact]
    public void TheLimitOfRowsIsExact()
    {
        string most = "X\n" + string.Concat(Enumerable.Repeat("1\n", 250_000));
        Assert.Equal(250_000, Sheet.OfList(File(most), "X").Rows.Count);
        AssertRefused(() => Sheet.OfList(File(most + "1"), "X"), 250_002, 1, "more than 250000 rows");
    }

    private static DataFile File(string text) => new("/project/data.csv", text);

    private static void AssertRefused(Func<object> read, int line, int offset, string words)
    {
        Finding error = Assert.Throws<RefusalException>(read).Finding;
        Assert.Contains(words, error.Message, StringComparison.Ordinal);
        Assert.StartsWith($"data.csv, line {line}: ", error.Message, StringComparison.Ordinal);
        Assert.Equal((line, offset), (error.Place!.Line + 1, error.Place.Offset + 1));
    }
}
