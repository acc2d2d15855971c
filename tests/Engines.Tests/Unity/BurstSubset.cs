using System.Diagnostics;
using System.Reflection;
using System.Reflection.Emit;

namespace SamplerGen.Engines.Tests.Unity;

/// <summary>
/// Checks a method against the subset of C# that Burst's manual allows. Like Burst, it reads the IL of everything that the
/// method can reach, so the runtime is checked along with the generated code.
/// </summary>
internal static class BurstSubset
{
    private static readonly string[] FrameworkTypes =
    [
        "Math", "MathF", "Double", "Single", "BitConverter", "MemoryMarshal", "Span`1", "ReadOnlySpan`1",
        "ValueTuple`2", "ValueTuple`3", "ValueTuple`4",
    ];

    /// <summary>Each breach, with the method that it is in.</summary>
    public static List<string> Breaches(MethodInfo entry) =>
    [
        .. Reachable(entry).SelectMany(each => InDeclaration(each.Method).Concat(InCode(each.Code)).Distinct()
            .Select(breach => $"{each.Method.DeclaringType!.Name}.{each.Method.Name} {breach}")),
    ];

    /// <summary>The methods for which Burst warns BC1370: they throw, and lack the guard that its manual names.</summary>
    public static IEnumerable<MethodBase> UnguardedThrows(MethodInfo entry) =>
        from each in Reachable(entry)
        where each.Code.Any(step => step.Code == OpCodes.Throw)
            && !each.Method.GetCustomAttributes<ConditionalAttribute>()
                .Any(guard => guard.ConditionString == "ENABLE_UNITY_COLLECTIONS_CHECKS")
        select each.Method;

    private static IEnumerable<(MethodBase Method, Instruction[] Code)> Reachable(MethodInfo entry)
    {
        HashSet<MethodBase> seen = [entry];
        for (Queue<MethodBase> waiting = new(seen); waiting.TryDequeue(out MethodBase? method);)
        {
            Instruction[] code = [.. Instruction.In(method)];
            yield return (method, code);
            foreach (MethodBase callee in Callees(code)
                .Where(callee => !IsFramework(callee) && !callee.IsAbstract && !IsDiscarded(callee) && seen.Add(callee)))
            {
                waiting.Enqueue(callee);
            }
        }
    }

    private static bool IsFramework(MemberInfo member) =>
        member.Module.Assembly.GetName().Name!.StartsWith("System", StringComparison.Ordinal);

    private static bool IsDiscarded(MethodBase method) =>
        method.CustomAttributes.Any(attribute => attribute.AttributeType.FullName == "Unity.Burst.BurstDiscardAttribute");

    private static bool IsManaged(Type type) =>
        type.IsByRef ? IsManaged(type.GetElementType()!) : !type.IsValueType && !type.IsPointer;

    private static IEnumerable<string> InDeclaration(MethodBase method)
    {
        MethodBody body = method.GetMethodBody()!;
        IEnumerable<Type> types = method.GetParameters().Select(parameter => parameter.ParameterType)
            .Concat(body.LocalVariables.Select(local => local.LocalType))
            .Append((method as MethodInfo)?.ReturnType ?? typeof(void))
            .Append(method.IsStatic ? typeof(void) : method.DeclaringType!);
        return types.Where(IsManaged).Select(type => $"holds a {type.Name}")
            .Concat(body.ExceptionHandlingClauses.Select(_ => "has a try"));
    }

    private static IEnumerable<string> InCode(Instruction[] code)
    {
        for (int i = 0; i < code.Length; i++)
        {
            int strings = code.Skip(i).TakeWhile(step => step.Code == OpCodes.Ldstr).Count();
            if (strings > 0 && code.AsSpan(i + strings) is [{ Code.Name: "newobj" }, { Code.Name: "throw" }, ..])
            {
                i += strings + 1;
            }
            else if (code.AsSpan(i) is
                [{ Code.Name: "ldstr" }, { Code.Name: "ldstr" }, { Code.Name: "newobj" }, { Code.Name: "throw" }, ..])
            {
                // A parameter's name beside the message, as in the checks of Unity's own NativeArray.
                i += 3;
            }
            else if (Breach(code[i]) is { } breach)
            {
                yield return breach;
            }
        }
    }

    private static string? Breach(Instruction instruction) => instruction switch
    {
        { Code.Name: "ldstr" } => "has a string outside a simple throw",
        { Code.Name: "newarr" or "box" or "ldftn" } => "allocates",
        { Member: FieldInfo { IsStatic: true, IsInitOnly: false } field } => $"uses the writable static {field.Name}",
        { Member: FieldInfo field } when IsManaged(field.FieldType) && !(field.IsStatic && field.FieldType.IsSZArray) =>
            $"uses the reference {field.Name}",
        { Member: MethodBase callee } when IsFramework(callee)
            && (!FrameworkTypes.Contains(callee.DeclaringType!.Name)
                || callee.GetParameters().Any(each => IsManaged(each.ParameterType))) =>
            $"calls {callee.DeclaringType!.Name}.{callee.Name}",
        _ => null,
    };

    /// <summary>The methods that are called, with each call through a type parameter resolved to its struct's method.</summary>
    private static IEnumerable<MethodBase> Callees(Instruction[] code)
    {
        for (int i = 0; i < code.Length; i++)
        {
            if (code[i].Member is MethodInfo { DeclaringType: { IsInterface: true } face } declared
                && code[i - 1].Code == OpCodes.Constrained)
            {
                InterfaceMapping map = ((Type)code[i - 1].Member!).GetInterfaceMap(face);
                MethodInfo target =
                    map.TargetMethods[Array.FindIndex(map.InterfaceMethods, declared.HasSameMetadataDefinitionAs)];
                yield return declared.IsGenericMethod ? target.MakeGenericMethod(declared.GetGenericArguments()) : target;
            }
            else if (code[i].Member is MethodBase callee)
            {
                yield return callee;
            }
        }
    }
}
