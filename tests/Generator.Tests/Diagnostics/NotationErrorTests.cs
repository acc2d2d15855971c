using System.Globalization;
using Microsoft.CodeAnalysis;

namespace SamplerGen.Generator.Tests.Diagnostics;

public sealed class NotationErrorTests
{
    [Fact]
    public async Task AnErrorUnderlinesTheCharacterWhereTheSourceShowsIt()
    {
        (string Settings, string Parameters, string Id, string Underlined, string Words)[] cases =
        [
            ("Notation = \"4d6kx3\"", "", "SMPL023", "x", "at position 4: expected h or l, but found 'x'"),
            ("Notation = @\"2d6 + ?\"", "", "SMPL023", "?", "at position 6"),
            ("Notation = \"2d\"", "", "SMPL023", "\"", "the text ends"),
            ("Notation = \"999999999d999999999\"", "", "SMPL017", "9", "at most 1,000 dice"),
            ("Notation = \"2d6\\t+ x\"", "", "SMPL023", "Notation = \"2d6\\t+ x\"", "at position 6"),
            ("Notation = \"2d\" + \"x\"", "", "SMPL023", "Notation = \"2d\" + \"x\"", "at position 2"),
            ("Notation = \"10*d6\", Min = 11, Max = 19", "", "SMPL001", "Min = 11", "no mass"),
            ("Min = 1", "", "SMPL002", "Distribution.Dice", "needs Notation"),
            ("Min = 1", ", string notation", "SMPL014", "string notation", "Dice.Parse"),
        ];

        Diagnostic[] errors = await UserProject.OfMembers(string.Join("\n", cases.Select((each, i) =>
            $"[Sampler(Distribution.Dice, {each.Settings})] public static partial int X{i}(ref Rng rng{each.Parameters});")))
            .DiagnoseAsync();

        Assert.Equal(cases.Length, errors.Length);
        foreach ((var each, Diagnostic error) in cases.Zip(errors.OrderBy(error => error.Location.SourceSpan.Start)))
        {
            string underlined = (await error.Location.SourceTree!.GetTextAsync()).ToString(error.Location.SourceSpan);
            Assert.Equal((each.Id, each.Underlined), (error.Id, underlined));
            Assert.Contains(each.Words, error.GetMessage(CultureInfo.InvariantCulture), StringComparison.Ordinal);
        }
    }
}
