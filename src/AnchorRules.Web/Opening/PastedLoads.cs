using System.Globalization;
using AnchorRules.Engine;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Web;

/// <summary>A table of loads from the page, as pasted cells or as a file, with what it does not say about itself.</summary>
internal sealed record PastedLoads(string Name, byte[] Content, DecimalMark Decimal, string[] Map, string? Sheet)
{
    /// <summary>The loads as a case writes them, and all that the reader assumed.</summary>
    public object Read(Call call)
    {
        var columns = TableRun.Columns(call.NamedRules);
        if (columns.Count == 0) throw new Place(Name).Refusal(Codes.NotCovered, $"{call.NamedRules.Info.Name} takes no loads", "choose another rule set");

        using var file = TableFile.FromBytes(Content, Name);
        var options = new TableOptions
        {
            Map = [.. Map.OfType<string>()],
            Decimal = Decimal,
            Sheet = Sheet,
            OtherShapes = call.Library.OtherShapes,
        };
        var table = new LoadTable(file, columns, options, call.Cancel);
        var loads = new JArray();
        foreach (var batch in table.Read())
        {
            if (loads.Count + batch.Count > call.Limits.Loads) throw call.TooManyLoads(new Place(Name));
            for (var row = 0; row < batch.Count; row++)
            {
                var load = new JObject { ["name"] = batch.Names[row] };
                foreach (var (slot, column) in columns.Index().Where(column => !table.AbsentColumns.Contains(column.Item.Name)))
                {
                    if (batch.IsDefault(row, slot)) continue;
                    var value = batch.Row(row)[slot];
                    load[column.Name] = column.Words?.ToJson(value) ?? new JValue(Tidy(column.Unit.FromBase(value)));
                }

                loads.Add(load);
            }
        }

        return new { loads, table.Notes };
    }

    /// <summary>Takes off what the way through N and mm adds in the sixteenth digit.</summary>
    private static double Tidy(double value) => double.Parse(value.ToString("G15", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture) + 0.0;
}
