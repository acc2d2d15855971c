using System.Reflection;
using SamplerGen.Generator.Laws;

namespace SamplerGen.Generator.Tests.Stages;

public sealed class KeyTests
{
    [Fact]
    public void EveryKeyIsAPropertyOfItsKind() =>
        Assert.All(typeof(Key).GetFields(BindingFlags.Public | BindingFlags.Static), field =>
    {
        Type property = typeof(SamplerAttribute).GetProperty(((Key)field.GetValue(null)!).Name)!.PropertyType;
        bool isName = property == typeof(string) || property == typeof(string[]);
        Assert.Equal(isName, field.GetValue(null) is PartKey or FunctionKey or TextKey);
        Assert.Equal(!isName && property.IsArray, field.FieldType == typeof(ListKey));
    });
}
