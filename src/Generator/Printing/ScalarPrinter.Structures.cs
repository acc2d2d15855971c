namespace SamplerGen.Generator.Printing;

internal sealed partial class ScalarPrinter
{
    private void PrintStructure(Structure structure)
    {
        // A draw from outside happens once, before the structure, however often or seldom the body reads it.
        BindDraws(structure.Inputs, structure.Enclosing.Depth);
        if (structure is not Choice)
        {
            HoistInvariants(structure, structure.CertainInputs, []);
        }
        else if (structure.Scope.Depth == 0)
        {
            HoistFormulas((Choice)structure);
        }

        ReserveBuffers([new Value(structure)]);
        string?[] results = structure switch
        {
            RejectionLoop loop => PrintRejection(loop),
            Choice choice => PrintChoice(choice),
            RoutineCall call => PrintCall(call),
            FormulaCall call => PrintCall(call),
            _ => PrintLoop((CountedLoop)structure),
        };
        Out.Gap();
        Remember(structure, "");
        for (int i = 0; i < results.Length; i++)
        {
            if (results[i] is { } name)
            {
                Remember(structure.Outputs[i].Node!, name);
            }
        }
    }

    private void BindDraws(IEnumerable<Value> values, int depth)
    {
        foreach (Value draw in Walk.Frontier(values, node => IsBound(node) || (node.IsRandom && node.Scope.Depth <= depth)))
        {
            Bind(draw);
        }
    }

    /// <summary>Evaluates before a loop what every pass would compute alike. What only a rare branch needs stays there.</summary>
    private void HoistInvariants(Structure loop, IEnumerable<Value> values, HashSet<Node> seen)
    {
        foreach (Value value in values)
        {
            if (value.Node is not { } node || !seen.Add(node))
            {
                continue;
            }

            if (loop.Contains(node))
            {
                HoistInvariants(loop, node is Structure inner ? inner.CertainInputs : node.Inputs, seen);
            }
            else
            {
                Bind(value);
            }
        }
    }

    /// <summary>
    /// Evaluates before a choice of the set-up the formulas that a branch begins by testing. Other choices test them too, and
    /// would each repeat the calls.
    /// </summary>
    private void HoistFormulas(Choice choice)
    {
        IEnumerable<Value> tests = Walk.Frontier(choice.Inputs.Skip(1), node => IsBound(node) || node is Structure)
            .Select(each => each.Node).OfType<Choice>().Where(inner => !IsBound(inner)).Select(inner => inner.Selector);
        foreach (Value test in tests.ToArray())
        {
            List<Node> work = Walk.Reachable([test], IsBound).FindAll(node => node is Structure && !IsBound(node));
            if (work.Count > 0 && work.TrueForAll(node => node is FormulaCall))
            {
                Bind(test);
            }
        }
    }

    private string?[] PrintRejection(RejectionLoop loop)
    {
        string?[] results = DeclareResults(loop);
        string attempt = loop.Limit is null ? "" : Context.Names.Fresh("attempt");
        Braces(loop.Limit is null ? "while (true)" : $"for (long {attempt} = 0; ; {attempt}++)", () =>
        {
            if (loop.Limit is { } limit)
            {
                // Not through Guard: Burst allows a string only in the throw itself.
                Out.Braces(
                    $"if ({attempt} == {Numerals.Plain(limit.Attempts)})",
                    $"throw new global::System.InvalidOperationException({Literals.Quote(limit.Message)});");
                Out.Gap();
            }

            foreach (AcceptTest test in loop.Tests)
            {
                void RejectUnlessMet() => Out.Braces($"if ({Negated(test.Condition)})", "continue;");

                if (test.Squeeze.IsFalse)
                {
                    RejectUnlessMet();
                }
                else
                {
                    string isSqueezedOut = Negated(test.Squeeze);
                    BindDraws([test.Condition], loop.Enclosing.Depth + 1);
                    Braces($"if ({isSqueezedOut})", RejectUnlessMet);
                }

                Out.Gap();
            }

            Assign(results, loop.Results);
            Out.Line("break;");
        });
        return results;
    }

