using AnchorRules.Engine.Evaluation;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using AnchorRules.Engine.Units;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Engine.Loading;

/// <summary>
/// Binds the paths under <c>report.cover</c> and <c>report.drawing</c> of a manifest to inputs. A key that an overlay
/// lacks comes from its base. Only a path that the manifest itself states can be at fault: any other is passed over if
/// no input suits it.
/// </summary>
internal sealed class ReportInputsReader(SymbolTable declared, RuleSetSource source, ProblemList problems)
{
    private static readonly DataType Length = DataType.Number(new Dimension(1, 0));
    private static readonly DataType Force = DataType.Number(new Dimension(0, 1));
    private static readonly DataType Moment = DataType.Number(new Dimension(1, 1));

    private readonly Dictionary<string, Instance> byPath = InputsByPath(declared);

    public CoverInputs ReadCover() => new(
        Find("cover.product", "an input with one value", IsSingle),
        Find("cover.approval", "an input with one value", IsSingle));

    public DrawingInputs ReadDrawing()
    {
        var plate = new PlateInputs(SingleLength("drawing.plate.x"), SingleLength("drawing.plate.y"));
        return new DrawingInputs(ReadAnchors(), plate, ReadMember(), ReadBrick(), ReadLoad());
    }

    /// <summary>An input that ranges over a set of names stands once for each, with that name in its path.</summary>
    private static Dictionary<string, Instance> InputsByPath(SymbolTable declared)
    {
        var inputs = new Dictionary<string, Instance>();
        foreach (var input in declared.Quantities.Where(quantity => quantity.Role == Role.Input))
        {
            var path = input.Input!.Path.Text;
            if (input.Scope is not [{ Collection.Names: { } names } index])
            {
                inputs.TryAdd(path, new Instance(input, []));
                continue;
            }

            for (var position = 0; position < names.Count; position++)
            {
                var named = path.Replace($"{{{index.Name}}}", names[position], StringComparison.Ordinal);
                inputs.TryAdd(named, new Instance(input, [position]));
            }
        }

        return inputs;
    }

    private static bool IsSingle(Instance input) =>
        !input.Quantity.PerLoad && input.Members.Count == input.Quantity.Scope.Count;

    private static bool IsListed(Instance input) => input.Quantity.Scope is [{ Collection.Path: not null }];

    private static JToken? Descend(JToken? token, IEnumerable<string> keys) =>
        keys.Aggregate(token, (owner, key) => owner?[key]);

    private AnchorInputs ReadAnchors()
    {
        var x = Number("drawing.anchors.x", Length, "for each item of a list", IsListed)?.Quantity;
        var y = Number("drawing.anchors.y", Length, "for each anchor", IsPerAnchor);
        var slot = Find("drawing.anchors.slot", "a choice for each anchor", IsSlot);
        var diameter = SingleLength("drawing.anchors.diameter");
        var depth = SingleLength("drawing.anchors.depth");
        return new AnchorInputs(x, y?.Quantity, slot?.Quantity, diameter, depth);

        bool IsPerAnchor(Instance input) =>
            IsListed(input) && (x is null || input.Quantity.Scope.SequenceEqual(x.Scope));

        bool IsSlot(Instance input) => IsPerAnchor(input) && input.Quantity.Type.Kind == DataKind.Choice;
    }

    private MemberInputs ReadMember() => new(
        SingleLength("drawing.member.thickness"),
        SingleLength("drawing.member.left"),
        SingleLength("drawing.member.right"),
        SingleLength("drawing.member.bottom"),
        SingleLength("drawing.member.top"));

    private BrickInputs ReadBrick() => new(
        SingleLength("drawing.brick.length"),
        SingleLength("drawing.brick.height"),
        SingleLength("drawing.brick.jointDistance"),
        SingleLength("drawing.brick.jointThickness"),
        SingleFlag("drawing.brick.jointsVisible"));

    private LoadArrowInputs ReadLoad() => new(
        Component("drawing.load.normal", Force),
        Component("drawing.load.shearX", Force),
        Component("drawing.load.shearY", Force),
        Component("drawing.load.momentX", Moment),
        Component("drawing.load.momentY", Moment),
        Component("drawing.load.torsion", Moment));

    private Instance? SingleLength(string key) => Number(key, Length, "with one value", IsSingle);

    private Instance? SingleFlag(string key) => Find(
        key,
        "an input that is true or false, with one value",
        input => IsSingle(input) && input.Quantity.Type.Kind == DataKind.Boolean);

    private Quantity? Component(string key, DataType type) =>
        Number(key, type, "of the loads", input => input.Quantity.PerLoad)?.Quantity;

    private Instance? Number(string key, DataType type, string range, Func<Instance, bool> suits)
    {
        // A rule set that names nothing is drawn whatever the units of its inputs.
        var isStated = OwnPath(key) is not null;
        return Find(key, $"{type} {range}", input => suits(input) && HasType(input.Quantity));

        bool HasType(Quantity input) => isStated ? input.Type == type : input.Type.Kind == DataKind.Number;
    }

    private Instance? Find(string key, string wanted, Func<Instance, bool> suits)
    {
        if (PathOf(key) is not { } path) return null;

        var input = byPath.GetValueOrDefault((string)path!);
        if (input is not null && suits(input)) return input;
        if (OwnPath(key) is null) return null;

        if (input is null)
        {
            var suitable = byPath.Where(known => suits(known.Value)).Select(known => known.Key);
            var mend = Spelling.Mend((string)path!, suitable, $"give the path of {wanted}");
            problems.Add(Codes.UnknownName, Place.Of(path), $"no input has the path {path}", mend);
        }
        else
        {
            problems.Add(Codes.WrongType, Place.Of(path), $"{path} does not suit here", $"name {wanted}");
        }

        return null;
    }

    private JToken? OwnPath(string key) => Descend(source.Manifest["report"], key.Split('.'));

    private JToken? PathOf(string key)
    {
        var keys = key.Split('.');
        var set = source;
        while (set.Base is not null && Descend(set.Manifest["report"], keys) is null)
        {
            set = set.Base;
        }

        var section = set.Manifest["report"]?[keys[0]] ?? ManifestDefaults.Of("report", keys[0]);
        return Descend(section, keys[1..]);
    }
}
