using AnchorRules.Engine;
using AnchorRules.Mechanics;

namespace AnchorRules.Reports;

/// <summary>A load on the plan: its arrows, the zone that it presses on, and a key with the values. The signs are the case format's.</summary>
internal sealed class LoadMarks(LoadView under, Anchorage anchorage)
{
    private static readonly string[] Components = ["N", "Vx", "Vy", "Mx", "My", "T"];

    private readonly SolverView? plate = PressingPlate(under);

    public string Caption
    {
        get
        {
            if (under.Load?.Load is not { } load) return "";
            var kinds = LoadComponent.AllOf(under.Plan)
                .Where(component => !component.IsNumber && component.IsWorthStating(load))
                .Select(component => $" ({component.Input.Title}: {component.Text(load)})");
            return $" under the load {load.Name}{string.Concat(kinds)}";
        }
    }

    /// <summary>The call that gave the anchor forces, if the plate bears on the member.</summary>
    public static SolverView? PressingPlate(LoadView under) =>
        SolverView.Among<RigidPlateSolver>(under, under.Behind(under.AnchorForces, _ => false)).FirstOrDefault(call => call["compression"] > 0);

    public void Zone(Canvas canvas, Ruler x, Ruler y)
    {
        if (plate is null) return;
        var bearing = new Rectangle(plate["left"]!.Value, plate["right"]!.Value, plate["bottom"]!.Value, plate["top"]!.Value);
        var corners = RigidPlate.CompressionZone(bearing, plate["strain"]!.Value, plate["slopeX"]!.Value, plate["slopeY"]!.Value);
        if (corners.Count > 2) canvas.Polygon("zone", [.. corners.Select(corner => new Point(x[corner.X], y[corner.Y]))]);
    }

    public void Arrows(Canvas canvas, Ruler x, Ruler y)
    {
        var labels = new List<(string Symbol, Point At, double Distance)>();
        if (plate is not null)
        {
            var at = new Point(x[plate["compressionX"]!.Value], y[plate["compressionY"]!.Value]);
            canvas.Line("resultant", at - new Point(3, 3), at + new Point(3, 3));
            canvas.Line("resultant", at - new Point(3, -3), at + new Point(3, -3));
            canvas.Reserve(at - new Point(3, 3), at + new Point(3, 3));
            labels.Add((plate.Port("compression")!.Symbol, at, 5));
        }

        foreach (var (name, symbol, value) in Acting())
        {
            var way = (name[^1] == 'x' ? new Point(1, 0) : new Point(0, -1)) * Math.Sign(value);
            switch (name)
            {
                case "N":
                    Normal(canvas, value > 0);
                    labels.Add((symbol, default, 9));
                    break;
                case "T":
                    Turn(canvas, Math.Sign(value));
                    labels.Add((symbol, new Point(-13, 13), 6));
                    break;
                default:
                    var (from, to, heads) = name[0] == 'V' ? (7, 44, 1) : (50, 84, 2);
                    canvas.Arrow("load", way * from, way * to, heads);
                    labels.Add((symbol, way * (to - 8), 5));
                    break;
            }
        }

        foreach (var (symbol, at, distance) in labels) canvas.Label("load", "", Canvas.Around(at, distance, Canvas.WidthOf("", symbol)), symbol);
    }

    public void Key(Canvas canvas, Point at, AreaOfCheck? area, bool inRow)
    {
        var start = at.X;
        foreach (var (name, symbol, value) in Acting()) Line("load", $" = {Wording.Amount(value, anchorage.InputAt(PathOf(name))!.Unit)}", symbol);
        if (plate is not null)
        {
            Swatch("zone", "compression");
            Line("load", $" = {Wording.Amount(plate["compression"]!.Value, plate.Port("compression")!.Unit)}", plate.Port("compression")!.Symbol);
        }

        if (area is not null) Swatch("area", "", area.Step.Symbol);
        if (anchorage.Brick is not null) Swatch("brick", "brick");
        if (anchorage.Brick is not null) Swatch("mortar", "joint");

        void Line(string style, string words, string symbol)
        {
            canvas.Text(style, at, words, symbol);
            Advance(Canvas.WidthOf(words, symbol));
        }

        void Swatch(string style, string words, string symbol = "")
        {
            canvas.Box(style, at + new Point(0, -4), at + new Point(12, 4));
            canvas.Text("", at + new Point(17, 0), words, symbol);
            Advance(17 + Canvas.WidthOf(words, symbol));
        }

        void Advance(double width) => at = inRow && at.X + width < start + 460 ? at + new Point(width + 10, 0) : new(start, at.Y + 16);
    }

    private static string PathOf(string component) => $"loads[].{component}";

    /// <summary>The tip of an arrow that comes out of the page, or the tail of one that goes in.</summary>
    private static void Normal(Canvas canvas, bool pulls)
    {
        canvas.Circle("load ring", default, 6);
        if (pulls) canvas.Circle("load head", default, 1.6);
        else foreach (var side in (double[])[-4.2, 4.2]) canvas.Line("load", new(-4.2, side), new(4.2, -side));
    }

    private static void Turn(Canvas canvas, int sense)
    {
        const double radius = 18;
        var arc = Enumerable.Range(0, 13)
            .Select(i => Math.PI * (1.25 + (sense * (i - 6) / 16.0)))
            .Select(angle => new Point(Math.Cos(angle), -Math.Sin(angle)) * radius)
            .ToArray();
        var way = (arc[^1] - arc[^2]) * (1 / (arc[^1] - arc[^2]).Length);
        canvas.Line("load", arc);
        canvas.Head("load", arc[^1] + (way * 6), way);
        canvas.Reserve(new(-radius - 3, -12), new(12, radius + 3));
    }

    private IEnumerable<(string Name, string Symbol, double Value)> Acting() =>
        from name in Components
        where anchorage.InputAt(PathOf(name)) is { Type.Kind: DataKind.Number }
        let value = under.Load is null ? 0 : anchorage[PathOf(name)] ?? 0
        where value != 0
        select (name, anchorage.InputAt(PathOf(name))!.Symbol, value);
}
