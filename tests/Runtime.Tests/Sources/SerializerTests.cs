using System.Runtime.CompilerServices;
using System.Runtime.Serialization;
using System.Runtime.Serialization.Json;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Serialization;
using MessagePack;
using MessagePack.Resolvers;
using Newtonsoft.Json;

namespace SamplerGen.Runtime.Tests.Sources;

/// <summary>Users have stored these very documents, so every later release must pass on them unchanged.</summary>
public sealed class SerializerTests
{
    // The state of new Rng(42): the first four words of SplitMix64 from 42, as text and as MessagePack's map of int64s.
    private const string Text = "rng01bdd732262feb6e9528efe333b266f10347526757130f9f52581ce1ff0e4ae394ae5ee21f";
    private const string Packed = "81A3526E6784A25330D3BDD732262FEB6E95A25331CF28EFE333B266F103"
        + "A25332CF47526757130F9F52A25333CF581CE1FF0E4AE394";

    private const string Contract = "http://schemas.datacontract.org/2004/07/SamplerGen";
    private const string Instance = "http://www.w3.org/2001/XMLSchema-instance", Schema = "http://www.w3.org/2001/XMLSchema";
    private const string Root = $"<SerializerTests.Save xmlns:i=\"{Instance}\" xmlns=\"{Contract}.Runtime.Tests.Sources\">";
    private const string OddsRoot =
        $"<SerializerTests.Odds xmlns:i=\"{Instance}\" xmlns=\"{Contract}.Runtime.Tests.Sources\">";

    private static readonly Dictionary<string, Serializer> Serializers = new()
    {
        ["Newtonsoft"] = new(JsonConvert.SerializeObject, JsonConvert.DeserializeObject),
        ["Xml"] = new(
            save => WriteXml(xml => new XmlSerializer(save.GetType()).Serialize(xml, save, new([XmlQualifiedName.Empty]))),
            (text, type) => new XmlSerializer(type).Deserialize(XmlReader.Create(new StringReader(text)))),
        ["DataContract"] = new(
            save => WriteXml(xml => new DataContractSerializer(save.GetType()).WriteObject(xml, save)),
            (text, type) => new DataContractSerializer(type).ReadObject(XmlReader.Create(new StringReader(text)))),
        ["DataContractJson"] = new(
            save =>
            {
                using var stream = new MemoryStream();
                new DataContractJsonSerializer(save.GetType()).WriteObject(stream, save);
                return Encoding.UTF8.GetString(stream.ToArray());
            },
            (text, type) => new DataContractJsonSerializer(type).ReadObject(new MemoryStream(Encoding.UTF8.GetBytes(text)))),
        ["MessagePack"] = MessagePackWith(ContractlessStandardResolver.Options),
        ["MessagePackPrivate"] = MessagePackWith(ContractlessStandardResolverAllowPrivate.Options),
    };

