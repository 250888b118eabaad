using AnchorRules.Engine;
using AnchorRules.Mechanics;

namespace AnchorRules.Reports;

/// <summary>The geometry of a case in mm, found by the keys of the case format, which every rule set shares.</summary>
internal sealed class Anchorage(LoadView under)
{
    public IReadOnlyList<(double X, double Y)> Anchors { get; } = [.. All(under, "fixture.anchors[].x").Zip(All(under, "fixture.anchors[].y"))];

    public bool CanBeDrawn => Anchors.Count > 0 && Anchors.All(anchor => double.IsFinite(anchor.X + anchor.Y));

    public Rectangle Group =>
        new(Anchors.Min(anchor => anchor.X), Anchors.Max(anchor => anchor.X), Anchors.Min(anchor => anchor.Y), Anchors.Max(anchor => anchor.Y));

    public Rectangle? Plate => (this["fixture.size[0]"], this["fixture.size[1]"]) is ({ } x, { } y) ? new(-x / 2, x / 2, -y / 2, y / 2) : null;

    /// <summary>Infinite where there is no edge.</summary>
    public Rectangle Member => new(Group.Left - Edge("left"), Group.Right + Edge("right"), Group.Bottom - Edge("bottom"), Group.Top + Edge("top"));

    /// <summary>
    /// A case does not say where the brick lies, beyond the distance to a vertical joint. It is put around the anchors, or the
    /// first of them if it is too small for all, within the member and with that joint on the left unless an edge is in the way.
    /// </summary>
    public Rectangle? Brick
    {
        get
        {
            if ((this["member.brick.l"], this["member.brick.h"]) is not ({ } length, { } height)) return null;
            var (group, member) = (Group, Member);
            var left = Joint is { } joint
                ? joint < group.Left ? joint : joint - length
                : Within(Around(group.Left, group.Right, length), member.Left, member.Right - length);
            var bottom = Within(Around(group.Bottom, group.Top, height), member.Bottom, member.Top - height);
            return new(Math.Max(left, member.Left), Math.Min(left + length, member.Right), bottom, Math.Min(bottom + height, member.Top));

            static double Around(double first, double last, double size) => (last - first < 0.8 * size ? (first + last) / 2 : first) - (size / 2);

            static double Within(double value, double low, double high) => Math.Max(Math.Min(value, high), low);
        }
    }

    /// <summary>The x of the vertical joint, if the case gives its distance.</summary>
    public double? Joint => this["member.joints.distance"] is not (> 0 and var distance) ? null
        : distance < Edge("left") ? Group.Left - distance
        : distance < Edge("right") ? Group.Right + distance
        : null;

    /// <summary>The value of an input that ranges over nothing, in N and mm; 1 is true.</summary>
    public double? this[string path] => All(under, path) is [var value] && !double.IsNaN(value) ? value : null;

    public Quantity? InputAt(string path) => InputAt(under, path);

    /// <summary>The direction of an anchor's slotted hole, <c>x</c> or <c>y</c>, or another word.</summary>
    public string? SlotOf(int anchor) =>
        InputAt("fixture.anchors[].slot") is { Type.Kind: DataKind.Choice } slot && under.Frame.Run(slot)[anchor] is var word && !double.IsNaN(word)
            ? under.Rules.Words[word]
            : null;

    private static Quantity? InputAt(LoadView under, string path) => under.Rules.Inputs.FirstOrDefault(input => input.Input!.Path.Text == path);

    private static double[] All(LoadView under, string path) => InputAt(under, path) is { } input ? under.Frame.Run(input).ToArray() : [];

    private double Edge(string side)
    {
        var each = under.Rules.Inputs.FirstOrDefault(input => input.Input!.Path.Text.StartsWith("member.edges.{", StringComparison.Ordinal));
        var position = each?.Scope[0].Collection.Names!.ToList().IndexOf(side) ?? -1;
        var distance = position < 0 ? this[$"member.edges.{side}"] : under.Frame.Run(each!)[position];
        return distance is >= 0 ? distance.Value : double.PositiveInfinity;
    }
}
