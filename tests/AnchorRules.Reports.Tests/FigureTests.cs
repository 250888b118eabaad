using System.Globalization;
using System.Xml.Linq;
using AnchorRules.Mechanics;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Reports.Tests;

public sealed class FigureTests
{
    [Fact]
    public void Plan_BasePlate_IsToTheScaleThatItStates()
    {
        var figure = Cases.Tree(Cases.BasePlate()).Named("figure")[0];
        var perMillimetre = 4 / Parse(figure.Element("figcaption")!.Value.Split("1:")[^1].TrimEnd('.'));
        var anchors = figure.Styled("anchor").ConvertAll(anchor => (Number(anchor, "cx") / perMillimetre, -Number(anchor, "cy") / perMillimetre));

        Assert.Equal([(-75, -75), (75, -75), (-75, 75), (75, 75)], anchors);
        Assert.Equal([-225, -195], figure.Styled("edge").Select(Points).Select((edge, i) => (i == 0 ? edge[0].X : -edge[0].Y) / perMillimetre));
        Assert.Equal(["120", "150", "150", "150", "240", "240"], figure.Named("text").Select(label => label.Value).Where(label => label.Length == 3 && label.All(char.IsDigit)).Order());
    }

    [Fact]
    public void Plan_FarEdge_IsBrokenOffAndKeepsItsDimension()
    {
        var figure = Cases.Tree(Cases.BasePlate("""{ "member": { "edges": { "left": 5000 } } }""")).Named("figure")[0];

        Assert.Single(figure.Styled("gap"));
        Assert.Contains("5000", figure.Named("text").Select(label => label.Value));
    }

    [Fact]
    public void Plan_MomentThatPullsTheTop_PressesOnTheBottomAndPointsAlongX()
    {
        var figure = Cases.Tree(Cases.BasePlate("""{ "loads": [{ "name": "M", "Mx": 1 }] }""")).Named("figure")[0];

        Assert.All(Points(figure.Styled("zone")[0]), corner => Assert.True(corner.Y > 0));
        Assert.Equal(2, figure.Styled("load").Intersect(figure.Styled("head")).Count(head => Points(head)[0] is { X: > 0, Y: 0 }));
    }

    [Fact]
    public void Areas_BasePlate_AreThoseWorkedOutByHand()
    {
        var result = Cases.BasePlate();
        var under = new LoadView(result, result.Loads[0]);

        // 1.5 hef = 105 around the group; 1.5 c1 = 180 along the bottom edge, which the left edge cuts at 150.
        Assert.Equal(new Rectangle(-180, 180, -180, 180), AreaOf("tension.cone").Bounds);
        Assert.Equal(new Rectangle(-225, 255, 0, 180), AreaOf("shear.edge").Bounds);

        AreaOfCheck AreaOf(string id) => AreaOfCheck.Of(under, result.WorstChecks.Single(worst => worst.Check.Id == id).Check).Single();
    }

    [Fact]
    public void Figures_RandomAnchorages_DrawTheAreaThatWasUsedAndKeepLabelsApart()
    {
        var (random, areas) = (new Random(7), 0);
        for (var i = 0; i < 40; i++)
        {
            var result = Cases.Check(RandomCase(random));
            var under = new LoadView(result, result.Loads[0]);
            foreach (var area in under.Checks.Where(check => check.IsMade).SelectMany(check => AreaOfCheck.Of(under, check)))
            {
                Assert.Equal((double)area.Step.Value!, Union(area.Parts), 1e-3);
                areas++;
            }

            Assert.All(Cases.Tree(result).Named("svg"), AssertLegible);
        }

        Assert.InRange(areas, 100, int.MaxValue);
    }

