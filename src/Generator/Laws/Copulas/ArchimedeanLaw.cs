using SamplerGen.Generator.Laws.Numerics;
using SamplerGen.Generator.Laws.Vectors;

namespace SamplerGen.Generator.Laws.Copulas;

/// <summary>
/// A family of Archimedean copulas. Each uniform is the generator ψ of an exponential wait whose rate, the frailty, has ψ as
/// its Laplace transform (Marshall and Olkin, 1988).
/// </summary>
internal abstract class ArchimedeanLaw : CopulaLaw
{
    /// <summary>What every family's page says of nesting.</summary>
    protected const string Nesting = " Components names copulas of the same family to nest, each with a Theta at least as great. "
        + "Their components follow the root's own, which Dimension counts.";

    protected const string Limits = "A draw takes time in the dimension times the depth of nesting, whatever Theta is.";

    protected static Domain FromOne => new(1.0, double.MaxValue, "a finite number of at least 1");

    protected sealed override Parameter[] OwnParameters =>
    [
        new(Key.Theta, Thetas)
        {
            Condition = DrawOpposed is null ? null : $"{Thetas.Words}; below 0 only in two dimensions, without Components",
        },
        new(Key.Dimension, Domain.Integers(0, Dimensions.Greatest))
        {
            IsOptional = true,
            Condition = $"an integer from 1 to {Dimensions.Greatest}, by default 2; with Components from 0, by default 0",
        },
        Parameter.Sampler(
            Key.Components, "copulas of the same family, without Marginals, whose Theta is at least this one's") with
        {
            IsOptional = true,
        },
    ];

    protected abstract Domain Thetas { get; }

    /// <summary>Draws a pair for a negative Theta, which has no frailty; null if the family has no such Theta.</summary>
    protected virtual Func<Value, Arguments, Tails[]>? DrawOpposed => null;

    /// <summary>Moves a Theta of at least 0 to where the formulas hold. The law changes by less than a rounding.</summary>
    protected virtual Value Regular(Value theta) => Clamp(theta, Minute, Immense);

    protected abstract Magnitude DrawFrailty(Value theta, Arguments given);

    /// <summary>ψ(t) and its complement.</summary>
    protected abstract Tails Generator(Magnitude t, Value theta);

    protected abstract Subordinator Nest(Value parent, Value child, Arguments given);

    protected sealed override Copula Join(Arguments given)
    {
        Value theta = given[Key.Theta];
        Node[] children = [.. given.Parts(Key.Components).Select(part => ChildOf(part, given))];
        Value leaves = !given.Has(Key.Dimension) ? (children.Length > 0 ? 0 : 2)
            : children.Length > 0 ? given[Key.Dimension]
            : Dimensions.Read(given);
        Value n = children.Aggregate(leaves, (sum, child) => sum + child.Dimension);
        if (given.Has(Key.Dimension) && children.Length == 0)
        {
            given.Require(n > 0, Key.Dimension, "at least 1, as there are no Components");
        }

        Value mayOppose = DrawOpposed is not null && children.Length == 0 ? Equal(n, 2) : false;
        if (DrawOpposed is not null)
        {
            given.Require(mayOppose | (theta >= 0), Key.Theta, "at least 0, unless there are two dimensions and no Components");
        }

        var node = new Node(theta, leaves, children, n);
        Series Draw(Margin margin)
        {
            Series Through(Func<Value, Tails> uniform) => Series.Generate(n, i => margin(i, Inside(uniform(i))));
            return new WholeSeries(n).Choose(
                mayOppose & (theta < 0), () => Through(Pair(DrawOpposed!(theta, given))), () => Through(DrawRoot(node, given)));
        }

        return new Tree(node, Draw);
    }

    private static Tails Inside(Tails p) =>
        new(Clamp(p.Below, LeastNormal, Maths.NextDown(1)), Clamp(p.Above, LeastNormal, Maths.NextDown(1)));

    private static Func<Value, Tails> Pair(Tails[] pair) =>
        i => new Tails(Select(i < 1, pair[0].Below, pair[1].Below), Select(i < 1, pair[0].Above, pair[1].Above));

    /// <summary>Finds, by halving, which of some runs of components holds an index.</summary>
    private static Tails Locate(List<(Value Start, Func<Value, Tails> At)> runs, int first, int count, Value i)
    {
        if (count == 1)
        {
            return runs[first].At(i - runs[first].Start);
        }

        Value[] Among(int start, int length)
        {
            (Value below, Value above) = Locate(runs, start, length, i);
            return [below, above];
        }

        int half = count / 2;
        Value[] found = Choose(i < runs[first + half].Start, () => Among(first, half), () => Among(first + half, count - half));
        return new Tails(found[0], found[1]);
    }

    private Node ChildOf(Described part, Arguments given)
    {
        if (part.Given.Law.Name != Name || part.Outcome is not UniformVector { Copula: Tree { Root: var child } })
        {
            string fault = part.Given.Law.Name == Name
                ? "it has Marginals, which belong on the root"
                : $"it is {part.Given.Law.Name}, but must be {Name} too";
            throw given.Refusal(Rules.UnsuitablePart, Key.Components, $"'{part.Name}' cannot be nested: {fault}");
        }

        Value theta = given[Key.Theta];
        string words = "at least its parent's" + (theta.IsConstant ? $", which is {Numeral(theta)}" : "");
        given.Require(
            child.Theta >= theta, Key.Components, $"The Theta of '{part.Name}'", child.Theta, words, Rules.UnsuitablePart);
        return child;
    }

    private Func<Value, Tails> DrawRoot(Node root, Arguments given)
    {
        Explain("Each uniform is the generator at an exponential wait, whose rate all of them share (Marshall and Olkin).");
        Magnitude frailty = DrawFrailty(Regular(root.Theta), given);
        return Uniforms(root, _ => Magnitude.Of(Exponential()) / frailty, (root.Steps <= UnrollLimit).IsTrue, given);
    }

    /// <summary>A node's components, given a wait at the rate of its frailty for each. Each index is read once.</summary>
    private Func<Value, Tails> Uniforms(Node node, Func<Value, Magnitude> wait, bool mayUnroll, Arguments given)
    {
        Value theta = Regular(node.Theta), end = node.Leaves;
        List<(Value Start, Func<Value, Tails> At)> runs = end.Is(0) ? [] : [(0, i => Generator(wait(i), theta))];
        foreach (Node child in node.Children)
        {
            Value start = end, childTheta = Regular(child.Theta);
            Func<Value, Magnitude> childWait = i => wait(start + i);
            if (!childTheta.Equals(theta))
            {
                Series logs = Nest(theta, childTheta, given).LogWaits(child.Dimension, childWait, mayUnroll);
                childWait = i => Magnitude.OfLog(logs[i]);
            }

            runs.Add((start, Uniforms(child, childWait, mayUnroll, given)));
            end += child.Dimension;
        }

        return i => Locate(runs, 0, runs.Count, i);
    }

    private sealed record Node(Value Theta, Value Leaves, Node[] Children, Value Dimension)
    {
        /// <summary>How many steps of subordinators a draw takes: one for each component at each level below this one.</summary>
        public Value Steps => Children.Aggregate((Value)0, (sum, child) => sum + child.Dimension + child.Steps);
    }

    private sealed record Tree(Node Root, Func<Margin, Series> Draw) : Copula(Root.Dimension, Draw);
}
