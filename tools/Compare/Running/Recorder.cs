using System;
using System.Linq;
using System.Numerics;
using System.Runtime.CompilerServices;
using SamplerGen;

public delegate object Drawer<TSource>(ref TSource source, int set);

public delegate void SpanFiller<TSource, T>(ref TSource source, int set, Span<T> values);

public struct StructSource : IRandomSource
{
    public Rng Words;

    public ulong NextUInt64() => ~Words.NextUInt64();
}

public sealed class ClassSource : IRandomSource
{
    public Rng Words;

    public ulong NextUInt64() => ~Words.NextUInt64();
}

public sealed class DerivedRandom : Random
{
    public DerivedRandom(int seed) : base(seed) { }
}

/// <summary>Calls one declaration, and notes each call's name, its numbers, and the source's next word.</summary>
public static class Recorder
{
    private const int Draws = 100;

    // Both sides of a row of 8, of each shortest bulk, and of blocks. A change to any block shows in the longest.
    private static readonly int[] Lengths =
        { 0, 1, 7, 8, 9, 23, 24, 25, 47, 48, 49, 63, 64, 65, 127, 128, 129, 255, 256, 257, 511, 512, 513, 1100 };

    private static readonly int[] FewLengths = { 5, 530 };

    /// <summary>A Fill of n draws has n times <paramref name="stride"/> elements. Each set is one list of arguments.</summary>
    public static void Run<TSource, T>(
        Action<object> note,
        Func<TSource> newSource,
        int sets,
        int stride,
        int ownLength,
        Drawer<TSource> draw,
        SpanFiller<TSource, T> fill)
    {
        TSource source;
        for (int set = 0; set < sets; set++)
        {
            // Each set starts afresh, so that it can be compared whatever became of those before it.
            source = newSource();
            note(set);
            string with = sets > 1 ? $" with arguments [{set}]" : "";
            bool goesOn = Call($"{Draws} single draws{with}", () =>
            {
                for (int i = 0; i < Draws; i++)
                {
                    Note(note, draw(ref source, set));
                }
            });
            foreach (int length in set == 0 ? Lengths.Append(ownLength) : FewLengths)
            {
                goesOn = goesOn && Call($"a Fill of {length} draws{with}", () =>
                {
                    var values = new T[length * stride];
                    fill(ref source, set, values);
                    Note(note, values);
                });
            }

            if (!goesOn)
            {
                return;
            }
        }

        // Only a bad argument is promised to leave the source as it was, so any other exception ends the record.
        bool Call(string name, Action call)
        {
            note(name);
            try
            {
                call();
            }
            catch (Exception error)
            {
                note(error.GetType());
                if (error is not ArgumentException)
                {
                    return false;
                }
            }

            note($"the source after {name}");
            note(source is Random random ? (ulong)random.Next() : ((IRandomSource)source).NextUInt64());
            return true;
        }
    }

    private static void Note(Action<object> note, object value)
    {
        switch (value)
        {
            case double or long: note(value); break;
            case float single: note((double)single); break;
            case int or bool or Enum: note(Convert.ToInt64(value)); break;
            case Ratio ratio: note(ratio.Numerator); note(ratio.Denominator); break;
            case Complex complex: note(complex.Real); note(complex.Imaginary); break;
            case Array array: foreach (object item in array) { Note(note, item); } break;
            case ITuple tuple: for (int i = 0; i < tuple.Length; i++) { Note(note, tuple[i]); } break;
            case Vector2 v: Note(note, (v.X, v.Y)); break;
            case Vector3 v: Note(note, (v.X, v.Y, v.Z)); break;
            case Vector4 v: Note(note, (v.X, v.Y, v.Z, v.W)); break;
            default: throw new NotSupportedException($"No way to record a {value.GetType()}.");
        }
    }
}
