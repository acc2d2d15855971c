using System.Globalization;

namespace SamplerGen.CompilerServices;

/// <summary>Why some dice notation is refused.</summary>
/// <param name="Index">The index of the character at fault, or the text's length if it ends too soon.</param>
/// <param name="Reason">What is wrong there, as a clause.</param>
/// <param name="IsPastLimit">Whether the text is well formed, but asks for too much.</param>
internal sealed record DiceFault(int Index, string Reason, bool IsPastLimit);

/// <summary>Reads dice notation, for the compiler and the runtime alike. Blanks may stand anywhere but inside a number.</summary>
/// <remarks>
/// <code>
/// sum      = ["+"] product {("+" | "-") product}
/// product  = factor {"*" factor}
/// factor   = ["-"] (number | pool | "(" sum ")")
/// pool     = [number] "d" (number | "%" | "F") {modifier}
/// modifier = ("k" | "d") ("h" | "l") [number] | "r" ["o"] [["=" | "&lt;" | "&lt;=" | "&gt;" | "&gt;="] face] | "!"
/// </code>
/// </remarks>
internal sealed class DiceParser
{
    private readonly string text;
    private int index, depth, dice;
    private long spread, steps;

    private DiceParser(string text) => this.text = text;

    /// <summary>The index of the next token.</summary>
    private int Here
    {
        get
        {
            while (index < text.Length && char.IsWhiteSpace(text[index]))
            {
                index++;
            }

            return index;
        }
    }

    private bool IsAtDigit => Here < text.Length && text[index] is >= '0' and <= '9';

    /// <summary>The sum that the text means, or null and the first fault. It checks every limit, and works out no odds.</summary>
    public static DiceSum? Parse(string text, out DiceFault? fault)
    {
        fault = null;
        try
        {
            return new DiceParser(text).Whole();
        }
        catch (FaultException refusal)
        {
            fault = refusal.Fault;
            return null;
        }
    }

    private static FaultException Typo(int at, string reason) => new(new DiceFault(at, reason, IsPastLimit: false));

    private static void Limit(long value, long most, int at, string reason)
    {
        if (value > most)
        {
            string number = most.ToString("N0", CultureInfo.InvariantCulture);
            throw new FaultException(new DiceFault(at, reason.Replace("#", number), IsPastLimit: true));
        }
    }

    private DiceSum Whole()
    {
        Limit(text.Length, DiceLimits.Characters, DiceLimits.Characters, "the text may have at most # characters");
        DiceSum sum = Sum();
        return Here == text.Length ? sum : throw Expected("+, -, * or the end");
    }

    private DiceSum Sum()
    {
        int start = Here;
        Take('+');
        DiceSum sum = Checked(Product(), start);
        while (Here is var at && (Take('+') ? 1 : Take('-') ? -1 : 0) is var sign and not 0)
        {
            sum = Checked(sum.Plus(Product().Times(sign)), at);
        }

        return sum;
    }

    private DiceSum Product()
    {
        DiceSum product = Factor();
        while (Here is var at && Take('*'))
        {
            DiceSum factor = Factor();
            product = factor.IsConstant ? product.Times(factor.Least)
                : product.IsConstant ? factor.Times(product.Least)
                : throw Typo(at, "dice may be multiplied by a whole number, but not by other dice");
            product = Checked(product, at);
        }

        return product;
    }

    private DiceSum Factor()
    {
        int sign = Take('-') ? -1 : 1, start = Here;
        if (Take('('))
        {
            Limit(++depth, DiceLimits.Depth, start, "brackets may be nested at most # deep");
            DiceSum inner = Sum();
            depth--;
            return Take(')') ? inner.Times(sign) : throw Expected("+, -, * or )");
        }

        int? number = IsAtDigit ? Number() : null;
        return Take('d') ? DiceSum.Of(Pool(number ?? 1, start)).Times(sign)
            : number is { } constant ? DiceSum.Of(sign * constant)
            : throw Expected("a number, d or (");
    }

