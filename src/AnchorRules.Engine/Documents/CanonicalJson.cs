using System.Buffers;
using System.Security.Cryptography;
using System.Text.Json;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Engine.Documents;

/// <summary>
/// One spelling for equal content: UTF-8, keys in ordinal order, no white space or comments, every number as the
/// shortest text of its double. Hashes of released rule sets rest on it, so it must never change.
/// </summary>
internal static class CanonicalJson
{
    public static string Sha256(JToken token) => Sha256(Bytes(token));

    /// <summary>The hash of an object that has these members.</summary>
    public static string Sha256(IReadOnlyDictionary<string, JObject> members) =>
        Sha256(Bytes(writer => WriteObject(writer, members.Select(member => (member.Key, (JToken)member.Value)))));

    public static ReadOnlyMemory<byte> Bytes(JToken token) => Bytes(writer => Write(writer, token));

    private static string Sha256(ReadOnlyMemory<byte> bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes.Span));

    private static ReadOnlyMemory<byte> Bytes(Action<Utf8JsonWriter> write)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var writer = new Utf8JsonWriter(buffer)) write(writer);
        return buffer.WrittenMemory;
    }

    private static void WriteObject(Utf8JsonWriter writer, IEnumerable<(string Name, JToken Value)> members)
    {
        writer.WriteStartObject();
        foreach (var (name, value) in members.OrderBy(member => member.Name, StringComparer.Ordinal))
        {
            writer.WritePropertyName(name);
            Write(writer, value);
        }

        writer.WriteEndObject();
    }

    private static void Write(Utf8JsonWriter writer, JToken token)
    {
        switch (token)
        {
            case JObject members:
                WriteObject(writer, members.Properties().Select(member => (member.Name, member.Value)));
                break;
            case JArray items:
                writer.WriteStartArray();
                foreach (var item in items) Write(writer, item);
                writer.WriteEndArray();
                break;
            case { Type: JTokenType.Integer or JTokenType.Float }:
                writer.WriteNumberValue((double)token + 0.0);
                break;
            case { Type: JTokenType.Boolean }:
                writer.WriteBooleanValue((bool)token);
                break;
            default:
                writer.WriteStringValue((string?)token);
                break;
        }
    }
}
