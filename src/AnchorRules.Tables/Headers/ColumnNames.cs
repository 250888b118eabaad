using AnchorRules.Tables.Readers;

namespace AnchorRules.Tables.Headers;

/// <summary>The headers by which columns are known without a map.</summary>
internal sealed class ColumnNames
{
    /// <summary>Subscripts that mean "design value". Those of characteristic values are left out on purpose.</summary>
    private static readonly string[] Decorations = ["Ed", "Sd", "d"];

    private static readonly HashSet<string> LoadCase = Keys(
        "name|load case|load case name|LC|case|load|load name|combination|load combination|combo|comb|CO|label"
        + "|Lastfall|LF|LK|Lastkombination|Lastfallkombination|Kombination|Bezeichnung"
        + "|nom|cas|cas de charge|combinaison"
        + "|nome|caso|caso di carico|combinazione|nombre|caso de carga|combinación|hipótesis|combinação"
        + "|naam|belastinggeval|belastingsgeval|BG|combinatie|navn|namn|lasttilfælde|lasttilfelle|lastkombinasjon"
        + "|nimi|kuormitustapaus|nazwa|przypadek|kombinacja|název|zatěžovací stav|kombinace");

    private static readonly HashSet<string> Counter = Keys(
        "no|no.|nr|nr.|n°|#|id|number|Nummer|LC no|LC no.|LC nr|LF nr|LF nr.");

    private static readonly HashSet<string> Totals = new(StringComparer.OrdinalIgnoreCase)
    {
        "total", "totals", "grand total", "subtotal", "sum", "Σ", "mean", "average",
        "Summe", "Gesamt", "Gesamtergebnis", "Mittelwert",
        "somme", "moyenne", "totale", "somma", "suma", "totaal", "summa",
    };

    private static readonly HashSet<string> Extremes = Keys("max|min|maximum|minimum");

    private readonly Dictionary<string, int> slots = [];

    public ColumnNames(IReadOnlyList<LoadColumn> loads)
    {
        var plain = loads.Select((load, slot) => (load.Name, slot))
            .Concat(loads.SelectMany((load, slot) => load.Aliases.Select(alias => (Name: alias, slot))))
            .ToList();
        var decorated = from entry in plain
                        from mark in Decorations
                        from name in new[] { entry.Name + mark, entry.Name.Insert(1, mark) }
                        select (name, entry.slot);
        foreach (var (name, slot) in plain.Concat(decorated)) slots.TryAdd(HeaderText.Key(name), slot);
    }

    public static bool NamesLoadCases(string name) => LoadCase.Contains(HeaderText.Key(name));

    public static bool CountsRows(string name) => Counter.Contains(HeaderText.Key(name));

    /// <summary>Whether the name of a row suggests that it sums up the others.</summary>
    public static bool IsTotal(string rowName) => Totals.Contains(rowName.TrimEnd(':'));

    /// <summary>Whether the name of a row suggests that it holds the extremes of each column.</summary>
    public static bool IsExtreme(string rowName) => Extremes.Contains(rowName.TrimEnd(':').TrimEnd('.'));

    public int? SlotOf(string name) => slots.TryGetValue(HeaderText.Key(name), out var slot) ? slot : null;

    private static HashSet<string> Keys(string names) =>
        new(names.Split('|').Select(HeaderText.Key), StringComparer.OrdinalIgnoreCase);
}
