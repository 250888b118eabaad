using AnchorRules.Web.Hosting;

namespace AnchorRules.Web.Opening;

/// <summary>A table of loads, as pasted cells or as a file, with what it does not say about itself.</summary>
internal sealed record PastedLoads(string Name, byte[] Content, DecimalMark Decimal, string[] Map, string? Sheet)
{
    /// <summary>The loads as a case writes them, and all that the reader assumed.</summary>
    public object Read(Call call)
    {
        var source = LoadSource.FromStream(new MemoryStream(Content), Name, call.Cancel) with
        {
            Map = [.. Map.OfType<string>()],
            DecimalMark = Decimal,
            Sheet = Sheet,
        };
        var table = call.Library.ReadLoads(source, call.NamedRules().Info.Name, call.Cancel);
        call.Limits.Enforce(table, Name);
        return new { Loads = table.Loads.Select(AsInACase), table.Notes };
    }

    private static OrderedDictionary<string, object?> AsInACase(LoadCase load)
    {
        var members = new OrderedDictionary<string, object?> { ["name"] = load.Name };
        foreach (var (name, value) in load.Components)
            members[name] = (object?)value.Number ?? (object?)value.Boolean ?? value.Text;
        return members;
    }
}
