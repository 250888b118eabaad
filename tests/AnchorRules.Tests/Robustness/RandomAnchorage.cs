using Newtonsoft.Json.Linq;

namespace AnchorRules.Tests.Robustness;

/// <summary>The parts that random cases of all rule sets share. Every value is invented.</summary>
internal static class RandomAnchorage
{
    public static JObject Members(object members) => JObject.FromObject(members);

    public static JObject Steel(Dice dice, int d)
    {
        var (fuk, fyk) = dice.Pick((400, 240), (500, 400), (700, 450), (800, 640), (1000, 900));
        var steel = Members(new { d, dnom = d + dice.Pick(0, 0, 3), As = Math.Round(0.58 * d * d, 1), fuk, fyk });
        return dice.Add(steel, 0.15, new
        {
            VRks = dice.Real(0.1, 0.3) * d * d * fuk / 1000,
            gammaMsN = dice.Pick(1.4, 1.87),
            gammaMsV = dice.Pick(1.25, 1.56),
            Es = 200_000,
        });
    }

    /// <summary>Now and then, one that is just too small.</summary>
    public static int Distance(Dice dice, int least, int far) => dice.Chance(0.03)
        ? least - 1
        : dice.Pick(least, dice.Whole(least, far / 3.0), dice.Whole(least, far), far);

    public static JObject Edges(Dice dice, int least, int far)
    {
        var sides = dice.Shuffled(["left", "right", "bottom", "top"]).Take(dice.Pick(0, 1, 1, 2, 2, 3, 4));
        return new(sides.Select(side => new JProperty(side, Distance(dice, least, far))));
    }

    public static JObject Fixture(Dice dice, int sx, int sy, double oddPatterns, double leverArms)
    {
        var (columns, rows) = dice.Chance(oddPatterns)
            ? dice.Pick((3, 1), (1, 3), (2, 3), (3, 2), (3, 3), (4, 1))
            : dice.Pick((1, 1), (2, 1), (1, 2), (2, 2), (2, 2));
        var isOffCentre = columns * rows > 1 && dice.Chance(0.2);
        var dx = isOffCentre ? dice.Pick(20, -35) : 0;
        var dy = isOffCentre ? dice.Pick(0, 25) : 0;
        var points = Enumerable.Range(0, columns * rows)
            .Select(i => new { x = dx + Centred(i % columns, columns, sx), y = dy + Centred(i / columns, rows, sy) })
            .ToList();
        if (points.Count > 3 && dice.Chance(oddPatterns / 3)) points.RemoveAt(dice.Below(points.Count));

        var thickness = dice.Pick(8, 10, 15, 30);
        var width = 2 * (points.Max(point => Math.Abs(point.x)) + dice.Pick(25, 40, 120));
        var height = 2 * (points.Max(point => Math.Abs(point.y)) + dice.Pick(25, 40, 120));
        var fixture = Members(new { size = new[] { width, height }, thickness, anchors = points });
        if (dice.Chance(leverArms))
        {
            var standOff = Members(new { gap = dice.Pick(0, 3, 5, 20) });
            fixture["standOff"] = dice.Add(standOff, 0.7, new { grout = dice.Pick(20, 30, 40) });
        }

        var contactLength = thickness * dice.Pick(0.4, 0.5, 1);
        return dice.Add(fixture, leverArms / 4, new { metal = false, contactLength });

        static double Centred(int position, int count, int spacing) => (position - ((count - 1) / 2.0)) * spacing;
    }

    public static void AddHoles(Dice dice, JObject fixture, int diameter)
    {
        dice.Add(fixture, 0.15, new { holeDiameter = diameter + dice.Pick(1, 1, 2, 5), holesFilled = true });
        if (!dice.Chance(0.15)) return;
        foreach (var anchor in fixture["anchors"]!.Skip(1).Cast<JObject>())
            dice.Add(anchor, 0.5, new { slot = dice.Pick("x", "y", "y", "none") });
    }

    /// <param name="dice">The source of chance.</param>
    /// <param name="fixture">The plate, which sets the size of moments.</param>
    /// <param name="force">About what one anchor carries, in kN.</param>
    public static JObject Load(Dice dice, JObject fixture, double force)
    {
        var anchors = fixture["anchors"]!.Count();
        var size = force * Math.Sqrt(anchors) * dice.Pick(0.05, 0.2, 0.5, 1);
        var arm = fixture["size"]!.Max(side => (double)side) / 4000;
        var torsion = anchors > 1 ? "Vy T" : "N Vy";
        var everything = anchors > 1 ? "N Vx Vy Mx My T" : "N Vx";
        var components = dice.Pick(
            "N", "N Mx", "N My", "Mx My", "Vx", "Vy", "Vx Vy", "N Vx Vy", "N Vx Vy Mx My", torsion, everything);
        var load = new JObject();
        foreach (var key in components.Split(' '))
        {
            var isMoment = key[0] is 'M' or 'T';
            var magnitude = dice.Real(0.2, 1) * size * (isMoment ? arm : 1);
            var chanceOfNegative = key == "N" ? 0.15 : 0.5;
            load[key] = dice.Chance(chanceOfNegative) ? -magnitude : magnitude;
        }

        return load;
    }

    public static JArray Loads(Dice dice, JObject fixture, double force) =>
        new(Enumerable.Range(0, dice.Whole(1, 3)).Select(_ => Load(dice, fixture, force)));

    public static void AddService(Dice dice, JObject anchorage, double force)
    {
        var needed = anchorage["member"]!["stresses"] is not null || anchorage["member"]!["splitting"] is not null;
        if (!needed && !dice.Chance(0.3)) return;
        anchorage["anchor"]!["displacements"] =
            Members(new { N = force, N0 = 0.4, NInf = 1.1, V = force, V0 = 1.5, VInf = 2.3 });
        var service = Members(new { loads = Load(dice, (JObject)anchorage["fixture"]!, 0.7 * force) });
        anchorage["service"] = dice.Add(service, 0.5, new
        {
            admissibleDisplacement = dice.Pick(0.5, 3, 6),
            shearRange = force * dice.Pick(0, 0.1, 2),
        });
    }
}
