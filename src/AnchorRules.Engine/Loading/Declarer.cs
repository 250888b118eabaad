using Newtonsoft.Json.Linq;

namespace AnchorRules.Engine;

/// <summary>
/// First pass over a rule set: gives every rule its quantities, so that formulas may name rules in any order.
/// Returns the second pass, which binds the formulas.
/// </summary>
internal sealed class Declarer(Declarations declared, IReadOnlyList<Solver> solvers, ProblemList problems)
{
    private static readonly (DataType, Unit) Flag = (DataType.Boolean, Unit.One);
    private static readonly (DataType, Unit) Ratio = (DataType.Plain, Unit.One);

    private static readonly string[] NoteKinds = ["duty", "warning", "headline"];

    private readonly List<Action> definitions = [];
    private UseExpander uses = null!;

    public Declarations Declared => declared;

    public List<Action> Declare(RuleBook book, JToken sources)
    {
        var names = new Names(declared);
        var inputs = new InputDeclarer(this, sources);
        uses = new UseExpander(this, book.Blocks, solvers);
        inputs.DeclareCollections(book.Collections);
        foreach (var entry in book.Inputs) Try(() => inputs.Declare(new Setting(entry, names, new Citation(entry.Clause))));
        foreach (var entry in book.Rules) Try(() => Rule(entry.Json, new Setting(entry, names, Citation.None).Within(entry.File, declared)));

        // Formulas that name a rule which could not be declared would only repeat its fault.
        if (declared.IsExhausted || problems.Sorted().Any(problem => problem.Code is not (Codes.Duplicate or Codes.MissingClause))) problems.ThrowIfAny();
        return definitions;
    }

    public void Try(Action step) => problems.Catch<object?>(() =>
    {
        if (!declared.IsExhausted) step();
        return null;
    });

    /// <summary>Puts off binding a quantity's gates and formulas until all names are known.</summary>
    public void Define(Quantity quantity, Setting setting, Action<Definer> define, Names? names = null)
    {
        definitions.Add(() => Try(() => quantity.Gates = setting.BindGates(declared, quantity)));
        definitions.Add(() => Try(() => define(new Definer(declared, names ?? setting.Names, quantity))));
    }

    public void Rule(JObject rule, Setting around)
    {
        declared.CountRule(rule);
        var setting = around.Within(rule, declared);
        var id = rule.Text("id")!;
        if (setting.Citation.Clause.Length == 0)
            problems.Add(Codes.MissingClause, Place.Of(rule) with { Field = id }, "the rule cites no clause", "add a clause to it, its block or its file");
        switch (rule.Text("kind") ?? "value")
        {
            case "value":
                var value = setting.Declare(declared, id, Role.Value, rule, declared.TypeOf(rule));
                Define(value, setting, definer =>
                {
                    value.Branches = definer.Branches(rule);
                    value.Given = rule["given"] is { } given ? definer.Given(given) : null;
                });
                break;
            case "check":
                Check(rule, setting);
                break;
            case "requirement":
                Requirement(rule, setting);
                break;
            case "note":
                Note(rule, setting);
                break;
            default:
                uses.Expand(rule, setting);
                break;
        }
    }

    private void Note(JObject rule, Setting setting)
    {
        var note = setting.Declare(declared, rule.Text("id")!, Role.Note, rule, Flag);
        Define(note, setting, definer =>
        {
            if (NoteKinds.Count(rule.Flag) > 1)
                throw note.Place.Refusal(Codes.Overlap, "a note is a duty, a warning or a headline", "keep one of them");
            note.Message = new(definer.Template(rule["text"]!))
            {
                IsDuty = rule.Flag("duty"),
                IsWarning = rule.Flag("warning"),
                IsHeadline = rule.Flag("headline"),
                Wanted = [.. rule.Items("missing").Select(definer.Omissible)],
            };
            var spoken = rule["missing"] is { } names ? definer.AnyMissing(names) : new Constant(DataType.Boolean, 1, Unit.One, new Site(rule));
            note.Branches = [new(null, spoken, note.Citation, null, rule)];
        });
    }

    private void Requirement(JObject rule, Setting setting)
    {
        var requirement = setting.Declare(declared, rule.Text("id")!, Role.Requirement, rule, Flag);
        Define(requirement, setting, definer =>
        {
            var breach = rule.Text("otherwise") switch { "fail" => Breach.Fail, "out-of-scope" => Breach.OutOfScope, _ => Breach.InputError };
            if (breach == Breach.InputError && (rule["input"] is null || rule["mend"] is null))
                throw requirement.Place.Refusal(Codes.Missing, "an input error must say where it is and how to mend it", "add input and mend");
            if (breach != Breach.OutOfScope && rule.ContainsKey("acceptedIf"))
                throw requirement.Place.Refusal(Codes.Forbidden, "only a limit of scope can be accepted", "remove acceptedIf");

            requirement.Branches = definer.Only(rule["holds"]!);
            requirement.Message = new(definer.Template(rule["text"]!))
            {
                Otherwise = breach,
                Input = rule["input"] is { } input ? definer.InputNamed(input) : null,
                Mend = rule.Text("mend"),
                Wanted = [.. rule.Items("missing").Select(definer.Omissible)],
                AcceptedIf = rule["acceptedIf"] is { } accepted ? definer.Name(accepted, DataType.Boolean) : null,
                Screens = breach == Breach.InputError || rule.Flag("screens"),
            };
        });
    }

    private void Check(JObject rule, Setting setting)
    {
        var (id, part) = (rule.Text("id")!, rule.Text("part"));
        var key = $"{id}#{part}";
        var earlier = declared.ById.GetValueOrDefault(setting.Names.Prefix + id) is { Role: Role.Worst } first ? first : null;
        var check = setting.Declare(declared, key, Role.Check, rule, Ratio, symbol: rule.Text("symbol") ?? earlier?.Symbol ?? "β");
        var type = declared.TypeOf(rule);
        Quantity[] sides = [Side("action", "Design action", "S_d"), Side("resistance", "Design resistance", "R_d")];
        check.Operands = sides;

        var worst = earlier ?? (setting with { Scope = [] }).Declare(declared, id, Role.Worst, rule, Ratio, symbol: check.Symbol);
        worst.Operands = [.. worst.Operands, check];

        Define(check, setting, definer =>
        {
            var waivers = rule.Objects("unless").Select(waiver =>
                new Gate(definer.Condition(waiver["if"]!), false, definer.Template(waiver["reason"]!), check.Citation.Inherited.With(waiver)));

            // A check that is waived as a whole must not ask for the inputs that tell its members apart.
            check.Gates = sides[0].Gates = sides[1].Gates = [.. check.Gates.Concat(waivers).OrderBy(gate => gate.Condition.Indices.Count > 0)];
            check.Check = new(
                worst.Id,
                part,
                rule.Text("ifNone"),
                rule["involves"] is { } involves ? definer.Involvement(involves) : null,
                [.. rule.Items("combines").Select(name => definer.Name(name, DataType.Plain))],
                rule["exponent"] is { } exponent ? definer.Name(exponent, DataType.Plain) : null,
                check.IsBeyondText);
        });

        Quantity Side(string name, string title, string symbol)
        {
            var unread = setting with { Citation = setting.Citation with { Reading = null }, Gates = [] };
            var side = unread.Declare(declared, $"{key}.{name}", Role.Side, rule[name]!, type, title, symbol);
            Define(side, unread, definer => side.Branches = definer.Only(rule[name]!));
            return side;
        }
    }
}
