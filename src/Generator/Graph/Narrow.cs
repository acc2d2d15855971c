namespace SamplerGen.Generator.Graph;

/// <summary>What a processor's lanes and a GPU both do exactly, to words and floats of 32 bits.</summary>
internal enum NarrowOperator
{
    // Of two words, which wrap, or of two floats, which round to nearest even.
    Add,
    Subtract,
    Multiply,

    /// <summary>A mask, from two floats or two unsigned words.</summary>
    Less,

    /// <summary>The second operand if the first, a mask, holds; otherwise the third.</summary>
    Select,

    // Of words. A shift is by a constant, and brings in zeros.
    And,
    Or,
    Xor,
    ShiftLeft,
    ShiftRight,

    /// <summary>Of floats, <c>a &lt; b ? a : b</c>. That also settles the sign of a zero.</summary>
    Min,

    /// <summary>Of floats, <c>a &gt; b ? a : b</c>.</summary>
    Max,

    // The same bits, in the other kind.
    AsWord,
    AsSingle,

    /// <summary>The float that is nearest to a signed word.</summary>
    ToSingle,

    /// <summary>The whole part of a float from 0 up to 2^31.</summary>
    Truncate,

    // The halves of a draw of <see cref="Intrinsics.Word"/>.
    HighHalf,
    LowHalf,

    /// <summary>The float that is nearest to a real, such as an argument.</summary>
    Narrow,

    /// <summary>A float as a real, or a signed word as an integer.</summary>
    Widen,
}

/// <summary>
/// A step of a single-precision draw. Recipes make them through <see cref="Float32"/> and <see cref="Word32"/>.
/// </summary>
internal sealed class NarrowOperation(NarrowOperator op, Kind kind, Value[] operands) : Node(kind, Scope.Of(operands), operands)
{
    public NarrowOperator Operator => op;

    /// <summary>The node, which is shared with any equal one; or the result, if the operands are constants.</summary>
    public static Value Make(NarrowOperator op, Kind kind, params Value[] operands) =>
        op == NarrowOperator.Select && operands[0].IsConstant ? operands[operands[0].IsTrue ? 1 : 2]
        : AreConstant(operands) ? Fold(op, operands[0], operands[operands.Length - 1])
        : GraphBuilder.Current.Share(op, operands, () => new NarrowOperation(op, kind, operands));

    private static Value Fold(NarrowOperator op, Value a, Value b) => op switch
    {
        NarrowOperator.Less => a.Real < b.Real,
        NarrowOperator.Min => a.Real < b.Real ? a : b,
        NarrowOperator.Max => a.Real > b.Real ? a : b,
        NarrowOperator.AsWord => Value.OfWord(Float32.BitsOf((float)a.Real)),
        NarrowOperator.AsSingle => Value.OfSingle(Float32.FromBits((uint)a.Real)),
        NarrowOperator.ToSingle => Value.OfSingle((int)(uint)a.Real),
        NarrowOperator.Truncate => Value.OfWord((uint)a.Real),
        NarrowOperator.Narrow => Value.OfSingle((float)a.Real),
        NarrowOperator.Widen => a.Kind == Kind.Word ? (Value)(long)(int)(uint)a.Real : a.Real,
        NarrowOperator.Add when a.Kind == Kind.Single => Value.OfSingle((float)(a.Real + b.Real)),
        NarrowOperator.Subtract when a.Kind == Kind.Single => Value.OfSingle((float)(a.Real - b.Real)),
        NarrowOperator.Multiply when a.Kind == Kind.Single => Value.OfSingle((float)(a.Real * b.Real)),
        _ => Value.OfWord(Fold(op, (uint)a.Real, (uint)b.Real)),
    };

    private static uint Fold(NarrowOperator op, uint a, uint b) => op switch
    {
        NarrowOperator.Add => a + b,
        NarrowOperator.Subtract => a - b,
        NarrowOperator.Multiply => a * b,
        NarrowOperator.And => a & b,
        NarrowOperator.Or => a | b,
        NarrowOperator.Xor => a ^ b,
        NarrowOperator.ShiftLeft => a << (int)b,
        NarrowOperator.ShiftRight => a >> (int)b,
        _ => throw new InvalidOperationException($"{op} does not apply to words."),
    };
}

/// <summary>A plain array of words, or of finite floats in rows of <see cref="RowLength"/>.</summary>
internal sealed class NarrowTable : Table
{
    /// <summary>A row is one load of 128 bits.</summary>
    public const int RowLength = 4;

    public NarrowTable(string title, uint[] words)
        : base(title, 4L * words.Length) => (Element, Words) = (Kind.Word, words);

    public NarrowTable(string title, float[] rows)
        : base(title, 4L * rows.Length) => (Element, Words) = (Kind.Single, Array.ConvertAll(rows, Float32.BitsOf));

    public Kind Element { get; }

    /// <summary>The bits of every entry.</summary>
    public IReadOnlyList<uint> Words { get; }

    public IEnumerable<Value> Items =>
        Words.Select(word => Element == Kind.Word ? Value.OfWord(word) : Value.OfSingle(Float32.FromBits(word)));

    public Word32 Word(Word32 index) => new(Entry(index, 0));

    public Float32[] Row(Word32 row) => [.. Enumerable.Range(0, RowLength).Select(column => new Float32(Entry(row, column)))];

    private Value Entry(Word32 row, int column) =>
        GraphBuilder.Current.Share((this, column), [row.Value], () => new TableEntry(this, row.Value, column));
}

/// <summary>The word at an index of a table of words, or one float of a row. The recipe keeps the index inside.</summary>
internal sealed class TableEntry(NarrowTable table, Value row, int column) : Node(table.Element, Scope.Of([row]), [row])
{
    public NarrowTable Table => table;

    public Value Row => row;

    public int Column => column;
}
