using System.CommandLine;

namespace AnchorRules.Cli.Options;

/// <summary>The options that name a load table and say how to read it.</summary>
internal sealed class LoadTableOptions
{
    private readonly Option<string?> loads = new("--loads")
    {
        Description = "Takes the loads from a CSV, TSV or XLSX table, in place of the case's own.",
        HelpName = "TABLE",
    };
    private readonly Option<string[]> map = new("--map")
    {
        Description = "Assigns a column of the table, as in N=-Fz, name=Combo or ignore=Node. May be repeated.",
        HelpName = "LOAD=COLUMN",
    };
    private readonly Option<string?> mark = new Option<string?>("--decimal")
    {
        Description = "The decimal mark of the table, if its numbers leave that open.",
    }.AcceptOnlyFromAmong("point", "comma");
    private readonly Option<string?> sheet = new("--sheet")
    {
        Description = "The sheet of the workbook.",
        HelpName = "NAME",
    };

    public void AddTo(Command command)
    {
        foreach (var option in (Option[])[loads, map, mark, sheet]) command.Add(option);
    }

    public LoadSource? Source(ParseResult parsed)
    {
        if (parsed.GetValue(loads) is not { } path)
        {
            var needless = Array.Find<Option>([map, mark, sheet], option => parsed.GetResult(option) is not null);
            if (needless is null) return null;
            throw UsageError.OfOption(needless.Name, "there is no load table", "add --loads TABLE");
        }

        return new LoadSource(path)
        {
            Map = parsed.GetValue(map) ?? [],
            DecimalMark = parsed.GetValue(mark) switch
            {
                "point" => DecimalMark.Point,
                "comma" => DecimalMark.Comma,
                _ => DecimalMark.Unknown,
            },
            Sheet = parsed.GetValue(sheet),
        };
    }
}
