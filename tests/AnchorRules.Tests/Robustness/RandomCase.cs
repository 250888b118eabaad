using Newtonsoft.Json.Linq;
using static AnchorRules.Tests.Robustness.RandomAnchorage;

namespace AnchorRules.Tests.Robustness;

/// <summary>Valid cases of every rule set and method, spread over passes, fails and what is out of scope.</summary>
internal static class RandomCase
{
    private static readonly string[] Masonries =
        ["clay", "calcium-silicate", "concrete-block", "lightweight-concrete", "aac"];

    public static TheoryData<string, string> Designs { get; } = new()
    {
        { "etag001-c@2010", "A" }, { "etag001-c@2010", "B" }, { "etag001-c@2010", "C" },
        { "etag029-c@2013", "A" }, { "etag029-c@2013", "B" },
        { "tr054@2016", "A" }, { "tr054@2016", "B" },
        { "etag020-4@2012", "design" },
    };

    public static TheoryData<string, string> Evaluations { get; } = new()
    {
        { "etag029-b@2013", "pull-out" },
        { "etag029-b@2013", "proof-load" },
        { "etag020-4@2012", "assessment" },
    };

    public static JObject Of(string ruleSet, string method, Dice dice)
    {
        var anchorage = method switch
        {
            "pull-out" or "proof-load" => SiteTests(dice, method, Wall(dice)),
            "assessment" => Assessment(dice),
            "design" => PlasticAnchors(dice),
            _ when ruleSet == "etag001-c@2010" => Concrete(dice, method),
            _ => Masonry(dice, method),
        };
        return dice.Add(anchorage, 1, new { formatVersion = 1, ruleSet });
    }

