using System.Globalization;
using System.Xml.Linq;
using AnchorRules.Inspection;
using AnchorRules.Reports.Figures;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Reports.Tests;

public sealed class FigureTests
{
    private static readonly string[] Sides = ["left", "right", "bottom", "top"];

    [Fact]
    public void Plan_BasePlate_IsToTheScaleThatItStates()
    {
        var figure = PlanOf(Cases.BasePlate());
        var perMillimetre = 4 / Parse(figure.Element("figcaption")!.Value.Split("1:")[^1].TrimEnd('.'));
        var anchors = figure.Styled("anchor")
            .ConvertAll(anchor => (Number(anchor, "cx") / perMillimetre, -Number(anchor, "cy") / perMillimetre));
        var edges = figure.Styled("edge").ConvertAll(edge => Points(edge)[0]);
        var dimensions = figure.Named("text").Texts().Where(label => label.Length == 3 && label.All(char.IsDigit));

        Assert.Equal([(-75, -75), (75, -75), (-75, 75), (75, 75)], anchors);
        Assert.Equal(2, edges.Count);
        Assert.Equal(-225, edges[0].X / perMillimetre);
        Assert.Equal(-195, -edges[1].Y / perMillimetre);
        Assert.Equal(["120", "150", "150", "150", "240", "240"], dimensions.Order());
    }

    [Fact]
    public void Plan_FarEdge_IsBrokenOffAndKeepsItsDimension()
    {
        var figure = PlanOf(Cases.BasePlate("""{ "member": { "edges": { "left": 5000 } } }"""));

        Assert.Single(figure.Styled("gap"));
        Assert.Contains("5000", figure.Named("text").Texts());
    }

    [Fact]
    public void Plan_MomentThatPullsTheTop_PressesOnTheBottomAndPointsAlongX()
    {
        var figure = PlanOf(Cases.BasePlate("""{ "loads": [{ "name": "M", "Mx": 1 }] }"""));
        var heads = figure.Styled("load").Intersect(figure.Styled("head"));

        Assert.All(Points(figure.Styled("zone")[0]), corner => Assert.True(corner.Y > 0));
        Assert.Equal(2, heads.Count(head => Points(head)[0] is { X: > 0, Y: 0 }));
    }

    [Fact]
    public void Drawing_ForAnotherPage_IsThatOfTheReport()
    {
        var result = Cases.BasePlate();
        var calculation = result.Inspect().Under(result.Loads[0]);
        var face = calculation.AreasUsedBy(result.Worst("shear.edge")).Single();
        var tests = Cases.Check(Cases.Json("site-pull-out-tests.json"));

        AssertInReport(result, Drawing.Plan(calculation)!);
        AssertInReport(result, Drawing.Area(calculation.Details.Geometry!, face));
        AssertInReport(result, Drawing.Interaction(result.Worst("interaction"))!);
        AssertInReport(tests, Drawing.Series(tests.Inspect().Series.Single()));
        Assert.NotEmpty(Html.Tree(Drawing.Plan(calculation, result.Worst("tension.cone"))!.Svg).Styled("area"));
        Assert.Null(Drawing.Plan(tests.Inspect().Under(null)));
        Assert.Null(Drawing.Interaction(result.Worst("tension.cone")));

        static void AssertInReport(CaseResult result, Drawing drawing)
        {
            var html = Report.Html(result);
            Assert.Contains(drawing.Svg, html, StringComparison.Ordinal);
            Assert.Contains(drawing.Caption, html, StringComparison.Ordinal);
        }
    }

    [Fact]
    public void Figures_RandomAnchorages_DrawTheAreaThatWasUsedAndKeepLabelsApart()
    {
        var random = new Random(7);
        var areas = 0;
        for (var i = 0; i < 40; i++)
        {
            var result = Cases.Check(RandomCase(random));
            var calculation = result.Inspect().Under(result.Loads[0]);
            foreach (var area in calculation.Checks.Where(check => check.IsMade).SelectMany(calculation.AreasUsedBy))
            {
                Assert.Equal((double)area.Step.Value!, Union(area.Parts), 1e-3);
                areas++;
            }

            Assert.All(Html.Tree(result).Named("svg"), AssertLegible);
        }

        Assert.InRange(areas, 100, int.MaxValue);
    }

    [Fact]
    public void Diagram_LinearInteraction_EndsAtOneOnBothAxes()
    {
        var check = Cases.BasePlate("""{ "options": { "interaction": "linear" } }""").Worst("interaction");
        var curve = Points(Html.Tree(Drawing.Interaction(check)!.Svg).Styled("limit").Single());
        var unit = -curve[0].Y;

        // The limit is 1.2: at βV = 1, βN may be 0.2.
        Assert.Equal(1, Math.Round(curve[^2].X / unit, 3));
        Assert.Equal(0.2, Math.Round(-curve[^2].Y / unit, 3));
        Assert.Equal(new Point(unit, 0), curve[^1]);
    }

