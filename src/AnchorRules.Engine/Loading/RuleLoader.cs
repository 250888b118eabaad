using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Formulas;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using AnchorRules.Engine.Units;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Engine.Loading;

/// <summary>Declares the quantities of a rule, by its kind, and says how they are to be bound.</summary>
internal sealed class RuleLoader
{
    private static readonly string[] NoteKinds = ["duty", "warning", "headline"];

    private readonly RuleSetLoader loader;
    private readonly CheckLoader checks;
    private readonly UseExpander uses;

    public RuleLoader(RuleSetLoader loader, IEnumerable<Entry> blocks)
    {
        this.loader = loader;
        checks = new CheckLoader(loader);
        uses = new UseExpander(loader, this, blocks);
    }

    private SymbolTable Declared => loader.Declared;

    public void Declare(JObject rule, RuleContext outer)
    {
        Declared.Budget.CountRule(rule);
        var context = outer.Within(rule, Declared);
        var id = rule.Text("id")!;
        if (context.Citation.Clause.Length == 0)
        {
            loader.Problems.Add(
                Codes.MissingClause,
                Place.Of(rule) with { Field = id },
                "the rule cites no clause",
                "add a clause to it, its block or its file");
        }

        switch (rule.Text("kind") ?? "value")
        {
            case "value":
                var value = context.Declare(Declared, id, Role.Value, rule, DeclaredType.Read(rule, Declared.Words));
                loader.BindLater(value, context, binder => BindValue(value, rule, binder));
                break;
            case "requirement":
                var requirement = context.Declare(Declared, id, Role.Requirement, rule, DeclaredType.Boolean);
                loader.BindLater(requirement, context, binder => BindRequirement(requirement, rule, binder));
                break;
            case "note":
                var note = context.Declare(Declared, id, Role.Note, rule, DeclaredType.Boolean);
                loader.BindLater(note, context, binder => BindNote(note, rule, binder));
                break;
            case "check":
                checks.Declare(rule, context);
                break;
            default:
                uses.Expand(rule, context);
                break;
        }
    }

    private static void BindValue(Quantity value, JObject rule, QuantityBinder binder)
    {
        value.Branches = binder.BindBranches(rule);
        if (rule["given"] is { } given) value.Given = binder.BindGiven(given);
    }

    private static void BindRequirement(Quantity requirement, JObject rule, QuantityBinder binder)
    {
        var breach = rule.Text("otherwise") switch
        {
            "fail" => Breach.Fail,
            "out-of-scope" => Breach.OutOfScope,
            _ => Breach.InputError,
        };
        if (breach == Breach.InputError && (rule["input"] is null || rule["mend"] is null))
        {
            throw requirement.Place.Refusal(
                Codes.Missing,
                "an input error must say where it is and how to mend it",
                "add input and mend");
        }

        if (breach != Breach.OutOfScope && rule.ContainsKey("acceptedIf"))
        {
            throw requirement.Place.Refusal(
                Codes.Forbidden,
                "only a limit of scope can be accepted",
                "remove acceptedIf");
        }

        requirement.Branches = binder.BindOnlyBranch(rule["holds"]!);
        requirement.Message = new MessageRule(binder.BindTemplate(rule["text"]!))
        {
            Otherwise = breach,
            Input = rule["input"] is { } input ? binder.BindInput(input) : null,
            Mend = rule.Text("mend"),
            RequestedInputs = [.. rule.Items("missing").Select(binder.BindOptionalInput)],
            AcceptedIf = rule["acceptedIf"] is { } accepted ? binder.BindName(accepted, DataType.Boolean) : null,
            Screens = breach == Breach.InputError || rule.Flag("screens"),
        };
    }

    private static void BindNote(Quantity note, JObject rule, QuantityBinder binder)
    {
        if (NoteKinds.Count(rule.Flag) > 1)
            throw note.Place.Refusal(Codes.Overlap, "a note is a duty, a warning or a headline", "keep one of them");

        note.Message = new MessageRule(binder.BindTemplate(rule["text"]!))
        {
            IsDuty = rule.Flag("duty"),
            IsWarning = rule.Flag("warning"),
            IsHeadline = rule.Flag("headline"),
            RequestedInputs = [.. rule.Items("missing").Select(binder.BindOptionalInput)],
        };
        var isShown = rule["missing"] is { } inputs
            ? binder.BindAnyMissing(inputs)
            : new Constant(DataType.Boolean, 1, Unit.One, new Site(rule));
        note.Branches = [Branch.Unconditional(isShown, note.Citation, rule)];
    }
}
