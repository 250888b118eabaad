using AnchorRules.Reports.Typesetting;

namespace AnchorRules.Reports;

/// <summary>Values as the report words and rounds them, in plain text. Thread-safe.</summary>
public static class ReportText
{
    /// <summary>A number rounded to significant digits, with a true minus sign.</summary>
    public static string Number(double value, int digits = 4) => Display.Rounded(value, digits).Replace('-', '−');

    /// <summary>A utilisation in per cent, rounded up. Null says that there is no resistance.</summary>
    public static string Utilisation(double? utilisation) =>
        utilisation is null ? "no resistance" : Display.Percent(utilisation);

    /// <summary>The value of a step, with its unit.</summary>
    public static string Value(TraceStep step)
    {
        ArgumentNullException.ThrowIfNull(step);
        return step.Value switch
        {
            bool truth => Wording.YesOrNo(truth),
            double => step.Display.Replace('-', '−'),
            double[] => string.Concat(step.Display.Split('[', ']')),
            _ => step.Display,
        };
    }

    /// <summary>The action of a check that was made; if it fails, with digits to tell it from the resistance.</summary>
    public static string Action(CheckResult check)
    {
        ArgumentNullException.ThrowIfNull(check);
        return CheckSides.Action(check).ToString();
    }

    /// <summary>The resistance of a check that was made, with as many digits as its <see cref="Action"/>.</summary>
    public static string Resistance(CheckResult check)
    {
        ArgumentNullException.ThrowIfNull(check);
        return CheckSides.Resistance(check).ToString();
    }
}
