using System.Reflection;
using System.Reflection.Emit;

namespace SamplerGen.Engines.Tests.Unity;

/// <summary>An IL instruction, and the type, field or method that it names, with the type arguments of its caller.</summary>
internal sealed record Instruction(OpCode Code, MemberInfo? Member)
{
    private const byte TwoBytePrefix = 0xFE;

    private static readonly Dictionary<short, OpCode> Codes =
        typeof(OpCodes).GetFields().Select(each => (OpCode)each.GetValue(null)!).ToDictionary(code => code.Value);

    public static IEnumerable<Instruction> In(MethodBase method)
    {
        byte[] il = method.GetMethodBody()!.GetILAsByteArray()!;
        Type[] typeArguments = method.DeclaringType!.GetGenericArguments();
        Type[] methodArguments = method.IsGenericMethod ? method.GetGenericArguments() : [];
        for (int at = 0; at < il.Length;)
        {
            OpCode code = Codes[il[at] == TwoBytePrefix ? (short)((TwoBytePrefix << 8) | il[at + 1]) : il[at]];
            at += code.Size;
            bool hasToken = code.OperandType is OperandType.InlineField or OperandType.InlineMethod or OperandType.InlineType;
            yield return new Instruction(
                code,
                hasToken ? method.Module.ResolveMember(BitConverter.ToInt32(il, at), typeArguments, methodArguments) : null);
            at += code.OperandType switch
            {
                OperandType.InlineNone => 0,
                OperandType.ShortInlineBrTarget or OperandType.ShortInlineI or OperandType.ShortInlineVar => 1,
                OperandType.InlineVar => 2,
                OperandType.InlineI8 or OperandType.InlineR => 8,
                OperandType.InlineSwitch => 4 + 4 * BitConverter.ToInt32(il, at),
                _ => 4,
            };
        }
    }
}