    private string?[] PrintChoice(Choice choice)
    {
        Code? selector = Facts.Decide(choice.Selector) is null ? Print(choice.Selector) : null;
        string?[] results = DeclareResults(choice);
        void Take(bool isFirst)
        {
            Facts outer = Facts;
            Facts = outer.With(choice.Selector, isFirst);
            Assign(results, choice.Branches[isFirst ? 0 : 1]);
            Facts = outer;
        }

        if (Facts.Decide(choice.Selector) is { } settled)
        {
            Take(settled);
            return results;
        }

        if (choice.Selector.Kind == Kind.Mask)
        {
            Braces($"if ({selector})", () => Take(true));
            Braces("else", () => Take(false));
            return results;
        }

        Out.Braces($"switch ({selector})", () =>
        {
            for (int i = 0; i < choice.Branches.Count; i++)
            {
                Braces(i < choice.Branches.Count - 1 ? $"case {Numerals.Plain(i)}:" : "default:", () =>
                {
                    Assign(results, choice.Branches[i]);
                    Out.Line("break;");
                });
            }
        });
        return results;
    }

    private string?[] PrintLoop(CountedLoop loop)
    {
        LoopBody body = loop.Body;
        Code count = Bind(loop.Count);
        string[] state = [.. loop.Initial.Select((initial, slot) => DeclareState(loop.Outputs[slot], initial))];
        string index = Context.Names.Fresh("i");
        Braces($"for (long {index} = 0; {index} < {count}; {index}++)", () =>
        {
            Remember(body.Index.Node!, index);
            for (int slot = 0; slot < state.Length; slot++)
            {
                Remember(body.State[slot].Node!, state[slot]);
            }

            if (!body.GoesOn.IsTrue)
            {
                Out.Braces($"if ({Negated(body.GoesOn)})", "break;");
                Out.Gap();
            }

            if (body.Element is { } element)
            {
                Out.Line($"{BufferOf(loop)}[(int){index}] = {PrintForStore(element)};");
            }

            // A tuple assignment reads every old value before it writes a new one.
            string[] next = [.. body.Next.Select(value => PrintForStore(value).Text)];
            int[] slots = [.. Enumerable.Range(0, state.Length)];
            int[] numbers = Array.FindAll(slots, slot => body.State[slot].Kind.Element is null);
            string Tuple(string[] items) =>
                numbers.Length == 1 ? items[numbers[0]] : $"({string.Join(", ", numbers.Select(slot => items[slot]))})";
            if (numbers.Length > 0)
            {
                Out.Line($"{Tuple(state)} = {Tuple(next)};");
            }

            // A tuple cannot hold a span. Its next value is a buffer's name, which reads no old value.
            foreach (int slot in slots.Except(numbers))
            {
                Out.Line($"{state[slot]} = {next[slot]};");
            }
        });
        return body.Element is null ? state : [.. state, BufferOf(loop)];
    }

    private string?[] DeclareResults(Structure structure) =>
        [.. structure.Outputs.Select(output => Uses(output.Node!) == 0 ? null : DeclareUnassigned(output))];

    // A span variable may point at the stack only if it starts out doing so.
    private string DeclareUnassigned(Value output) =>
        Declare(output.Node!, output.Kind.Element is { } element ? $" = stackalloc {Types.Of(element)}[0]" : "");

    private string DeclareState(Value output, Value initial)
    {
        if (output.Kind.Element is null)
        {
            return Declare(output.Node!, $" = {PrintForStore(initial)}");
        }

        string name = DeclareUnassigned(output);
        Assign([name], [initial]);
        return name;
    }

    private string Declare(Node node, string initializer)
    {
        string name = Context.Names.Fresh(node);
        Out.Line($"{Types.Of(node.Kind)} {name}{initializer};");
        return name;
    }

    private void Assign(string?[] results, IReadOnlyList<Value> values)
    {
        for (int i = 0; i < results.Length; i++)
        {
            if (results[i] is { } name)
            {
                Out.Line($"{name} = {PrintForStore(values[i])};");
            }
        }
    }
}
