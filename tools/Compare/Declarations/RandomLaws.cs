namespace SamplerGen.Compare.Declarations;

/// <summary>Makes a random law by varying, truncating and composing the catalogue's examples.</summary>
/// <remarks>
/// The laws keep clear of results that were wrong in the release, which docs/reproducibility.md lists. Each place that
/// does so says "corrected".
/// </remarks>
internal sealed class RandomLaws(Catalogue catalogue, Dice dice)
{
    private const int DeepestNesting = 2;

    // Corrected: families over integers beyond 2^53. A part whose tail of 1e-5 starts below this does not get there.
    private const double GreatestIntegerCut = 1e5;

    // Corrected: a truncated DiscretePareto with a vast Delta.
    private const double GreatestTruncatedDelta = 20;

    // A sum may draw every one of its terms.
    private const double GreatestCount = 60;

    /// <summary>The law of a case. Laws and pinned algorithms take turns, so that a short run meets most of them.</summary>
    public Law Make(int number)
    {
        int round = number / 10;
        switch (number % 10)
        {
            case < 4 and int turn:
                string name = catalogue.Laws[((4 * round) + turn) % catalogue.Laws.Length];
                return Vary(Example(law => law.Name == name));
            case 4:
                return Algorithm(round);
            case 5 or 6:
                return Truncate(Vary(Example(CanBeTruncated), dice.Pick(0, 0.05, 0.3)));
            case 7 when round % 2 == 0:
                return Copula();
            case 7:
                return ErrorBounded(Pinned(law => law.IsErrorBounded));
            default:
                Law family = Compose(Family(), depth: 0);
                return CanBeTruncated(family) && dice.Chance(0.25) ? Truncate(family) : family;
        }
    }

    private static Member Method(string name) => new("Method", "SamplerMethod", name);

    private static bool CanBePart(Law law) =>
        law.Dimension == 1 && !(law.IsDiscrete && law.Cuts.Any(cut => Math.Abs(cut) > GreatestIntegerCut));

    private bool CanBeTruncated(Law law) =>
        law.Cuts.Length > 0
        && catalogue.Pages[law.Name].CanBeTruncated
        && !(law is { Name: "DiscretePareto" } && Literal.Value(((Numbers)law["Delta"]!).Literals[0]) > GreatestTruncatedDelta);

    /// <summary>An example that passes the test. Each law that has one is as likely as any other.</summary>
    private Law Example(Func<Law, bool> test) =>
        dice.Pick(dice.Pick(catalogue.Examples.Where(test).GroupBy(law => law.Name).ToArray()).ToArray());

    private Law Pinned(Predicate<Law> test) => dice.Pick(Array.FindAll(catalogue.Pinned, test));

    private Law Family() =>
        dice.Chance(0.25) ? Example(law => law.Name == "Mixture") : Example(law => law.Parts.Any() && law["Marginals"] is null);

    private Law Algorithm(int round)
    {
        string method = catalogue.Methods[round % catalogue.Methods.Length];
        Law[] pinned = Array.FindAll(catalogue.Pinned, law => law["Method"] is Member named && named.Value == method);
        Law law = method switch
        {
            "FastDiceRoller" => Pinned(law => law is { IsErrorBounded: true, Name: "UniformInteger" }),
            "FastLoadedDiceRoller" => Pinned(law => law is { IsErrorBounded: true, Name: "Categorical" }),
            _ => dice.Pick(pinned.Length > 0 && method != "TableFree" ? pinned : catalogue.Examples),
        };
        return Vary(law.With(Method(method)), dice.Pick(0, 0.3));
    }

    private Law ErrorBounded(Law law)
    {
        law = Vary(law, dice.Pick(0.3, 1));
        return dice.Chance(0.4) ? law.With(catalogue.Number(law.Name, "Precision", $"{dice.Below(100)}")) : law;
    }

    private Law Vary(Law law) => Vary(law, dice.Pick(0, 0.3, 0.3, 1, 1, 3));

    private Law Vary(Law law, double spread)
    {
        Page page = catalogue.Pages[law.Name];
        foreach ((string name, double value) in page.Defaults)
        {
            bool isReplaced = page.Text.Contains($"in place of {name}", StringComparison.Ordinal);
            if (spread > 0 && law[name] is null && name is not ("Dimension" or "Precision") && !isReplaced && dice.Chance(0.4))
            {
                law = law.With(catalogue.Number(law.Name, name, $"{value}"));
            }
        }

        if (law["Method"] is null && !law.IsErrorBounded && dice.Chance(0.2))
        {
            law = law.With(Method(dice.Pick<string>([.. page.Methods, "TableFree"])));
        }

        law = Resize(law);
        return law with
        {
            Properties = law.Properties.ConvertAll(property => property switch
            {
                Numbers numbers when dice.Chance(0.7) => dice.Move(numbers, spread),
                Parts parts => parts with { Laws = Array.ConvertAll(parts.Laws, part => Vary(part, Math.Min(spread, 0.2))) },
                _ => property,
            }),
        };
    }

    /// <summary>Changes a length, where one property alone decides it. Short lists and long ones take different code.</summary>
    private Law Resize(Law law)
    {
        if (law.Parts.Any() || (law.Cuts.Length > 0 && law["Min"] is not null) || !dice.Chance(0.4))
        {
            return law;
        }

        int length = dice.Pick(2, 3, 4, 5, 7, 9, 17, 40);
        return law.Properties.OfType<Numbers>().Where(each => each.IsList || each.Name == "Dimension").ToArray() switch
        {
            [{ Name: "Dimension" } only] when law.Dimension > 1 && only.Literals[0] == $"{law.Dimension}" =>
                law.With(only with { Literals = [$"{length}"] }) with { Dimension = length },
            [{ Name: "Weights" or "LogWeights" or "Alphas" } only] when law.Name != "GumbelTopK" =>
                law.With(only with { Literals = [.. Enumerable.Range(0, length).Select(_ => dice.Pick(only.Literals))] }) with
                {
                    Dimension = law.Dimension == 1 ? 1 : length,
                },
            _ => law,
        };
    }