    [Fact]
    public void Diagram_LinearInteraction_EndsAtOneOnBothAxes()
    {
        var check = Cases.BasePlate("""{ "options": { "interaction": "linear" } }""").WorstChecks.Single(worst => worst.Check.Id == "interaction").Check;
        var curve = Points(Cases.Tree(InteractionDiagram.Draw(check)!.Svg.ToString()).Styled("limit").Single());
        var unit = -curve[0].Y;

        // The limit is 1.2: at βV = 1, βN may be 0.2.
        Assert.Equal((1, 0.2), (Math.Round(curve[^2].X / unit, 3), Math.Round(-curve[^2].Y / unit, 3)));
        Assert.Equal(new Point(unit, 0), curve[^1]);
    }

    private static JObject RandomCase(Random random)
    {
        var (columns, rows, sx, sy) = (random.Next(1, 5), random.Next(1, 3), random.Next(60, 500), random.Next(60, 300));
        var json = Cases.Json("base-plate.json", """{ "options": { "engineeringJudgement": true } }""");
        json["fixture"]!["size"] = new JArray(((columns - 1) * sx) + 60, ((rows - 1) * sy) + 60);
        json["fixture"]!["anchors"] = new JArray(Enumerable.Range(0, columns * rows).Select(i =>
            new JObject { ["x"] = ((i % columns) - ((columns - 1) / 2.0)) * sx, ["y"] = ((i / columns) - ((rows - 1) / 2.0)) * sy }));
        json["member"]!["edges"] = new JObject(new[] { "left", "right", "bottom", "top" }.Where(_ => random.Next(2) == 0).Select(side => new JProperty(side, random.Next(3) == 0 ? 4000 : random.Next(70, 400))));
        json["loads"] = new JArray(new JObject(new[] { "N", "Vx", "Vy", "Mx", "My", "T" }.Select(part => new JProperty(part, random.Next(-4, 9) * (part[0] is 'M' or 'T' ? 0.1 : 1)))) { ["name"] = "L" });
        return json;
    }

    /// <summary>By the cells of the grid that all borders make, which is not how the solver does it.</summary>
    private static double Union(IReadOnlyList<Rectangle> parts)
    {
        var xs = parts.SelectMany(part => new[] { part.Left, part.Right }).Order().ToList();
        var ys = parts.SelectMany(part => new[] { part.Bottom, part.Top }).Order().ToList();
        return (from x in xs.Zip(xs.Skip(1))
                from y in ys.Zip(ys.Skip(1))
                where parts.Any(part => part.Left <= x.First && part.Right >= x.Second && part.Bottom <= y.First && part.Top >= y.Second)
                select (x.Second - x.First) * (y.Second - y.First)).Sum();
    }

    private static void AssertLegible(XElement svg)
    {
        Assert.InRange(Parse(((string)svg.Attribute("width")!)[..^2]), 10, 175);
        var boxes = svg.Named("text").ConvertAll(label =>
        {
            var width = (5.0 * label.Value.Length) - (1.5 * label.Styled("below").Sum(script => script.Value.Length));
            var x = Number(label, "x") + (label.Attribute("class")!.Value.EndsWith("start", StringComparison.Ordinal) ? width / 2 : 0);
            return (label.Value, X: x, Y: Number(label, "y"), Half: label.Attribute("transform") is null ? new Point(width / 2, 4.5) : new Point(4.5, width / 2));
        });
        Assert.Empty(
            from i in Enumerable.Range(0, boxes.Count)
            from other in boxes.Skip(i + 1)
            where Math.Abs(boxes[i].X - other.X) < boxes[i].Half.X + other.Half.X && Math.Abs(boxes[i].Y - other.Y) < boxes[i].Half.Y + other.Half.Y
            select $"{boxes[i].Value} on {other.Value}");
    }

    private static double Parse(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static double Number(XElement element, string name) => Parse(element.Attribute(name)!.Value);

    private static Point[] Points(XElement path) =>
        [.. path.Attribute("d")!.Value.Trim('M', 'Z').Split(' ').Select(pair => pair.Split(',')).Select(pair => new Point(Parse(pair[0]), Parse(pair[1])))];
}
