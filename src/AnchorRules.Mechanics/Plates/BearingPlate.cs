using AnchorRules.Mechanics.Geometry;

namespace AnchorRules.Mechanics.Plates;

/// <summary>
/// A plate on tension-only anchors of stiffness 1 and a compression-only base. Its potential energy is convex in the
/// plane of strain, so Newton's method with a line search reaches the equilibrium from any start, if there is one.
/// </summary>
/// <param name="x">The anchors.</param>
/// <param name="y">The anchors.</param>
/// <param name="bearing">Where the plate can bear.</param>
/// <param name="modulus">The modulus of the base, over the stiffness of an anchor.</param>
/// <param name="load">A load of about 1, with moments of about <paramref name="size"/>.</param>
/// <param name="size">The size of the layout.</param>
internal readonly ref struct BearingPlate(
    ReadOnlySpan<double> x,
    ReadOnlySpan<double> y,
    Rectangle bearing,
    double modulus,
    PlateLoad load,
    double size)
{
    private const double Converged = 1e-13;

    /// <summary>The error that is accepted where rounding keeps an extreme layout from converging.</summary>
    private const double Acceptable = 1e-7;

    /// <summary>A trace of stiffness, which sends a plate that is free to tilt on to its next contact.</summary>
    private const double Regularisation = 1e-14;

    private const int MaxIterations = 300;
    private const int MaxStalledIterations = 12;
    private const int MaxLineSearchTrials = 120;

    private readonly ReadOnlySpan<double> x = x;
    private readonly ReadOnlySpan<double> y = y;

    public bool Solve(out Plane plane)
    {
        plane = FirstGuess();
        if (TipsOver()) return false;

        Respond(plane, out var response);
        var best = plane;
        var leastError = response.Error;
        var bestIteration = 0;
        for (var iteration = 0; iteration < MaxIterations && leastError > Converged; iteration++)
        {
            if (!SearchLine(ref plane, ref response)) break;

            if (response.Error < leastError)
            {
                best = plane;
                leastError = response.Error;
                bestIteration = iteration;
            }

            var hasStalled = iteration > bestIteration + MaxStalledIterations;
            if (hasStalled && leastError <= Acceptable / 1000) break;
        }

        plane = best;
        return leastError <= Acceptable;
    }

    /// <summary>
    /// Whether every anchor stands on one border and the load turns the plate about it, which nothing then resists.
    /// </summary>
    private bool TipsOver() =>
        TipsOver(x, load.FirstMomentX, bearing.Left, inwards: 1)
        || TipsOver(x, load.FirstMomentX, bearing.Right, inwards: -1)
        || TipsOver(y, load.FirstMomentY, bearing.Bottom, inwards: 1)
        || TipsOver(y, load.FirstMomentY, bearing.Top, inwards: -1);

    private bool TipsOver(ReadOnlySpan<double> coordinates, double moment, double border, int inwards)
    {
        foreach (var coordinate in coordinates)
        {
            if (inwards * (coordinate - border) > 0) return false;
        }

        return inwards * (moment - (load.Force * border)) > Converged * size;
    }

    /// <summary>
    /// The plane if the whole base held both ways. Its scale is that of the base under a push, else of the anchors.
    /// </summary>
    private Plane FirstGuess()
    {
        var width = bearing.Right - bearing.Left;
        var height = bearing.Top - bearing.Bottom;
        var centreX = (bearing.Left + bearing.Right) / 2;
        var centreY = (bearing.Bottom + bearing.Top) / 2;
        var centred = load.About(centreX, centreY);
        var pullsAnchors = load.Force > 0 && x.Length > 0;
        var compliance = pullsAnchors ? 1.0 / x.Length : 1 / (modulus * width * height);
        return new Plane(
            centreX,
            centreY,
            Strain: compliance * load.Force,
            SlopeX: compliance * 12 * centred.FirstMomentX / (width * width),
            SlopeY: compliance * 12 * centred.FirstMomentY / (height * height));
    }

    /// <summary>Takes Newton's step, or the fraction of it at which the energy has about stopped falling.</summary>
    /// <returns>False if the energy does not fall along that step.</returns>
    private bool SearchLine(ref Plane plane, ref SupportResponse response)
    {
        var start = plane;
        var step = NewtonStep(start, response);
        var startEnergy = response.Energy;
        var startDescent = response.Descent(start, step);
        if (!(startDescent > 0 && double.IsFinite(startDescent))) return false;

        var fraction = 1.0;
        var tooShort = 0.0;
        var tooLong = 1.0;
        for (var trial = 0; trial < MaxLineSearchTrials; trial++)
        {
            plane = start.Plus(fraction, step);
            Respond(plane, out response);
            if (response.Error <= Converged) return true;

            var descent = response.Descent(plane, step);
            var sufficientEnergy = startEnergy - (0.01 * fraction * startDescent) - (1e-12 * Math.Abs(startEnergy));
            var hasOvershot = !(descent >= -0.1 * startDescent || response.Energy < sufficientEnergy);
            if (hasOvershot) tooLong = fraction;
            else if (trial == 0 || descent <= 0.5 * startDescent) return true;
            else tooShort = fraction;

            var estimate = fraction + (descent / response.Curvature(plane, step));
            fraction = NextFraction(estimate, tooShort, tooLong, trial);
        }

        return true;
    }

    /// <summary>Newton's estimate if it lies in the bracket. Else, and in every fourth trial, a bisection.</summary>
    private static double NextFraction(double estimate, double tooShort, double tooLong, int trial)
    {
        var isInBracket = estimate > tooShort && estimate < tooLong;
        if (isInBracket && trial % 4 != 3) return estimate;
        return tooShort == 0 ? tooLong / 16 : Math.Sqrt(tooShort * tooLong);
    }

    /// <summary>The change that would balance the plate if the same anchors pulled and the same zone bore.</summary>
    private Plane NewtonStep(in Plane plane, in SupportResponse response)
    {
        var stiffness = response.Stiffness;
        var residual = response.Residual.About(stiffness.CentreX, stiffness.CentreY);
        var added = response.Bears ? 0 : Regularisation * size * size;
        var xx = (stiffness.Xx * (1 + Regularisation)) + added;
        var yy = (stiffness.Yy * (1 + Regularisation)) + added;
        var xy = stiffness.Xy;
        var inverseDeterminant = 1 / ((xx * yy) - (xy * xy));
        var slopeX = ((yy * residual.FirstMomentX) - (xy * residual.FirstMomentY)) * inverseDeterminant;
        var slopeY = ((xx * residual.FirstMomentY) - (xy * residual.FirstMomentX)) * inverseDeterminant;

        // The new pivot is rounded to a coordinate, and under a steep step that shift matters.
        var pivotX = plane.PivotX + stiffness.CentreX;
        var pivotY = plane.PivotY + stiffness.CentreY;
        var shiftX = pivotX - plane.PivotX - stiffness.CentreX;
        var shiftY = pivotY - plane.PivotY - stiffness.CentreY;
        var strain = (residual.Force / stiffness.Total) + ((slopeX * shiftX) + (slopeY * shiftY));
        return new Plane(pivotX, pivotY, strain, slopeX, slopeY);
    }

    private void Respond(in Plane plane, out SupportResponse response)
    {
        // The base first, and then each anchor that pulls. All moments are about the pivot.
        var zone = Contact.Of(bearing, plane);
        var baseStiffness = modulus * zone.Area;
        var force = baseStiffness * zone.MeanStrain(plane);
        var momentX = (force * zone.X) + (modulus * zone.Xx * plane.SlopeX) + (modulus * zone.Xy * plane.SlopeY);
        var momentY = (force * zone.Y) + (modulus * zone.Xy * plane.SlopeX) + (modulus * zone.Yy * plane.SlopeY);
        var forceScale = 1 - force;
        var momentScale = size + Math.Abs(momentX) + Math.Abs(momentY);
        var total = baseStiffness;
        var weightedX = baseStiffness * zone.X;
        var weightedY = baseStiffness * zone.Y;
        for (var i = 0; i < x.Length; i++)
        {
            var pull = plane.At(x[i], y[i]);
            if (!(pull > 0)) continue;

            var dx = x[i] - plane.PivotX;
            var dy = y[i] - plane.PivotY;
            force += pull;
            momentX += pull * dx;
            momentY += pull * dy;
            forceScale += pull;
            momentScale += pull * (Math.Abs(dx) + Math.Abs(dy));
            total += 1;
            weightedX += dx;
            weightedY += dy;
        }

        if (total == 0) total = Regularisation;
        var stiffness = StiffnessAbout(weightedX / total, weightedY / total, total, plane, zone);

        var applied = load.About(plane.PivotX, plane.PivotY);
        var residual = new PlateLoad(
            applied.Force - force,
            applied.FirstMomentX - momentX,
            applied.FirstMomentY - momentY);
        var energy = (plane.Strain * ((force / 2) - applied.Force))
            + (plane.SlopeX * ((momentX / 2) - applied.FirstMomentX))
            + (plane.SlopeY * ((momentY / 2) - applied.FirstMomentY));

        // Large forces on a short lever leave their rounding in the moments.
        momentScale += 0.001 * forceScale * size;
        var forceError = Math.Abs(residual.Force) / forceScale;
        var momentError = (Math.Abs(residual.FirstMomentX) + Math.Abs(residual.FirstMomentY)) / momentScale;
        response = new SupportResponse(residual, forceError + momentError, energy, baseStiffness > 0, stiffness);
    }

    /// <summary>
    /// A pass of its own, because second moments shifted from the pivot would lose the digits of a narrow support.
    /// </summary>
    private SupportStiffness StiffnessAbout(
        double centreX,
        double centreY,
        double total,
        in Plane plane,
        in Contact zone)
    {
        var baseStiffness = modulus * zone.Area;
        var armX = zone.X - centreX;
        var armY = zone.Y - centreY;
        var xx = (modulus * zone.Xx) + (baseStiffness * armX * armX);
        var xy = (modulus * zone.Xy) + (baseStiffness * armX * armY);
        var yy = (modulus * zone.Yy) + (baseStiffness * armY * armY);
        for (var i = 0; i < x.Length; i++)
        {
            if (!(plane.At(x[i], y[i]) > 0)) continue;

            var dx = x[i] - plane.PivotX - centreX;
            var dy = y[i] - plane.PivotY - centreY;
            xx += dx * dx;
            xy += dx * dy;
            yy += dy * dy;
        }

        return new SupportStiffness(total, centreX, centreY, xx, xy, yy);
    }
}
