using System.Buffers;
using System.Security.Cryptography;
using System.Text.Json;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Engine;

/// <summary>
/// One spelling for equal content: UTF-8, keys in ordinal order, no white space or comments, every number as the shortest
/// text of its double. Hashes of released rule sets rest on it, so it must never change.
/// </summary>
internal static class CanonicalJson
{
    public static string Sha256(JToken token) => Convert.ToHexStringLower(SHA256.HashData(Bytes(token).Span));

    public static ReadOnlyMemory<byte> Bytes(JToken token)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var writer = new Utf8JsonWriter(buffer)) Write(writer, token);
        return buffer.WrittenMemory;
    }

    private static void Write(Utf8JsonWriter writer, JToken token)
    {
        switch (token)
        {
            case JObject members:
                writer.WriteStartObject();
                foreach (var member in members.Properties().OrderBy(member => member.Name, StringComparer.Ordinal))
                {
                    writer.WritePropertyName(member.Name);
                    Write(writer, member.Value);
                }

                writer.WriteEndObject();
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
