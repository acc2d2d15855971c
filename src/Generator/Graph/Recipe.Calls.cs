namespace SamplerGen.Generator.Graph;

/// <summary>The vocabulary of recipes. Every file imports it statically.</summary>
internal static partial class Recipe
{
    /// <summary>Names a value in the generated code, usually as the paper does.</summary>
    public static Value Name(string name, Value value)
    {
        if (value.Node is { } node and not (Input or TableReference))
        {
            node.Name = name;
        }

        return value;
    }

    /// <summary>Adds a sentence to the XML remarks: what was picked, and why.</summary>
    public static void Explain(string sentence)
    {
        if (!GraphBuilder.Current.Explanations.Contains(sentence))
        {
            GraphBuilder.Current.Explanations.Add(sentence);
        }
    }

    /// <summary>A constant, as it reads in a sentence.</summary>
    public static string Numeral(Value x) =>
        x.IsInteger ? Numerals.Plain(x.Integer) : x.Kind == Kind.Mask ? (x.IsTrue ? "true" : "false") : Numerals.Plain(x.Real);

    /// <summary>A string for a function that throws.</summary>
    public static Value Message(string text) => GraphBuilder.Current.Share(text, [], () => new Literal(Kind.Text, text));

    /// <summary>Calls a function that does not fold. A random one is drawn afresh by each call of this method.</summary>
    public static Value Call(Intrinsic function, params Value[] arguments) => Invoke(function, arguments, null, null);

    /// <summary>Calls a function that reads a table.</summary>
    public static Value Call(Intrinsic function, Table table, params Value[] arguments) =>
        Invoke(function, arguments, table, null);

    public static Value Call(UserMethod method, Value x) =>
        GraphBuilder.Current.Share(method, [x], () => new UserCall(method, x));

    /// <summary>Calls a function whose last parameter is a span of <paramref name="length"/> values that it fills.</summary>
    public static Series CallInto(Intrinsic function, Value length, params Value[] arguments) =>
        Series.Over(Invoke(function, arguments, null, length), length);

    /// <summary>Calls a function of reals, or folds it if its arguments are constants.</summary>
    [MethodImpl(Folding.Hot)]
    public static Value Call(Intrinsic<Func<double, double>> function, Value x) =>
        x.IsConstant ? function.Fold(x.Real) : OnReals(function, x);

    /// <inheritdoc cref="Call(Intrinsic{Func{double, double}}, Value)"/>
    [MethodImpl(Folding.Hot)]
    public static Value Call(Intrinsic<Func<double, double, double>> function, Value x, Value y) =>
        x.IsConstant && y.IsConstant ? function.Fold(x.Real, y.Real) : OnReals(function, x, y);

    /// <inheritdoc cref="Call(Intrinsic{Func{double, double}}, Value)"/>
    public static Value Call(Intrinsic<Func<double, double, double, double>> function, Value x, Value y, Value z) =>
        x.IsConstant && y.IsConstant && z.IsConstant ? function.Fold(x.Real, y.Real, z.Real) : OnReals(function, x, y, z);

    /// <inheritdoc cref="Call(Intrinsic{Func{double, double}}, Value)"/>
    public static Value Call(
        Intrinsic<Func<double, double, double, double, double>> function, Value x, Value y, Value z, Value w) =>
        AreConstant(x, y, z, w) ? function.Fold(x.Real, y.Real, z.Real, w.Real) : OnReals(function, x, y, z, w);

    public static bool AreConstant(params Value[] values) => Array.TrueForAll(values, value => value.IsConstant);

    private static Value OnReals(Intrinsic function, params Value[] arguments) =>
        Invoke(function, Array.ConvertAll(arguments, ToReal), null, null);

    private static Value Invoke(Intrinsic function, Value[] arguments, Table? table, Value? bufferLength)
    {
        GraphBuilder graph = GraphBuilder.Current;
        Invocation Create(Scope scope) => new(function, scope, arguments) { Table = table, BufferLength = bufferLength };

        return function.IsRandom
            ? new Value(Create(graph.Scope))
            : graph.Share(
                table is null && bufferLength is null ? function : (function, table, bufferLength),
                arguments,
                () => Create(Scope.Of(arguments)));
    }
}
