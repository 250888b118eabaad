using AnchorRules.Engine.Rules;
using AnchorRules.Mechanics.Geometry;
using AnchorRules.Mechanics.Plates;

namespace AnchorRules.Solvers;

/// <summary>Hands <see cref="RigidPlate"/> to rule files.</summary>
internal sealed class RigidPlateSolver : Solver
{
    public override string Name => "RigidPlate";

    public override IReadOnlyList<Port> Parameters { get; } =
    [
        Ports.X,
        Ports.Y,
        new("stiffness", "Axial stiffness of one anchor", "kN") { Symbol = "EA" },
        new("bears", "Whether the plate can bear on the base", null),
        new("modulus", "Modulus of elasticity of the base", "N/mm2") { Symbol = "E" },
        new("N", "Normal force at the origin", "kN"),
        new("Mx", "Moment about x", "kNm"),
        new("My", "Moment about y", "kNm"),
        .. Ports.Borders(optional: false),
    ];

    public override IReadOnlyList<Port> Results { get; } =
    [
        new("force", "Normal force in the anchor, from the rigid plate", "kN") { PerItem = true, Symbol = "N_plate" },
        Ports.Balanced,
        new("compression", "Resultant of the pressure under the plate", "kN") { Symbol = "C" },
        new("compressionX", "Position of that resultant along x", "mm") { Symbol = "x_C" },
        new("compressionY", "Position of that resultant along y", "mm") { Symbol = "y_C" },
        new("pressure", "Highest pressure under the plate", "N/mm2") { Symbol = "σ_c" },
        new("strain", "Strain at the origin", "1") { Symbol = "ε_0" },
        new("slopeX", "Change of the strain along x", "1/mm") { Symbol = "κ_x" },
        new("slopeY", "Change of the strain along y", "1/mm") { Symbol = "κ_y" },
    ];

    public override void Solve(SolverData data)
    {
        var x = data.Items(0);
        var y = data.Items(1);
        var stiffness = data[2];
        Rectangle? bearing = data[3] == 1 ? Ports.Rectangle(data, 8) : null;
        var modulus = data[4];
        var forces = data.ResultItems(0);
        var state = RigidPlate.Solve(x, y, stiffness, bearing, modulus, data[5], data[6], data[7], forces);
        data.Set(1, state.Balanced ? 1 : 0);
        data.Set(2, state.Compression);
        data.Set(3, state.CompressionX);
        data.Set(4, state.CompressionY);
        data.Set(5, state.PeakStress);
        data.Set(6, state.Strain);
        data.Set(7, state.SlopeX);
        data.Set(8, state.SlopeY);
    }
}