    private static JObject Concrete(Dice dice, string method)
    {
        var d = dice.Pick(6, 8, 10, 12, 13, 16, 20, 27);
        var hef = dice.Whole(Math.Max(40, 5 * d), 10 * d);
        var force = 0.015 * Math.Pow(hef, 1.5);
        var scr = hef * dice.Pick(3, 4);
        var anchor = Steel(dice, d);
        dice.Add(anchor, 1, new { hef, smin = 40, cmin = 40, hmin = hef + 30, M0Rks = 0.05 * d * d * d });
        dice.Add(anchor, 0.15, new { sleeveBears = true, NRks = force * dice.Real(1, 5) });
        if (dice.Chance(0.1)) dice.Add(anchor, 1, new { cForSmin = 80, sForCmin = 100 });
        if (method == "A")
        {
            object pullOut = dice.Chance(0.25) ? "not-decisive" : force * dice.Real(1.2, 3);
            dice.Add(anchor, 1, new
            {
                gamma2 = dice.Pick(1, 1.2, 1.4),
                scrSp = scr + hef,
                ccrSp = (scr + hef) / 2.0,
                NRkpCracked = pullOut,
                NRkpUncracked = pullOut,
            });
            dice.Add(anchor, 0.15, new
            {
                ductile = true,
                k = dice.Pick(1, 2.4),
                lf = 0.7 * hef,
                hminSp = 2 * hef,
                c20Only = true,
                gammaMc = 2.1,
                gammaMp = 1.8,
                gammaMsp = 1.8,
                gammaMcV = 1.8,
            });
            dice.Add(anchor, 0.2, new
            {
                scrN = scr,
                psiC = new Dictionary<string, double> { ["C30/37"] = 1.22, ["C50/60"] = 1.55 },
                reducedSection = anchor.ContainsKey("VRks"),
            });
        }
        else
        {
            dice.Add(anchor, 1, new { scr, ccr = scr / 2, FRdCracked = force, FRdUncracked = 1.4 * force });
        }

        var cmin = method == "C" ? scr / 2 : 40;
        var smin = method == "C" ? scr : 40;
        var grade = dice.Chance(0.05)
            ? dice.Pick("C16/20", "C55/67")
            : dice.Pick("C20/25", "C25/30", "C30/37", "C40/50", "C50/60");
        var member = Members(new
        {
            material = "concrete",
            @class = grade,
            h = Distance(dice, hef + 30, 6 * hef),
            edges = Edges(dice, cmin, dice.Pick(scr, 70 * d)),
        });
        dice.Add(member, 0.3, new
        {
            cracked = dice.Chance(0.3),
            denseReinforcement = false,
            crackControl = true,
            E = 37_000,
            edgeReinforcement = dice.Pick("straight", "stirrups"),
        });
        dice.Add(member, 0.1, new
        {
            stresses = new { x = dice.Real(-8, 1), y = dice.Real(-8, 1) },
            planar = false,
            edgeBar = member.ContainsKey("edgeReinforcement") ? 12 : dice.Pick(0, 6, 12),
            precast = new { topping = dice.Pick(0, 50), tied = dice.Chance(0.5), ceilingLoad = dice.Pick(0.5, 1.5) },
            shear = new { VRd1 = 8 * force, VSd = force * dice.Real(2, 8), VSda = force * dice.Real(0, 2) },
            splitting = dice.Add([], 0.6, new
            {
                compressionZone = dice.Chance(0.5),
                transverseRatio = dice.Pick(30, 70),
                resistance = force * dice.Real(0.5, 6),
            }),
        });

        if (member.ContainsKey("splitting") || dice.Chance(0.2))
            anchor["type"] = dice.Pick("torque-controlled", "undercut", "deformation-controlled");

        var sx = Distance(dice, smin, 2 * scr);
        var sy = Distance(dice, smin, 2 * scr);
        var fixture = Fixture(dice, sx, sy, oddPatterns: 0.25, leverArms: 0.3);
        AddHoles(dice, fixture, (int)anchor[anchor.ContainsKey("sleeveBears") ? "dnom" : "d"]!);
        dice.Add(fixture, 0.1, new { neighbourDistance = dice.Whole(scr / 2, 4 * scr) });
        if (fixture["standOff"] is JObject standOff)
            dice.Add(standOff, 0.35, new { clamped = true, restrained = true });

        var options = dice.Add([], 0.35, new
        {
            interaction = "linear",
            eccentricity = "most-stressed",
            engineeringJudgement = true,
        });
        var loads = RandomAnchorage.Loads(dice, fixture, force);
        var anchorage = Members(new { method, anchor, member, fixture, options, loads });
        AddService(dice, anchorage, force);
        return anchorage;
    }

    private static JObject Wall(Dice dice)
    {
        var material = dice.Pick(Masonries);
        return Members(new { material, hollow = material != "aac" && dice.Chance(0.4) });
    }

