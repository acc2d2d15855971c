using Odds = System.Collections.Generic.Dictionary<int, double>;

namespace SamplerGen.Runtime.Tests.Games;

/// <summary>The odds of dice, by going through every way that they can fall. It shares nothing with the product.</summary>
internal static class Enumerated
{
    public static Odds Faces(int lowest, int highest) =>
        Enumerable.Range(lowest, highest - lowest + 1).ToDictionary(face => face, _ => 1.0 / (highest - lowest + 1));

    public static Odds Then(this Odds first, Func<int, Odds> next) => Collect(
        from one in first from other in next(one.Key) select (other.Key, one.Value * other.Value));

    public static Odds Map(this Odds odds, Func<int, int> map) => odds.Then(total => Certain(map(total)));

    public static Odds Plus(this Odds left, Odds right) => left.Then(x => right.Map(y => x + y));

    /// <summary>Rolls again, at most this many times.</summary>
    public static Odds Rerolled(this Odds die, Func<int, bool> isRerolled, int times) => Enumerable.Range(0, times)
        .Aggregate(die, (later, _) => die.Then(face => isRerolled(face) ? later : Certain(face)))
        .Where(face => face.Value > 1e-30).ToDictionary();

    public static Odds Exploding(this Odds die, int top, int times) => Enumerable.Range(0, times)
        .Aggregate(die, (later, _) => die.Then(face => face == top ? later.Map(rest => top + rest) : Certain(face)));

    /// <summary>The sum of a range of the dice, once they are in rising order.</summary>
    public static Odds Pool(this Odds die, int count, Range kept)
    {
        IEnumerable<(int[] Faces, double Chance)> ways = [([], 1)];
        for (int i = 0; i < count; i++)
        {
            ways = from way in ways from face in die select ((int[])[.. way.Faces, face.Key], way.Chance * face.Value);
        }

        return Collect(ways.Select(way => (way.Faces.Order().Take(kept).Sum(), way.Chance)));
    }

    public static Odds Certain(int total) => new() { [total] = 1 };

    private static Odds Collect(IEnumerable<(int Total, double Chance)> ways) =>
        ways.AggregateBy(way => way.Total, 0.0, (sum, way) => sum + way.Chance).ToDictionary();
}
