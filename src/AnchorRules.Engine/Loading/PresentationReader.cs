using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using AnchorRules.Engine.Units;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Engine.Loading;

/// <summary>Binds the <c>report</c> of a manifest, after that of its base, to the quantities that it names.</summary>
internal sealed class PresentationReader(SymbolTable declared)
{
    private static readonly string[] Sides = ["left", "right", "bottom", "top"];

    /// <exception cref="InputException">With every fault found.</exception>
    public Presentation Read(RuleSetSource source)
    {
        var problems = new ProblemList();
        var reports = ReportsOf(source);
        var inputs = new ReportInputsReader(declared, source, problems);
        var byWrittenName = declared.Quantities
            .Where(quantity => quantity.Role is Role.Value or Role.Output)
            .ToLookup(WrittenName);
        var presentation = new Presentation
        {
            Title = reports.Select(report => report.Text("title")).LastOrDefault(title => title is not null),
            Head = [.. ReadEach("head", HeadInput).Distinct()],
            Bookkeeping = ReadEach("bookkeeping", name => AllNamed(name, byWrittenName))
                .SelectMany(quantities => quantities)
                .Concat(declared.Quantities.Where(quantity => quantity.IsBookkeeping))
                .ToHashSet(),
            Figures = ReadEach("figures", FigureOf),
            Cover = inputs.ReadCover(),
            Drawing = inputs.ReadDrawing(),
        };
        problems.ThrowIfAny();
        return presentation;

        List<T> ReadEach<T>(string key, Func<JToken, T> read)
            where T : class
        {
            var items = new List<T>();
            foreach (var report in reports)
            {
                // What a base declares for a rule that an overlay has done away with is dropped, and is no fault.
                var faults = report == source.Manifest["report"] ? problems : new ProblemList();
                items.AddRange(report.Items(key).Select(item => faults.Catch(() => read(item))).OfType<T>());
            }

            return items;
        }
    }

    /// <summary>That of the base first.</summary>
    private static List<JObject> ReportsOf(RuleSetSource? source) =>
        source is null ? [] : [.. ReportsOf(source.Base), .. source.Manifest.Objects("report")];

    /// <summary>A rule's id as its file has it, after that of its block, so that one name covers every use.</summary>
    private static string WrittenName(Quantity quantity)
    {
        var id = quantity.Source.Text("id")!;
        var owner = quantity.Source.Parent?.Parent?.Parent as JObject;
        return owner?.Text("id") is { } block ? $"{block}.{id}" : id;
    }

    private static IEnumerable<Quantity> AllNamed(JToken name, ILookup<string, Quantity> byWrittenName)
    {
        if (!byWrittenName.Contains((string)name!)) throw Unknown(name, byWrittenName.Select(rule => rule.Key));
        return byWrittenName[(string)name!];
    }

    private static InputException Unknown(JToken name, IEnumerable<string> known)
    {
        var mend = Spelling.Mend((string)name!, known, "name a rule of this rule set");
        return Place.Of(name).Refusal(Codes.UnknownName, $"{name} is not defined", mend);
    }

    private static bool IsPowerOfLength(Quantity quantity, int power) =>
        quantity.Type == DataType.Number(new Dimension(power, 0));

    private static bool RangesWithin(Quantity inner, Quantity outer) => !inner.Scope.Except(outer.Scope).Any();

    private Quantity HeadInput(JToken name) => Named(
        name,
        "an input that ranges over nothing",
        input => input is { Role: Role.Input, Scope: [], PerLoad: false });

    private Figure FigureOf(JToken figure) =>
        figure.Text("kind") == "readings" ? ReadingsOf(figure) : SideFaceOf(figure);

    private ReadingsFigure ReadingsOf(JToken figure)
    {
        var readings = Named(figure["readings"]!, "a list of numbers", IsList);
        var wanted = $"a number like those of {readings}, for all loads";
        var lines = figure.Items("lines").Select(name => Named(name, wanted, IsLine)).ToList();
        return new ReadingsFigure(figure.Text("title")!, readings, lines);

        static bool IsList(Quantity list) =>
            list is { Type.Kind: DataKind.List, Scope: [] or [{ Collection.Names: not null }] };

        bool IsLine(Quantity line) =>
            line.Type == DataType.Number(readings.Type.Dimension) && !line.PerLoad && RangesWithin(line, readings);
    }

    private SideFaceFigure SideFaceOf(JToken figure)
    {
        var area = Named(figure["area"]!, $"an area for each of {string.Join(", ", Sides)}", IsArea);
        var members = Named(figure["members"]!, $"true or false for each anchor of {area}", IsFlagPerAnchor);
        var reach = Named(figure["reach"]!, $"a length that ranges over no more than {area}", IsReach);
        return new SideFaceFigure(figure.Text("title")!, area, members, reach);

        static bool IsArea(Quantity quantity) =>
            IsPowerOfLength(quantity, 2)
            && quantity.Scope.Any(index => index.Collection.Names?.All(Sides.Contains) == true);

        bool IsFlagPerAnchor(Quantity flag) =>
            flag.Type.Kind == DataKind.Boolean
            && flag.Scope.Except(area.Scope).ToList() is [{ Collection.Path: not null }];

        bool IsReach(Quantity length) => IsPowerOfLength(length, 1) && RangesWithin(length, area);
    }

    private Quantity Named(JToken name, string wanted, Func<Quantity, bool> suits)
    {
        if (!declared.ById.TryGetValue((string)name!, out var quantity)) throw Unknown(name, declared.ById.Keys);
        if (suits(quantity)) return quantity;
        throw Place.Of(name).Refusal(Codes.WrongType, $"{name} does not suit here", $"name {wanted}");
    }
}
