using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Results;

/// <summary>
/// How the product writes JSON: indented, with line feeds, numbers unrounded, and the same bytes on every machine.
/// </summary>
internal static class JsonOutput
{
    // Symbols such as ψ stay readable. The text is for files and application/json, never for pasting into a page.
    private static readonly JsonWriterOptions Options = new()
    {
        Indented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static string Text(Action<Utf8JsonWriter> write)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var writer = new Utf8JsonWriter(buffer, Options)) write(writer);
        return Encoding.UTF8.GetString(buffer.WrittenSpan) + "\n";
    }

    public static string Text(JToken document) => document.ToString().ReplaceLineEndings("\n") + "\n";

    public static void WriteNumberOrNull(this Utf8JsonWriter writer, string name, double? value)
    {
        if (value is { } number) writer.WriteNumber(name, number);
        else writer.WriteNull(name);
    }

    public static void WriteIfAny(this Utf8JsonWriter writer, string name, string? text)
    {
        if (!string.IsNullOrEmpty(text)) writer.WriteString(name, text);
    }

    public static void WriteTexts(this Utf8JsonWriter writer, string name, IEnumerable<string> texts)
    {
        writer.WriteStartArray(name);
        foreach (var text in texts) writer.WriteStringValue(text);
        writer.WriteEndArray();
    }

    /// <summary>
    /// A list of objects; <paramref name="members"/> writes the members of one. Without a name, the list is a value.
    /// </summary>
    public static void WriteObjects<T>(
        this Utf8JsonWriter writer, string? name, IEnumerable<T> items, Action<Utf8JsonWriter, T> members)
    {
        if (name is not null) writer.WritePropertyName(name);
        writer.WriteStartArray();
        foreach (var item in items) writer.WriteObject(null, item, members);
        writer.WriteEndArray();
    }

    /// <summary>An object, or null if there is no item. Without a name, it is a value.</summary>
    public static void WriteObject<T>(
        this Utf8JsonWriter writer, string? name, T? item, Action<Utf8JsonWriter, T> members)
    {
        if (name is not null) writer.WritePropertyName(name);
        if (item is null)
        {
            writer.WriteNullValue();
            return;
        }

        writer.WriteStartObject();
        members(writer, item);
        writer.WriteEndObject();
    }
}