    private DicePool Pool(int count, int start)
    {
        if (count == 0)
        {
            throw Typo(start, "there must be at least one die");
        }

        Limit((long)dice + count, DiceLimits.Dice, start, "there may be at most # dice");
        dice += count;

        int sidesAt = Here;
        Die die = Take('%') ? new Die(1, 100) : Take('f') ? new Die(-1, 3) : new Die(1, Sides(sidesAt));
        int highest = 0, lowest = 0;
        while (true)
        {
            int at = Here;
            bool keeps = Take('k');
            if (keeps || Take('d'))
            {
                Limit(count, DiceLimits.RankedDice, start, "keeping or dropping may be among at most # dice");
                bool isHigh = Take('h') || (Take('l') ? false : throw Expected("h or l"));
                int dropped = Dropped(keeps, count - highest - lowest);
                (highest, lowest) = isHigh == keeps ? (highest, lowest + dropped) : (highest + dropped, lowest);
            }
            else if (Take('r'))
            {
                Reroll(die, at);
            }
            else if (!die.Explodes && Take('!'))
            {
                die.Explodes = true;
            }
            else
            {
                break;
            }

            if (die.Endlessness is { } reason)
            {
                throw Typo(at, reason);
            }
        }

        var pool = new DicePool(die.Odds(), count, highest, lowest);
        Limit(1 + (spread += pool.Greatest - pool.Least), DiceLimits.Totals, start, DiceLimits.TooManyTotals);
        Limit(steps += pool.RankingSteps, DiceLimits.RankingSteps, start, "keeping or dropping may take at most # steps");
        return pool;
    }

    private int Sides(int at)
    {
        int sides = IsAtDigit ? Number() : throw Expected("the number of sides, % or F");
        Limit(sides, DiceLimits.Sides, at, "a die may have at most # sides");
        return sides > 0 ? sides : throw Typo(at, "a die must have at least one side");
    }

    /// <summary>Reads how many of some dice to keep or to drop, and returns how many go.</summary>
    private int Dropped(bool keeps, int among)
    {
        int at = Here, number = IsAtDigit ? Number() : 1, dropped = keeps ? among - number : number;
        return dropped < 0 ? throw Typo(at, $"{number} dice cannot be kept out of {among}")
            : dropped >= among ? throw Typo(at, "at least one die must be left")
            : dropped;
    }

    private void Reroll(Die die, int at)
    {
        bool isOnce = Take('o');
        if (die.RerollsOnce == !isOnce)
        {
            throw Typo(at, "a die may have r or ro, but not both");
        }

        bool isBelow = Take('<'), isAbove = !isBelow && Take('>'), isEqual = Take('=');
        bool isCompared = isBelow || isAbove || isEqual;

        // Without a comparison, a minus sign starts the next term.
        int faceAt = Here, sign = isCompared && Take('-') ? -1 : 1;
        long face = IsAtDigit ? sign * Number() : isCompared ? throw Expected("a number") : die.Lowest;
        long margin = isEqual ? 0 : 1;
        (long from, long to) = isBelow ? (long.MinValue, face - margin) : isAbove ? (face + margin, long.MaxValue) : (face, face);
        if (!die.Reroll(from, to, isOnce))
        {
            throw Typo(faceAt, "the die has no such face to reroll");
        }
    }

    private int Number()
    {
        int start = Here;
        long number = 0;
        for (; index < text.Length && text[index] is >= '0' and <= '9'; index++)
        {
            number = 10 * number + (text[index] - '0');
            Limit(number, int.MaxValue, start, "a number may be at most #");
        }

        return (int)number;
    }

    private static DiceSum Checked(DiceSum sum, int at)
    {
        Limit(Math.Max(-sum.Least, sum.Greatest), int.MaxValue, at, "a total may be at most # in size");
        Limit(sum.Totals, DiceLimits.Totals, at, DiceLimits.TooManyTotals);
        return sum;
    }

    /// <summary>Takes the next token if it is this symbol, or this small letter or its capital.</summary>
    private bool Take(char symbol)
    {
        bool isNext = Here < text.Length && (text[index] is >= 'A' and <= 'Z' ? text[index] - 'A' + 'a' : text[index]) == symbol;
        index += isNext ? 1 : 0;
        return isNext;
    }

    private FaultException Expected(string what)
    {
        string found = Here == text.Length ? "the text ends"
            : text[index] is > ' ' and <= '~' ? $"found '{text[index]}'"
            : $"found U+{(int)text[index]:X4}";
        return Typo(index, $"expected {what}, but {found}");
    }

    private sealed class FaultException(DiceFault fault) : Exception(fault.Reason)
    {
        public DiceFault Fault => fault;
    }
}