    public static TheoryData<string> Names => [.. Serializers.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void EveryKindOfMemberContinuesItsStream(string name)
    {
        var rng = new Rng(7);
        var world = new World { Field = rng.Split(), Property = rng.Split(), Optional = rng.Split(), Many = [rng.Split(), rng] };
        World loaded = Serializers[name].Load<World>(Serializers[name].Write(world));

        Assert.Equal((world.Property, world.Optional, default(Rng)), (loaded.Property, loaded.Optional, loaded.Unseeded));
        Assert.Equal(world.Many, loaded.Many);
        Assert.Equal(world.Field.NextUInt64(), loaded.Field.NextUInt64());
        Refusal.Says<InvalidOperationException>("no seed", () => loaded.Unseeded.NextUInt64());
    }

    [Theory]
    [InlineData("Newtonsoft", $$$"""{"Rng":{"Text":"{{{Text}}}"}}""")]
    [InlineData("DataContractJson", $$$"""{"Rng":{"Text":"{{{Text}}}"}}""")]
    [InlineData("Xml", $"<Save><Rng>{Text}</Rng></Save>")]
    [InlineData("DataContract", $"{Root}<Rng xmlns:d2p1=\"{Contract}\"><Text xmlns:d3p1=\"{Schema}\" i:type=\"d3p1:string\" "
        + $"xmlns=\"\">{Text}</Text></Rng></SerializerTests.Save>")]
    [InlineData("MessagePack", Packed)]
    [InlineData("MessagePackPrivate", Packed)]
    public void TheStoredFormatIsPinned(string name, string stored)
    {
        Assert.Equal(stored, Serializers[name].Write(new Save { Rng = new Rng(42) }));
        Assert.Equal(new Rng(42), Serializers[name].Load<Save>(stored).Rng);
    }

    [Theory]
    [InlineData("Newtonsoft")]
    [InlineData("Xml")]
    [InlineData("DataContract")]
    [InlineData("DataContractJson")]
    public void DamagedTextIsRefused(string name)
    {
        string stored = Serializers[name].Write(new Save { Rng = new Rng(42) });
        string Fault(string damaged) => Assert.ThrowsAny<Exception>(
            () => Serializers[name].Load<Save>(stored.Replace(Text, damaged, StringComparison.Ordinal)))
            .GetBaseException().Message;

        Assert.Contains("checksum", Fault(Text.Replace("bdd7", "bdd8", StringComparison.Ordinal)), StringComparison.Ordinal);
        Assert.Contains("73 characters", Fault(Text[..^1]), StringComparison.Ordinal);
        Assert.Contains("all zero", Fault(default(Rng).ToString()), StringComparison.Ordinal);
    }

    [Fact]
    public void ADamagedKeyIsRefused() => Refusal.Says<SerializationException>(
        "has \"Txet\"", () => JsonConvert.DeserializeObject<Rng>($$"""{"Txet":"{{Text}}"}"""));

    // Release 0.1.0 stored these, with no state in them. The rest of such a file must still open.
    [Theory]
    [InlineData("Newtonsoft", """{"Rng":{}}""")]
    [InlineData("DataContractJson", """{"Rng":{}}""")]
    [InlineData("Xml", "<Save><Rng /></Save>")]
    [InlineData("DataContract", $"{Root}<Rng xmlns:a=\"{Contract}\"/></SerializerTests.Save>")]
    public void AnEmptyRngOpensWithNoSeed(string name, string stored) =>
        Refusal.Says<InvalidOperationException>("no seed", () => Serializers[name].Load<Save>(stored).Rng.NextUInt64());

    [Fact]
    public void ThePrivateFieldOfTheFirstReleaseOpens() => Assert.Equal(
        new Rng(1, 2, 3, -4), JsonConvert.DeserializeObject<Save>("""{"Rng":{"state":{"A":1,"B":2,"C":3,"D":-4}}}""")!.Rng);

    [Fact]
    public void SystemTextJsonWritesAStringAndReadsTheObjectToo()
    {
        Assert.Equal($"\"{Text}\"", System.Text.Json.JsonSerializer.Serialize(new Rng(42)));
        Assert.Equal(new Rng(42), System.Text.Json.JsonSerializer.Deserialize<Rng>($$"""{"Text":"{{Text}}"}"""));
    }

    [Fact]
    public void TheStateIsItsFourWordsInMemory()
    {
        var rng = new Rng(1, 2, 3, 4);
        Assert.Equal(32, Unsafe.SizeOf<Rng>());
        Assert.Equal([1L, 2, 3, 4], System.Runtime.InteropServices.MemoryMarshal.Cast<Rng, long>([rng]).ToArray());
    }

    [Theory]
    [InlineData("SystemTextJson", """{"Ratio":"-1/3"}""")]
    [InlineData("Newtonsoft", """{"Ratio":{"Text":"-1/3","Numerator":-1,"Denominator":3,"Sign":-1}}""")]
    [InlineData("Xml", "<Odds><Ratio>-1/3</Ratio></Odds>")]
    [InlineData("DataContract", $"{OddsRoot}<Ratio xmlns:d2p1=\"{Contract}\"><d2p1:Text>-1/3</d2p1:Text></Ratio>"
        + "</SerializerTests.Odds>")]
    [InlineData("DataContractJson", """{"Ratio":{"Text":"-1\/3"}}""")]
    public void ARatioIsPinnedAndComesBack(string name, string stored)
    {
        Serializer serializer = Named(name);
        Ratio vast = Ratio.Pow(new Ratio(-7, 3), 101);

        Assert.Equal(stored, serializer.Write(new Odds { Ratio = new Ratio(-1, 3) }));
        Assert.Equal(new Ratio(-1, 3), serializer.Load<Odds>(stored).Ratio);
        Assert.Equal([vast, 0], serializer.Load<Ratio[]>(serializer.Write(new Ratio[] { vast, 0 })));
        Assert.ThrowsAny<Exception>(() => serializer.Load<Odds>(Regex.Replace(stored, "(?<=[/:])3", "0")));
    }

    [Theory]
    [InlineData("MessagePack")]
    [InlineData("MessagePackPrivate")]
    public void ARatioComesBackFromMessagePack(string name) => Assert.Equal(
        new Ratio(-1, 3), Named(name).Load<Odds>(Named(name).Write(new Odds { Ratio = new Ratio(-1, 3) })).Ratio);

    [Fact]
    public void SystemTextJsonReadsTheRatioOfTheStandardBuild() => Assert.Equal(
        new Ratio(2, 3), System.Text.Json.JsonSerializer.Deserialize<Ratio>("""{"Numerator":{},"Sign":1,"Text":"2/3"}"""));

    // Release 0.1.0 stored these. Only Newtonsoft.Json, or a converter for BigInteger, kept the digits.
    [Theory]
    [InlineData("Newtonsoft", """{"Ratio":{"Numerator":5,"Denominator":1,"Sign":1}}""", 5)]
    [InlineData("SystemTextJson", """{"Ratio":{"Numerator":{"IsZero":false},"Denominator":{"IsZero":false},"Sign":1}}""", 0)]
    [InlineData("SystemTextJson", """{"Ratio":{"Numerator":"5","Denominator":"1","Sign":1}}""", 5)]
    [InlineData("Xml", "<Odds><Ratio /></Odds>", 0)]
    [InlineData("DataContract", $"{OddsRoot}<Ratio xmlns:a=\"{Contract}\"/></SerializerTests.Odds>", 0)]
    [InlineData("DataContractJson", """{"Ratio":{}}""", 0)]
    public void ARatioOfTheFirstReleaseOpens(string name, string stored, int value) =>
        Assert.Equal(value, Named(name).Load<Odds>(stored).Ratio);

    private static Serializer Named(string name) => name == "SystemTextJson"
        ? new(
            save => System.Text.Json.JsonSerializer.Serialize(save),
            (text, type) => System.Text.Json.JsonSerializer.Deserialize(text, type))
        : Serializers[name];

    private static Serializer MessagePackWith(MessagePackSerializerOptions options) => new(
        save => Convert.ToHexString(MessagePackSerializer.Serialize(save.GetType(), save, options)),
        (text, type) => MessagePackSerializer.Deserialize(type, Convert.FromHexString(text), options));

    private static string WriteXml(Action<XmlWriter> write)
    {
        var text = new StringBuilder();
        using (var xml = XmlWriter.Create(text, new XmlWriterSettings { OmitXmlDeclaration = true }))
        {
            write(xml);
        }

        return text.ToString();
    }

    // Public fields are what is being tested.
#pragma warning disable CA1051
    public sealed class Save
    {
        public Rng Rng;
    }

    public sealed class World
    {
        public Rng Field, Unseeded;

        public Rng Property { get; set; }

        public Rng? Optional { get; set; }

        public Rng[] Many { get; set; } = [];
    }
#pragma warning restore CA1051

    public sealed class Odds
    {
        public Ratio Ratio { get; set; }
    }

    private sealed record Serializer(Func<object, string> Write, Func<string, Type, object?> Read)
    {
        public T Load<T>(string text) => (T)Read(text, typeof(T))!;
    }
}
