using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Loading;
using AnchorRules.Engine.Problems;

namespace AnchorRules.Engine.Overlays;

/// <summary>
/// Makes sure that an overlay lies on exactly the rules that it was written for, wherever the two were read from.
/// </summary>
internal static class OverlayPin
{
    /// <summary>The manifests of the source and of its bases must have passed their schema.</summary>
    public static void Check(RuleSetSource source)
    {
        var pin = source.Manifest["extends"];
        if (pin is null && source.Base is null) return;
        if (pin is null)
        {
            throw Place.Of(source.Manifest).Refusal(
                Codes.Mismatch,
                "the rule set comes with a base, but extends none",
                "remove the base");
        }

        var name = $"{pin.Text("id")}@{pin.Text("edition")}";
        var basis = source.Base?.Info;
        if (basis is null || basis.Name != name) throw Absent(name, Place.Of(pin));
        if (basis.Sha256 != pin.Text("sha256")) throw Changed(basis, Place.Of(pin["sha256"]!));

        var depth = 0;
        for (var below = source.Base; below is not null; below = below.Base) depth++;
        if (depth > Limits.OverlayDepth) throw TooDeep(Place.Of(pin));
    }

    public static InputException Absent(string name, Place place) => place.Refusal(
        Codes.Missing,
        $"the base {name} is not at hand",
        "add the folder that holds it with --rules-dir, or mend the id and edition");

    public static InputException TooDeep(Place place) =>
        place.Refusal(Codes.Limit, $"more than {Limits.OverlayDepth} overlays lie on one another", "join some of them");

    private static InputException Changed(RuleSetInfo basis, Place place)
    {
        var cause = $"{basis.Name} has changed since the overlay was written: it is now revision {basis.Revision}";
        if (!basis.Shipped) cause += ", and not the shipped rules";
        return place.Refusal(
            Codes.BaseChanged,
            cause,
            $"check the overlay against it and then write \"sha256\": \"{basis.Sha256}\", "
            + "or add the earlier base with --rules-dir");
    }
}
