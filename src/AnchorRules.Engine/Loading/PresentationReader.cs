using Newtonsoft.Json.Linq;

namespace AnchorRules.Engine;

/// <summary>Binds the <c>report</c> of a manifest, after that of its base, to the quantities that it names.</summary>
internal sealed class PresentationReader(Declarations declared)
{
    private static readonly string[] Sides = ["left", "right", "bottom", "top"];

    /// <exception cref="InputException">With every fault found.</exception>
    public Presentation Read(RuleSetSource source)
    {
        var problems = new ProblemList();
        var reports = new List<JToken>();
        for (var set = source; set is not null; set = set.Base) reports.InsertRange(0, set.Manifest.Objects("report"));
        var written = declared.Quantities.Where(quantity => quantity.Role is Role.Value or Role.Output).ToLookup(WrittenName);
        var presentation = new Presentation(
            reports.Select(report => report.Text("title")).LastOrDefault(title => title is not null),
            [.. Each("head", name => Named(name, "an input that ranges over nothing", input => input is { Role: Role.Input, Scope: [], PerLoad: false }))
                .Distinct()],
            Each("bookkeeping", name => written.Contains((string)name!) ? written[(string)name!] : throw Unknown(name, written.Select(rule => rule.Key)))
                .SelectMany(all => all)
                .Concat(declared.Quantities.Where(quantity => quantity.IsBookkeeping))
                .ToHashSet(),
            Each("figures", FigureOf));
        problems.ThrowIfAny();
        return presentation;

        // What a base declares for a rule that an overlay has done away with is dropped, and is no fault.
        List<T> Each<T>(string key, Func<JToken, T> read)
            where T : class =>
            [.. reports.SelectMany(report =>
                report.Items(key).Select(item => (report == source.Manifest["report"] ? problems : new ProblemList()).Catch(() => read(item)))).OfType<T>()];
    }

    /// <summary>The id of a rule as its file has it, after that of its block, so that one name stands for every use.</summary>
    private static string WrittenName(Quantity quantity) =>
        quantity.Source.Parent?.Parent?.Parent is JObject owner && owner.Text("id") is { } block
            ? $"{block}.{quantity.Source.Text("id")}"
            : quantity.Source.Text("id")!;

    private static InputException Unknown(JToken name, IEnumerable<string> known) =>
        Place.Of(name).Refusal(Codes.UnknownName, $"{name} is not defined", Spelling.Mend((string)name!, known, "name a rule of this rule set"));

    private static bool Measures(Quantity quantity, int lengths) => quantity.Type == DataType.Number(new Dimension(lengths, 0));

    private Figure FigureOf(JToken figure)
    {
        var title = figure.Text("title")!;
        if (figure.Text("kind") == "readings")
        {
            var readings = Named(
                figure["readings"]!,
                "a list of numbers",
                list => list is { Type.Kind: DataKind.List, Scope: [] } or { Type.Kind: DataKind.List, Scope: [{ Collection.Names: not null }] });
            return new ReadingsFigure(
                title, readings, [.. figure.Items("lines").Select(name => Named(name, $"a number like those of {readings}, for all loads", IsLine))]);

            bool IsLine(Quantity line) => line.Type == DataType.Number(readings.Type.Dimension) && !line.PerLoad && !line.Scope.Except(readings.Scope).Any();
        }

        var area = Named(
            figure["area"]!,
            $"an area for each of {string.Join(", ", Sides)}",
            each => Measures(each, 2) && each.Scope.Any(index => index.Collection.Names?.All(Sides.Contains) == true));
        return new SideFaceFigure(
            title,
            area,
            Named(
                figure["members"]!,
                $"true or false for each anchor of {area}",
                flag => flag.Type.Kind == DataKind.Boolean && flag.Scope.Except(area.Scope).ToList() is [{ Collection.Path: not null }]),
            Named(figure["reach"]!, $"a length that ranges over no more than {area}", reach => Measures(reach, 1) && !reach.Scope.Except(area.Scope).Any()));
    }

    private Quantity Named(JToken name, string wanted, Func<Quantity, bool> suits)
    {
        var quantity = declared.ById.GetValueOrDefault((string)name!) ?? throw Unknown(name, declared.ById.Keys);
        return suits(quantity) ? quantity : throw Place.Of(name).Refusal(Codes.WrongType, $"{name} does not suit here", $"name {wanted}");
    }
}