    private static JObject Masonry(Dice dice, string method)
    {
        var d = dice.Pick(6, 8, 10, 12, 16);
        var hef = dice.Pick(50, 80, 100);
        var wall = Wall(dice);
        var (l, b, h) = dice.Pick((240, 115, 71), (240, 175, 113), (373, 240, 238), (600, 115, 250));
        var cmin = (bool)wall["hollow"]! ? dice.Pick(100, 120) : dice.Pick(50, 100);
        var anchor = dice.Add(Steel(dice, d), 1, new
        {
            d0 = d + 4,
            hef,
            hnom = hef + dice.Pick(0, 5),
            M0Rks = 0.05 * d * d * d,
            cmin,
            hmin = 115,
            sminPar = 50,
            sminPerp = 60,
            scrPar = l,
            scrPerp = h,
        });
        dice.Add(anchor, 0.4, new
        {
            alphaGN = dice.Pick(1, 1.4, 2),
            alphaGV = dice.Pick(1.2, 2),
            alphaGVc = 1.3,
            alphaJ = 0.5,
            alphaJV = 0.8,
            VRkcPerp = dice.Real(0.5, 3),
            VRkcPar = dice.Real(1, 4),
        });
        if (method == "B") dice.Add(anchor, 1, new { FRd = dice.Real(0.3, 2), ccr = cmin });

        var joints =
            Members(new { visible = dice.Chance(0.6), filled = dice.Chance(0.6), thickness = dice.Pick(1, 3, 6, 12) });
        dice.Add(joints, 0.9, new { distance = Distance(dice, cmin, l / 2) });
        var member = dice.Add((JObject)wall.DeepClone(), 1, new
        {
            brick = new { l, b, h },
            fb = dice.Pick(4, 12, 28),
            mortar = dice.Chance(0.05) ? "M1" : dice.Pick("M2.5", "M5", "M10", "M20"),
            h = Distance(dice, 115, 365),
            E = dice.Pick(1500, 8000),
            joints,
            edges = Edges(dice, cmin, 700),
        });
        dice.Add(member, 0.6, new { sigmaD = dice.Pick(0, 0.05, 0.2) });

        var sx = Distance(dice, method == "B" ? l : 50, l + 40);
        var sy = Distance(dice, method == "B" ? h : 60, h + 40);
        var fixture = Fixture(dice, sx, sy, oddPatterns: 0.06, leverArms: 0.25);
        AddHoles(dice, fixture, d);
        var tested = method == "A" && dice.Chance(0.15);
        if (!tested)
            dice.Add(anchor, 1, new { NRkp = dice.Real(0.9, 5), NRkb = dice.Real(0.9, 5), VRkb = dice.Real(1, 7) });
        var loads = RandomAnchorage.Loads(dice, fixture, 0.8);
        var anchorage = Members(new { method, anchor, member, fixture, loads });
        if (tested)
        {
            var siteTests = SiteTests(dice, dice.Pick("pull-out", "proof-load"), wall);
            anchorage["siteTests"] = dice.Add(siteTests, 1, new { formatVersion = 1 });
        }

        AddService(dice, anchorage, 0.8);
        return anchorage;
    }

    private static double[] Readings(Dice dice, int count, double mean)
    {
        var scatter = dice.Pick(0.05, 0.15, 0.4);
        return [.. Enumerable.Range(0, count).Select(_ => mean * dice.Real(1 - scatter, 1 + scatter))];
    }

    private static JObject SiteTests(Dice dice, string kind, JObject wall)
    {
        var resistance = dice.Pick(1.5, 2.5, 6);
        var beta = dice.Real(0.4, 0.95);
        var anchor = Members(new
        {
            NRk = resistance,
            VRk = dice.Pick(1.2, 4.5),
            beta,
            approvedFor = dice.Chance(0.1) ? Wall(dice) : wall,
            cmin = 100,
            dnom = 10,
            hnom = 85,
        });
        var member = dice.Add((JObject)wall.DeepClone(), 1, new
        {
            fb = 12,
            h = 240,
            brick = new { h = 113 },
            joints = new { visible = true, filled = dice.Chance(0.8), thickness = 10, distance = 110 },
        });
        dice.Add(member, 0.5, new { edges = Edges(dice, 100, 300) });
        var action = resistance / 2.5 * dice.Real(0.3, 1.1);
        var tests = kind == "pull-out" ? PullOutTests(dice, resistance) : ProofLoadTests(dice, action, beta);
        dice.Add(tests, 0.3, new { supportDistance = dice.Pick(100, 150, 200), supportOnAdjacentUnits = true });
        return Members(new { anchor = dice.Add(anchor, 0.3, new { VRkc = dice.Real(0.5, 3) }), member, tests });
    }

    private static JObject PullOutTests(Dice dice, double resistance)
    {
        var readings = Readings(dice, dice.Pick(4, 5, 8, 14, 15, 30), resistance * dice.Real(0.6, 3));
        var tests = Members(new { kind = "pull-out", readings });
        return dice.Add(tests, 0.3, new { secondsToFailure = dice.Pick(20, 70) });
    }