    private Law Truncate(Law law)
    {
        double[] cuts = law.Cuts;
        double middle = cuts[cuts.Length / 2];
        (double one, double other) = (dice.Pick(cuts), dice.Pick(cuts));
        (double min, double max) = (Math.Min(one, other), Math.Max(one, other));

        // Past the last cut, towards the end of the support if it has one.
        double Beyond(double cut, double end, double times) =>
            double.IsFinite(end) ? end + ((cut - end) / (times * times)) : middle + ((cut - middle) * times);
        double far = dice.Pick(1.2, 2, 5, 30);
        (min, max) = dice.Below(9) switch
        {
            0 or 1 => (min, double.NaN),
            2 => (double.NaN, max),
            3 => (Beyond(cuts[^1], law.Greatest, far), dice.Chance(0.5) ? Beyond(cuts[^1], law.Greatest, 1.1 * far) : double.NaN),
            4 => (double.NaN, Beyond(cuts[0], law.Least, far)),
            5 => (min, min + ((max - min) * dice.Pick(1e-2, 1e-6))),
            _ => (min, max),
        };
        foreach ((string name, double end) in new[] { ("Min", min), ("Max", max) })
        {
            if (double.IsFinite(end))
            {
                law = law.With(catalogue.Number(law.Name, name, Literal.Of(end, law.IsDiscrete && Math.Abs(end) < 1e15, 12)));
            }
        }

        return law;
    }

    private Law Copula()
    {
        Law copula = Vary(Example(law => law.Name.EndsWith("Copula", StringComparison.Ordinal) && law.Dimension <= 4), 0.3);
        if (copula.Dimension > 5)
        {
            return copula;
        }

        Law[] marginals = Several(copula.Dimension, () => Part(_ => true, depth: 1));
        return copula.With(new Parts("Marginals", marginals, IsList: true)) with
        {
            IsDiscrete = Array.TrueForAll(marginals, marginal => marginal.IsDiscrete),
        };
    }

    /// <summary>Parts of which some are one and the same sampler.</summary>
    private Law[] Several(int count, Func<Law> make)
    {
        List<Law> parts = [];
        while (parts.Count < count)
        {
            parts.Add(parts.Count > 0 && dice.Chance(0.25) ? dice.Pick(parts) : make());
        }

        return [.. parts];
    }

    private Law Part(Func<Law, bool> suits, int depth)
    {
        bool IsFamily(Law law) => law.Parts.Any() && CanBePart(law) && suits(law);
        if (depth < DeepestNesting && dice.Chance(0.25) && catalogue.Examples.Any(IsFamily))
        {
            return Compose(Example(IsFamily), depth + 1);
        }

        Law part = Vary(Example(law => !law.Parts.Any() && CanBePart(law) && suits(law)), dice.Pick(0, 0.2));
        return CanBeTruncated(part) && dice.Chance(0.12) ? Truncate(part) : part;
    }

    /// <summary>Gives a family other parts, of the kind that each role needs.</summary>
    private Law Compose(Law family, int depth)
    {
        family = Vary(family, 0.3);
        if (family.Parts.Any(part => part.Dimension > 1))
        {
            return family;
        }

        if (family.Name == "Mixture")
        {
            int count = dice.Pick(1, 2, 2, 2, 3, 3, 5);
            Law[] components = Several(count, () => Part(law => law.IsDiscrete || !family.IsDiscrete, depth));
            string[] weights = Array.ConvertAll(components, _ => Literal.Of(Math.Exp(dice.Between(-3, 2)), isInteger: false));
            family = family with { Properties = [new Parts("Components", components, IsList: true)], Cuts = components[0].Cuts };
            return dice.Chance(0.7) ? family.With(catalogue.Number(family.Name, "Weights", weights)) : family;
        }

        Law? previous = null;
        foreach (Parts role in family.Properties.OfType<Parts>().Where(role => !role.IsList))
        {
            if (Requirement(family, role) is { } suits && dice.Chance(0.8))
            {
                previous = previous is not null && suits(previous) && dice.Chance(0.3) ? previous : Part(suits, depth);
                family = family.With(role with { Laws = [previous] });
            }
        }

        return family;
    }

    /// <summary>What a part must be like to stand in a role; null if the example's own part should stay.</summary>
    private static Func<Law, bool>? Requirement(Law family, Parts role) =>
        (family.Name, role.Name) switch
        {
            (_, "Number") => law =>
                law.IsDiscrete
                && law.Least >= (family.Name is "Minimum" or "Maximum" ? 1 : 0)
                && law.Cuts.All(cut => cut < GreatestCount),
            ("GFamily", "Of") => law => law is { Least: >= 0, Greatest: <= 1 },
            ("Unit" or "Weighted", "Of") => law => law.Least >= 0 && (law.IsDiscrete || !role.Laws[0].IsDiscrete),
            ("TransformedTransformer", not "Baseline") or ("SkewSymmetric" or "TwoPiece", _) => null,
            _ => law => law.IsDiscrete || !family.IsDiscrete,
        };
}
