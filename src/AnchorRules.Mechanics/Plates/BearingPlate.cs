namespace AnchorRules.Mechanics;

/// <summary>
/// A plate on tension-only anchors of stiffness 1 and a compression-only base. Its potential energy is convex in the plane of
/// strain, so Newton's method with a line search reaches the equilibrium from any start, if there is one.
/// </summary>
/// <param name="x">The anchors.</param>
/// <param name="y">The anchors.</param>
/// <param name="bearing">Where the plate can bear.</param>
/// <param name="modulus">The modulus of the base, over the stiffness of an anchor.</param>
/// <param name="load">A load of about 1, with moments of about <paramref name="size"/>.</param>
/// <param name="size">The size of the layout.</param>
internal readonly ref struct BearingPlate(ReadOnlySpan<double> x, ReadOnlySpan<double> y, Rectangle bearing, double modulus, PlateLoad load, double size)
{
    private const double Converged = 1e-13;

    /// <summary>The error that is still accepted where rounding keeps an extreme layout from <see cref="Converged"/>.</summary>
    private const double Acceptable = 1e-7;

    /// <summary>A trace of stiffness against turning, which sends a plate that is free to tilt on to its next contact.</summary>
    private const double Trace = 1e-14;

    private const int MostSteps = 300;
    private const int Patience = 12;
    private const int MostTrials = 120;

    private readonly ReadOnlySpan<double> x = x;
    private readonly ReadOnlySpan<double> y = y;

    public bool Solve(out Plane plane)
    {
        plane = FirstGuess();
        if (TipsOver()) return false;
        Respond(plane, out var response);
        var (best, leastError, bestStep) = (plane, response.Error, 0);
        for (var steps = 0; steps < MostSteps && leastError > Converged; steps++)
        {
            if (!Advance(ref plane, ref response)) break;
            if (response.Error < leastError) (best, leastError, bestStep) = (plane, response.Error, steps);
            else if (leastError <= Acceptable / 1000 && steps > bestStep + Patience) break;
        }

        plane = best;
        return leastError <= Acceptable;
    }

    /// <summary>Whether every anchor stands on one border and the load turns the plate about it, which nothing then resists.</summary>
    private bool TipsOver() =>
        TipsOver(x, load.TimesX, bearing.Left, 1) || TipsOver(x, load.TimesX, bearing.Right, -1)
        || TipsOver(y, load.TimesY, bearing.Bottom, 1) || TipsOver(y, load.TimesY, bearing.Top, -1);

    private bool TipsOver(ReadOnlySpan<double> coordinates, double moment, double border, int inwards)
    {
        foreach (var coordinate in coordinates)
        {
            if (inwards * (coordinate - border) > 0) return false;
        }

        return inwards * (moment - (load.Force * border)) > Converged * size;
    }

    /// <summary>The plane if the whole base held both ways. Its scale is that of the base under a push, else that of the anchors.</summary>
    private Plane FirstGuess()
    {
        double width = bearing.Right - bearing.Left, height = bearing.Top - bearing.Bottom;
        double centreX = (bearing.Left + bearing.Right) / 2, centreY = (bearing.Bottom + bearing.Top) / 2;
        var softness = load.Force > 0 && x.Length > 0 ? 1.0 / x.Length : 1 / (modulus * width * height);
        return new(
            centreX, centreY, softness * load.Force,
            softness * 12 * (load.TimesX - (load.Force * centreX)) / (width * width),
            softness * 12 * (load.TimesY - (load.Force * centreY)) / (height * height));
    }

    /// <summary>Takes Newton's step, or the share of it at which the energy has about stopped falling. False if it finds none.</summary>
    private bool Advance(ref Plane plane, ref Response response)
    {
        var (start, step, energy) = (plane, NewtonStep(plane, response), response.Energy);
        var firstFall = response.Fall(start, step);
        if (!(firstFall > 0 && double.IsFinite(firstFall))) return false;

        double share = 1, tooShort = 0, tooLong = 1;
        for (var trials = 0; trials < MostTrials; trials++)
        {
            plane = start.Plus(share, step);
            Respond(plane, out response);
            var fall = response.Fall(plane, step);
            var overshot = !(fall >= -0.1 * firstFall || response.Energy < energy - (0.01 * share * firstFall) - (1e-12 * Math.Abs(energy)));
            if (response.Error <= Converged || (!overshot && (trials == 0 || fall <= 0.5 * firstFall))) return true;

            if (overshot) tooLong = share;
            else tooShort = share;
            var next = share + (fall / response.Curvature(plane, step));
            share = next > tooShort && next < tooLong && trials % 4 != 3 ? next
                : tooShort == 0 ? tooLong / 16
                : Math.Sqrt(tooShort * tooLong);
        }

        return true;
    }

    /// <summary>The change that would balance the plate if the same anchors pulled and the same zone bore.</summary>
    private Plane NewtonStep(in Plane plane, in Response at)
    {
        double pivotX = plane.PivotX + at.CentreX, pivotY = plane.PivotY + at.CentreY;
        double timesX = at.Unheld.TimesX - (at.Unheld.Force * at.CentreX), timesY = at.Unheld.TimesY - (at.Unheld.Force * at.CentreY);
        var floor = at.Bears ? 0 : Trace * size * size;
        double xx = (at.Xx * (1 + Trace)) + floor, yy = (at.Yy * (1 + Trace)) + floor, inverse = 1 / ((xx * yy) - (at.Xy * at.Xy));
        var step = new Plane(
            pivotX, pivotY, at.Unheld.Force / at.Stiffness, ((yy * timesX) - (at.Xy * timesY)) * inverse, ((xx * timesY) - (at.Xy * timesX)) * inverse);

        // The new pivot is rounded to a coordinate, and under a steep step that shift matters.
        var shift = (step.SlopeX * (pivotX - plane.PivotX - at.CentreX)) + (step.SlopeY * (pivotY - plane.PivotY - at.CentreY));
        return step with { Strain = step.Strain + shift };
    }

    private void Respond(in Plane plane, out Response response)
    {
        var zone = Contact.Of(bearing, plane);
        var bed = modulus * zone.Area;
        double xx = modulus * zone.Xx, xy = modulus * zone.Xy, yy = modulus * zone.Yy;
        var force = bed * (plane.Strain + (plane.SlopeX * zone.X) + (plane.SlopeY * zone.Y));
        var timesX = (force * zone.X) + (xx * plane.SlopeX) + (xy * plane.SlopeY);
        var timesY = (force * zone.Y) + (xy * plane.SlopeX) + (yy * plane.SlopeY);
        double forces = 1 - force, moments = size + Math.Abs(timesX) + Math.Abs(timesY);
        double stiffness = bed, centreX = bed * zone.X, centreY = bed * zone.Y;
        for (var i = 0; i < x.Length; i++)
        {
            var pull = plane.At(x[i], y[i]);
            if (!(pull > 0)) continue;
            double dx = x[i] - plane.PivotX, dy = y[i] - plane.PivotY;
            (force, timesX, timesY) = (force + pull, timesX + (pull * dx), timesY + (pull * dy));
            (forces, moments) = (forces + pull, moments + (pull * (Math.Abs(dx) + Math.Abs(dy))));
            (stiffness, centreX, centreY) = (stiffness + 1, centreX + dx, centreY + dy);
        }

        // A second pass, because second moments shifted from the pivot would lose the digits of a narrow support.
        if (stiffness == 0) stiffness = Trace;
        (centreX, centreY) = (centreX / stiffness, centreY / stiffness);
        double armX = zone.X - centreX, armY = zone.Y - centreY;
        (xx, xy, yy) = (xx + (bed * armX * armX), xy + (bed * armX * armY), yy + (bed * armY * armY));
        for (var i = 0; i < x.Length; i++)
        {
            if (!(plane.At(x[i], y[i]) > 0)) continue;
            double dx = x[i] - plane.PivotX - centreX, dy = y[i] - plane.PivotY - centreY;
            (xx, xy, yy) = (xx + (dx * dx), xy + (dx * dy), yy + (dy * dy));
        }

        double loadX = load.TimesX - (load.Force * plane.PivotX), loadY = load.TimesY - (load.Force * plane.PivotY);
        var unheld = new PlateLoad(load.Force - force, loadX - timesX, loadY - timesY);
        var energy = (plane.Strain * ((force / 2) - load.Force)) + (plane.SlopeX * ((timesX / 2) - loadX)) + (plane.SlopeY * ((timesY / 2) - loadY));

        // Large forces on a short lever leave their rounding in the moments.
        moments += 0.001 * forces * size;
        var error = (Math.Abs(unheld.Force) / forces) + ((Math.Abs(unheld.TimesX) + Math.Abs(unheld.TimesY)) / moments);
        response = new(unheld, error, energy, bed > 0, stiffness, centreX, centreY, xx, xy, yy);
    }

    /// <summary>
    /// What the supports do at one plane: the load that they leave unheld, about the plane's pivot, and their stiffness, with
    /// its centre (from the pivot) and its second moments about that centre.
    /// </summary>
    private readonly record struct Response(
        PlateLoad Unheld, double Error, double Energy, bool Bears, double Stiffness, double CentreX, double CentreY, double Xx, double Xy, double Yy)
    {
        /// <summary>How fast the energy falls along a step.</summary>
        public double Fall(in Plane plane, in Plane step) =>
            (Unheld.Force * step.At(plane.PivotX, plane.PivotY)) + (Unheld.TimesX * step.SlopeX) + (Unheld.TimesY * step.SlopeY);

        /// <summary>How fast that fall slows.</summary>
        public double Curvature(in Plane plane, in Plane step)
        {
            var lift = step.At(plane.PivotX + CentreX, plane.PivotY + CentreY);
            return (Stiffness * lift * lift) + (Xx * step.SlopeX * step.SlopeX) + (2 * Xy * step.SlopeX * step.SlopeY) + (Yy * step.SlopeY * step.SlopeY);
        }
    }
}
