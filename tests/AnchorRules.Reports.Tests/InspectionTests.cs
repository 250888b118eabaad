using AnchorRules.Engine.Formulas;
using AnchorRules.Inspection;

namespace AnchorRules.Reports.Tests;

/// <summary>What a program that writes its own report can read.</summary>
public sealed class InspectionTests
{
    private readonly CaseResult result = Cases.BasePlate();

    private Calculation Wind => result.Inspect().Under(result.Loads[0]);

    [Fact]
    public void Formulas_SteelResistance_AreTreesInSymbolsAndInNumbers()
    {
        var symbols = Assert.IsType<OperationFormula>(Wind["NRks"].SymbolicFormula);
        var numbers = Assert.IsType<OperationFormula>(Wind["NRks"].NumericFormula).Operands.Cast<NumberFormula>();

        Assert.Equal(FormulaOperator.Multiply, symbols.Operator);
        Assert.Equal(["A_s", "f_uk"], symbols.Operands.Cast<SymbolFormula>().Select(operand => operand.Symbol));
        Assert.Equal([("84.3", "mm2"), ("800", "N/mm2")], numbers.Select(number => (number.Text, number.Unit)));
    }

    [Fact]
    public void Formulas_EveryStep_ReadAsItsTextDoes() => Assert.All(Wind.Steps, step =>
    {
        Assert.Equal(step.Formula, step.SymbolicFormula?.ToString());
        Assert.Equal(step.Substituted, step.NumericFormula?.ToString());
    });

    [Fact]
    public void Operators_OfInspection_AreThoseOfTheEngineInOrder()
    {
        Assert.Equal(Enum.GetNames<Operator>(), Enum.GetNames<FormulaOperator>());
        Assert.Equal(Enum.GetNames<Fold>(), Enum.GetNames<AggregateKind>());
    }

    [Fact]
    public void Operation_TooFewOperands_IsRefused() =>
        Assert.Throws<ArgumentException>(() => new OperationFormula(FormulaOperator.Divide, new NumberFormula("1")));

    [Fact]
    public void StepsBehind_AResistance_ListsEachAfterWhatItUses()
    {
        var calculation = Wind;
        var check = calculation[result.Worst("tension.steel").Step!];
        var behind = calculation.StepsBehind([calculation["NRks"]]).Select(step => step.Id);

        Assert.Equal(["As", "fuk", "NRks"], behind.TakeLast(3));
        Assert.Contains(calculation["NRks"], calculation.StepsBehind([check]));
        Assert.Single(calculation.StepsBehind([calculation["hef"], calculation["hef"]]));
        Assert.Equal(check.Uses.Count + 1, calculation.StepsBehind([check], stopsAt: _ => true).Count);
    }

    [Fact]
    public void SolversBehind_AnchorForces_GiveTheirPortsInTheirUnits()
    {
        var calculation = Wind;
        var plate = calculation.SolversBehind(calculation.AnchorForces).First(use => use.Solver == "RigidPlate");
        var pull = plate.Ports["force"].Values.Sum()!.Value;

        Assert.Equal([-75, 75, -75, 75], plate.Ports["x"].Values);
        Assert.Equal([14], plate.Ports["N"].Values);
        Assert.Equal("kN", plate.Ports["N"].Variable.Unit);
        Assert.True(plate.Ports["force"].Variable.IsSolverResult);

        // The anchors hold the load of 14 kN and the compression under the plate.
        Assert.Equal(14, pull - calculation.Compression!.Force.Value, 1e-6);
    }

    [Fact]
    public void SolversBehind_ResultsOfTests_GiveTheReadingsAsAList()
    {
        var json = Cases.Json("site-pull-out-tests.json", """{ "tests": { "readings": [4, 5, 6, 5, 5] } }""");
        var tests = Cases.Check(json);
        var details = tests.Inspect();
        var ports = details.Under(null).SolversBehind(tests.Results.Values).SelectMany(use => use.Ports.Values);
        var series = details.Series.Single();

        Assert.Equal([4, 5, 6, 5, 5], ports.First(port => port.Variable.Kind == VariableKind.List).Values);
        Assert.Equal([4, 5, 6, 5, 5], series.Values);
        Assert.Equal(5, series.Levels[0].Value, 1e-9);
        Assert.Equal("NRk", series.Outcome!.Variable.Id);
    }

    [Fact]
    public void ValuesOf_ALoad_GivesEachComponentWithItsAction()
    {
        var shear = Cases.BasePlate("""{ "loads": [{ "name": "L", "Vy": -8, "T": 0.1 }] }""");
        var stated = shear.Inspect().ValuesOf(shear.Loads[0]).Where(value => !value.IsNeutral).ToList();

        Assert.Equal([LoadAction.ShearY, LoadAction.Torsion], stated.Select(value => value.Action));
        Assert.Equal([-8.0, 0.1], stated.Select(value => value.Value));
        Assert.Equal(["kN", "kNm"], stated.Select(value => value.Variable.Unit));
    }

    [Fact]
    public void Under_LoadOfAnotherResult_IsRefused()
    {
        var foreign = Cases.BasePlate().Loads[0];

        Assert.Throws<ArgumentException>(() => result.Inspect().Under(foreign));
        Assert.Throws<ArgumentException>(() => result.Inspect().ValuesOf(foreign));
    }

    [Fact]
    public void Geometry_BasePlate_IsThatOfTheCase()
    {
        var geometry = result.Inspect().Geometry!;

        Assert.Equal(new PlanPoint(75, -75), geometry.Anchors[1].Centre);
        Assert.Equal(new Rectangle(-120, 120, -120, 120), geometry.Plate);
        Assert.Equal(new Rectangle(-225, double.PositiveInfinity, -195, double.PositiveInfinity), geometry.Member);
        Assert.Equal([12, 70, 200], [geometry.AnchorDiameter, geometry.AnchorDepth, geometry.MemberThickness]);
        Assert.Null(geometry.Brick);
    }

    [Fact]
    public void AreasUsedBy_BasePlate_AreThoseWorkedOutByHand()
    {
        var cone = Wind.AreasUsedBy(result.Worst("tension.cone")).Single();
        var edge = Wind.AreasUsedBy(result.Worst("shear.edge")).Single();

        // 1.5 hef = 105 around the group; 1.5 c1 = 180 along the bottom edge, which the left edge cuts at 150.
        Assert.Equal(new Rectangle(-180, 180, -180, 180), cone.Bounds);
        Assert.Null(cone.Face);
        Assert.Equal(new Rectangle(-225, 255, 0, 180), edge.Bounds);
        Assert.Equal("bottom", edge.Face!.Edge);
        Assert.Equal([0, 1], edge.Anchors);
    }

    [Theory]
    [InlineData("{}", RequirementStatus.Holds)]
    [InlineData("""{ "anchor": { "hmin": 210 } }""", RequirementStatus.Fails)]
    [InlineData("""{ "member": { "class": "C12/15" } }""", RequirementStatus.OutOfScope)]
    [InlineData(
        """{ "anchor": { "fuk": 8000 }, "options": { "engineeringJudgement": true } }""",
        RequirementStatus.Accepted)]
    public void Requirements_EachKindOfBreach_HasItsStatus(string change, RequirementStatus worst)
    {
        var requirements = Cases.BasePlate(change).Inspect().Under(null).Requirements;

        Assert.Equal(worst, requirements.Max(requirement => requirement.Status));
    }
}
