using System.Buffers;
using System.Numerics;
using AnchorRules.Engine.Problems;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Engine.Documents;

/// <summary>
/// Reads JSON as people type it, with comments and trailing commas, and marks every value with its <see cref="Place"/>.
/// Refuses what Newtonsoft.Json would read silently as something else: repeated keys, octal numbers, NaN, holes in
/// arrays.
/// </summary>
internal sealed class JsonFile
{
    private static readonly SearchValues<char> BeforeNumber = SearchValues.Create(" \t:,[/");

    private readonly JsonTextReader reader;
    private readonly string[] lines;
    private readonly string file;
    private readonly ProblemList problems;
    private readonly int mostValues;
    private readonly CancellationToken cancel;
    private int values;

    private JsonFile(
        JsonTextReader reader, string text, string file, ProblemList problems, int mostValues, CancellationToken cancel)
    {
        this.cancel = cancel;
        this.mostValues = mostValues;
        this.reader = reader;
        this.file = file;
        this.problems = problems;
        lines = text.Split('\n');
    }

    private Place Here => new(file, Math.Max(reader.LineNumber, 1));

    private Place AtField => Here with { Field = reader.Path };

    public static JObject Read(string path) => Parse(TextFile.Read(path), path);

    public static JObject Parse(
        string text,
        string file,
        int mostDepth = Limits.JsonDepth,
        int mostValues = Limits.JsonValues,
        CancellationToken cancel = default)
    {
        var problems = new ProblemList();
        var root = Parse(text, file, problems, mostDepth, mostValues, cancel);
        problems.ThrowIfAny();
        return root;
    }

    /// <summary>Faults that leave the rest readable go to <paramref name="problems"/>; broken syntax throws.</summary>
    public static JObject Parse(
        string text,
        string file,
        ProblemList problems,
        int mostDepth = Limits.JsonDepth,
        int mostValues = Limits.JsonValues,
        CancellationToken cancel = default)
    {
        text = text.TrimStart('\uFEFF').Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
        using var reader = new JsonTextReader(new StringReader(text))
        {
            DateParseHandling = DateParseHandling.None,
            MaxDepth = mostDepth,
        };
        var json = new JsonFile(reader, text, file, problems, mostValues, cancel);
        try
        {
            return json.ReadRoot();
        }
        catch (JsonReaderException error) when (error.Message.Contains("MaxDepth", StringComparison.Ordinal))
        {
            throw json.Here.Refusal(
                Codes.Limit,
                $"the JSON is nested more than {mostDepth} levels deep",
                "check that it is the right file");
        }
        catch (JsonReaderException error)
        {
            var reason = error.Message.Split(" Path '")[0].TrimEnd('.');
            throw (json.Here with { Field = error.Path ?? "" }).Refusal(
                Codes.Syntax,
                $"this is not valid JSON near column {error.LinePosition} ({reason})",
                "look for a missing comma, quote or bracket, and write decimals with a point");
        }
    }

    private InputException Malformed(string cause, string mend) => Here.Refusal(Codes.Syntax, cause, mend);

    private JObject ReadRoot()
    {
        if (!Advance()) throw Malformed("the file is empty", "write a JSON object in { }");
        if (reader.TokenType != JsonToken.StartObject)
            throw Malformed("the file does not hold a JSON object", "put its content in { }");

        var root = (JObject)ReadValue(Here);
        if (Advance()) throw Malformed("there is more after the closing }", "remove it, or mend the brackets above");
        return root;
    }

    private bool Advance()
    {
        while (reader.Read())
        {
            if (reader.TokenType != JsonToken.Comment) return true;
        }

        return false;
    }

    private JsonToken Next()
    {
        if (!Advance()) throw Malformed("the file ends inside an object or a list", "add the closing } or ]");
        return reader.TokenType;
    }

    private JToken ReadValue(Place place)
    {
        cancel.ThrowIfCancellationRequested();
        values++;
        if (values > mostValues)
            throw Here.Refusal(
                Codes.Limit,
                FormattableString.Invariant($"the JSON has more than {mostValues:N0} values"),
                "check that it is the right file, or give loads as a table");
        JToken value = reader.TokenType switch
        {
            JsonToken.StartObject => ReadObject(),
            JsonToken.StartArray => ReadArray(),
            JsonToken.Integer or JsonToken.Float => ReadNumber(),
            JsonToken.String or JsonToken.Boolean => new JValue(reader.Value),
            JsonToken.Null => JValue.CreateNull(),
            _ => throw AtField.Refusal(
                Codes.Syntax, "a value is missing or is not JSON", "write a value, or remove the extra comma"),
        };
        value.AddAnnotation(place);
        return value;
    }

    private JObject ReadObject()
    {
        var result = new JObject();
        while (Next() == JsonToken.PropertyName)
        {
            var key = (string)reader.Value!;
            var place = Here;
            if (key.Length > Limits.KeyLength)
                throw place.Refusal(
                    Codes.Limit, $"a key is longer than {Limits.KeyLength} characters", "look for a missing quote");
            if (!problems.IsFull && result.TryGetValue(key, out var first))
            {
                var cause = $"the key is already on line {Place.Of(first).Line}";
                problems.Add(Codes.RepeatedKey, AtField, cause, "keep one of the two");
            }

            Next();
            result[key] = ReadValue(place);
        }

        return result;
    }

    private JArray ReadArray()
    {
        var result = new JArray();
        while (Next() != JsonToken.EndArray) result.Add(ReadValue(Here));
        return result;
    }

    private JValue ReadNumber()
    {
        var line = lines[reader.LineNumber - 1].AsSpan();
        var end = Math.Min(reader.LinePosition, line.Length);
        var typed = line[(line[..end].LastIndexOfAny(BeforeNumber) + 1)..end].TrimStart('-');
        if (!problems.IsFull && typed is ['0', not ('.' or 'e' or 'E'), ..])
            problems.Add(
                Codes.Ambiguous,
                AtField,
                $"the number {typed} starts with a zero",
                "write it without the leading zero");

        if (reader.Value is long whole) return new JValue(whole);
        var number = reader.Value is BigInteger big ? (double)big : (double)reader.Value!;
        return double.IsFinite(number)
            ? new JValue(number)
            : throw AtField.Refusal(Codes.BadValue, "the number is not finite", "write an ordinary number");
    }
}