    private static JObject ProofLoadTests(Dice dice, double action, double beta) => Members(new
    {
        kind = "proof-load",
        NSd = action,
        proofLoad = 2 * action / beta * dice.Real(0.9, 1.8),
        count = dice.Pick(14, 15, 15, 20, 30),
        moved = dice.Pick(0, 0, 0, 0, 1),
    });

    private static JObject PlasticAnchor(Dice dice) => dice.Add(Steel(dice, 7), 1, new
    {
        hnom = 70,
        cmin = dice.Pick(60, 100),
        smin = dice.Pick(80, 250),
        hmin = 115,
        polymerElement = false,
    });

    private static JObject HollowWall(Dice dice) =>
        Members(new { material = dice.Pick(Masonries[..^1]), hollow = dice.Chance(0.93), fb = dice.Pick(6, 12, 20) });

    private static JObject Assessment(Dice dice)
    {
        var member = HollowWall(dice);
        var mean = dice.Pick(0.4, 1.2, 3, 5, 12);
        var series = Members(new { tension = Series() });
        dice.Add(series, 0.9, new { edge = Series(), spacing = Series(), shear = Series() });
        foreach (var close in new[] { series["edge"], series["spacing"] }.OfType<JObject>())
            close["failure"] = dice.Pick("breakout", "pull-out");
        var tests = Members(new
        {
            fbTest = (double)member["fb"]! * dice.Real(0.85, 1.4),
            alpha1 = dice.Pick(1, 0.8),
            alpha2Lines1267 = dice.Pick(1, 0.85),
            alpha2Lines45 = 0.92,
            covSuitability = dice.Pick(10, 20, 28),
            series,
        });
        dice.Add(tests, 0.3, new
        {
            temperature = dice.Pick(21, 21, 30),
            leverArm = dice.Chance(0.2),
            outerShellOnly = dice.Chance(0.3),
            displacements = new { tension = Readings(dice, 5, 0.2) },
        });
        return Members(new { method = "assessment", anchor = PlasticAnchor(dice), member, tests });

        object Series()
        {
            var count = dice.Chance(0.03) ? 4 : dice.Pick(5, 7, 10, 20);
            return new { readings = Readings(dice, count, mean * dice.Real(0.9, 1.4)) };
        }
    }

    private static JObject PlasticAnchors(Dice dice)
    {
        var resistance = dice.Pick(0.75, 1.2, 4, 14);
        var member = HollowWall(dice);
        var anchor =
            dice.Add(PlasticAnchor(dice), 1, new { FRk = resistance, alphaJ = 0.5, NRdMax = dice.Pick(0.4, 2) });
        dice.Add(anchor, 0.3, new
        {
            approvedFor = dice.Chance(0.2) ? HollowWall(dice) : member,
            gammaMm = 3,
            hnomMax = 90,
        });
        dice.Add(member, 1, new
        {
            h = Distance(dice, 115, 240),
            E = 3000,
            joints = new { visible = dice.Chance(0.6), filled = dice.Chance(0.6) },
            edges = Edges(dice, (int)anchor["cmin"]!, 400),
        });
        dice.Add(member, 0.4, new { mortar = dice.Pick("M1", "M2.5", "M5", "M10") });
        var sx = Distance(dice, (int)anchor["smin"]!, 300);
        var sy = Distance(dice, (int)anchor["smin"]!, 300);
        var fixture = Fixture(dice, sx, sy, oddPatterns: 0.06, leverArms: 0.1);
        dice.Add(fixture, 1, new
        {
            fixingPoints = dice.Chance(0.05) ? 2 : dice.Pick(3, 4, 6),
            fixingDistance = Distance(dice, 250, 900),
        });
        dice.Add(fixture, 0.3, new { embedment = dice.Pick(65, 70, 70, 80, 100) });
        var loads = RandomAnchorage.Loads(dice, fixture, resistance / 3);
        return Members(new { method = "design", anchor, member, fixture, loads });
    }
}