    private static XElement PlanOf(CaseResult result) => Html.Tree(result).Named("figure")[0];

    private static JObject RandomCase(Random random)
    {
        var columns = random.Next(1, 5);
        var rows = random.Next(1, 3);
        var spacingX = random.Next(60, 500);
        var spacingY = random.Next(60, 300);
        var json = Cases.Json("base-plate.json", """{ "options": { "engineeringJudgement": true } }""");
        json["fixture"]!["size"] = new JArray(((columns - 1) * spacingX) + 60, ((rows - 1) * spacingY) + 60);
        json["fixture"]!["anchors"] = new JArray(
            from row in Enumerable.Range(0, rows)
            from column in Enumerable.Range(0, columns)
            select new JObject
            {
                ["x"] = (column - ((columns - 1) / 2.0)) * spacingX,
                ["y"] = (row - ((rows - 1) / 2.0)) * spacingY,
            });
        json["member"]!["edges"] = RandomEdges(random);
        json["loads"] = new JArray(RandomLoad(random));
        return json;
    }

    private static JObject RandomEdges(Random random)
    {
        var edges = new JObject();
        foreach (var side in Sides)
        {
            if (random.Next(2) != 0) continue;

            var isFar = random.Next(3) == 0;
            edges[side] = isFar ? 4000 : random.Next(70, 400);
        }

        return edges;
    }

    private static JObject RandomLoad(Random random) => new()
    {
        ["name"] = "L",
        ["N"] = random.Next(-4, 9),
        ["Vx"] = random.Next(-4, 9),
        ["Vy"] = random.Next(-4, 9),
        ["Mx"] = random.Next(-4, 9) * 0.1,
        ["My"] = random.Next(-4, 9) * 0.1,
        ["T"] = random.Next(-4, 9) * 0.1,
    };

    /// <summary>By the cells of the grid that all borders make, which is not how the solver does it.</summary>
    private static double Union(IReadOnlyList<Rectangle> parts)
    {
        var xs = parts.SelectMany(part => new[] { part.Left, part.Right }).Order().ToList();
        var ys = parts.SelectMany(part => new[] { part.Bottom, part.Top }).Order().ToList();
        var cells =
            from x in xs.Zip(xs.Skip(1))
            from y in ys.Zip(ys.Skip(1))
            select new Rectangle(x.First, x.Second, y.First, y.Second);
        return cells
            .Where(cell => parts.Any(part => Covers(part, cell)))
            .Sum(cell => (cell.Right - cell.Left) * (cell.Top - cell.Bottom));

        static bool Covers(Rectangle part, Rectangle cell) =>
            part.Left <= cell.Left && part.Right >= cell.Right && part.Bottom <= cell.Bottom && part.Top >= cell.Top;
    }

    private static void AssertLegible(XElement svg)
    {
        Assert.InRange(Parse(svg.Attribute("width")!.Value[..^2]), 10, 175);
        var labels = svg.Named("text").ConvertAll(LabelOf);
        Assert.Empty(
            from first in labels.Index()
            from other in labels.Skip(first.Index + 1)
            where first.Item.Touches(other)
            select $"{first.Item.Text} on {other.Text}");
    }

    private static Label LabelOf(XElement text)
    {
        var width = (5.0 * text.Value.Length) - (1.5 * text.Styled("below").Sum(script => script.Value.Length));
        var x = Number(text, "x") + (text.HasStyle("start") ? width / 2 : 0);
        var half = text.Attribute("transform") is null ? new Point(width / 2, 4.5) : new Point(4.5, width / 2);
        return new Label(text.Value, new Point(x, Number(text, "y")), half);
    }

    private static double Parse(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static double Number(XElement element, string name) => Parse(element.Attribute(name)!.Value);

    private static Point[] Points(XElement path) =>
    [
        .. from pair in path.Attribute("d")!.Value.Trim('M', 'Z').Split(' ')
           let coordinates = pair.Split(',')
           select new Point(Parse(coordinates[0]), Parse(coordinates[1])),
    ];

    private sealed record Label(string Text, Point Centre, Point Half)
    {
        public bool Touches(Label other) =>
            Math.Abs(Centre.X - other.Centre.X) < Half.X + other.Half.X
            && Math.Abs(Centre.Y - other.Centre.Y) < Half.Y + other.Half.Y;
    }
}
