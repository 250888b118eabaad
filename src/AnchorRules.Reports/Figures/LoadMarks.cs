using AnchorRules.Inspection;
using AnchorRules.Reports.Typesetting;

namespace AnchorRules.Reports.Figures;

/// <summary>A load on the plan: its arrows, the zone that it presses on, and their values for the key.</summary>
internal sealed class LoadMarks
{
    private const string Style = "load";
    private const double TorsionRadius = 18;

    private static readonly Point AlongX = new(1, 0);
    private static readonly Point AlongY = new(0, -1);

    private readonly List<LoadValue> acting;
    private readonly Compression? compression;

    public LoadMarks(Calculation calculation)
    {
        var load = calculation.Load;
        var stated = load is null ? [] : calculation.Details.ValuesOf(load).Where(value => !value.IsNeutral).ToList();
        var drawn = stated.Where(value => value is { Action: not null, Value: double });
        acting = [.. drawn.OrderBy(value => value.Action)];
        compression = calculation.Compression;

        var kinds = stated
            .Where(value => value.Variable.Kind != VariableKind.Number)
            .Select(value => $" ({value.Variable.Title}: {Wording.Value(value)})");
        Caption = load is null ? "" : $" under the load {load.Name}{string.Concat(kinds)}";
    }

    /// <summary>What the caption of the plan says of the load.</summary>
    public string Caption { get; }

    public void DrawZone(Canvas canvas, Projection view)
    {
        if (compression is not { Zone.Count: > 2 }) return;
        canvas.Polygon("zone", [.. compression.Zone.Select(corner => view[corner])]);
    }

    /// <summary>The labels come last, so that they keep clear of every arrow.</summary>
    public void DrawArrows(Canvas canvas, Projection view)
    {
        var labels = new List<(string Symbol, LabelSpot Spot)>();
        if (compression is not null)
        {
            var resultant = view[new PlanPoint(compression.X.Value, compression.Y.Value)];
            labels.Add((compression.Force.Variable.Symbol, DrawResultant(canvas, resultant)));
        }

        foreach (var component in acting)
        {
            labels.Add((component.Variable.Symbol, Draw(canvas, component)));
        }

        foreach (var (symbol, spot) in labels)
        {
            canvas.Label(Style, "", Canvas.Around(spot.Centre, spot.Distance, Canvas.WidthOf("", symbol)), symbol);
        }
    }

    public void AddTo(Legend key)
    {
        foreach (var component in acting)
        {
            key.AddValue(component.Variable.Symbol, Wording.Amount((double)component.Value, component.Variable.Unit));
        }

        if (compression is null) return;

        key.AddSwatch("zone", "compression");
        key.AddValue(compression.Force.Variable.Symbol, Wording.Amount(compression.Force));
    }

    private static LabelSpot Draw(Canvas canvas, LoadValue component)
    {
        var sign = Math.Sign((double)component.Value);
        return component.Action switch
        {
            LoadAction.Normal => DrawNormal(canvas, pulls: sign > 0),
            LoadAction.ShearX => DrawShear(canvas, AlongX * sign),
            LoadAction.ShearY => DrawShear(canvas, AlongY * sign),
            LoadAction.MomentX => DrawMoment(canvas, AlongX * sign),
            LoadAction.MomentY => DrawMoment(canvas, AlongY * sign),
            _ => DrawTorsion(canvas, sign),
        };
    }

    private static LabelSpot DrawResultant(Canvas canvas, Point at)
    {
        canvas.Line("resultant", at - new Point(3, 3), at + new Point(3, 3));
        canvas.Line("resultant", at - new Point(3, -3), at + new Point(3, -3));
        canvas.Reserve(at - new Point(3, 3), at + new Point(3, 3));
        return new LabelSpot(at, 5);
    }

    /// <summary>The tip of an arrow that comes out of the page, or the tail of one that goes in.</summary>
    private static LabelSpot DrawNormal(Canvas canvas, bool pulls)
    {
        canvas.Circle($"{Style} ring", Point.Origin, 6);
        if (pulls)
        {
            canvas.Circle($"{Style} head", Point.Origin, 1.6);
        }
        else
        {
            canvas.Line(Style, new(-4.2, -4.2), new(4.2, 4.2));
            canvas.Line(Style, new(-4.2, 4.2), new(4.2, -4.2));
        }

        return new LabelSpot(Point.Origin, 9);
    }

    private static LabelSpot DrawShear(Canvas canvas, Point way)
    {
        canvas.Arrow(Style, way * 7, way * 44, heads: 1);
        return new LabelSpot(way * 36, 5);
    }

    private static LabelSpot DrawMoment(Canvas canvas, Point way)
    {
        canvas.Arrow(Style, way * 50, way * 84, heads: 2);
        return new LabelSpot(way * 76, 5);
    }

    private static LabelSpot DrawTorsion(Canvas canvas, int sense)
    {
        var arc = Enumerable.Range(-6, 13)
            .Select(step => Math.PI * (1.25 + (sense * step / 16.0)))
            .Select(angle => new Point(Math.Cos(angle), -Math.Sin(angle)) * TorsionRadius)
            .ToArray();
        var way = (arc[^1] - arc[^2]).Direction;
        canvas.Line(Style, arc);
        canvas.ArrowHead(Style, arc[^1] + (way * 6), way);
        canvas.Reserve(new(-TorsionRadius - 3, -12), new(12, TorsionRadius + 3));
        return new LabelSpot(new Point(-13, 13), 6);
    }

    /// <summary>The point that a label belongs to, and how far it keeps from it.</summary>
    private readonly record struct LabelSpot(Point Centre, double Distance);
}
