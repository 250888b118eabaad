using AnchorRules.Engine.Evaluation;
using AnchorRules.Engine.Facts;
using AnchorRules.Engine.Rules;

namespace AnchorRules.Checking;

/// <summary>
/// Watches loads go by untraced, and keeps the few that a result must trace: the worst for each check, and the first
/// for each message. Its memory does not grow with their number. One thread at a time; envelopes of parts of a table
/// are merged in order.
/// </summary>
internal sealed class LoadEnvelope
{
    private readonly (int Address, int Id)[] checks;
    private readonly (int Address, double Fires)[] messages;
    private readonly Dictionary<string, int> ids;

    // One entry for each check id, then one for each message.
    private readonly double[] highest;
    private readonly (long Position, Load? Load)[] holders;
    private readonly List<int> claimed = [];
    private readonly long[] verdicts = new long[Enum.GetValues<Verdict>().Length];

    public LoadEnvelope(Plan plan)
    {
        ids = [];
        var perLoad = plan.Checks.Where(check => check.Quantity.PerLoad).ToList();
        foreach (var check in perLoad) ids.TryAdd(check.Quantity.Check!.Id, ids.Count);
        checks = [.. perLoad.Select(check => (check.Address(plan.Layout), ids[check.Quantity.Check!.Id]))];
        messages =
        [
            .. from quantity in plan.Rules.Quantities
               where quantity is { Message: not null, PerLoad: true } && plan.RuledOutBy(quantity) is null
               let fires = quantity.Role == Role.Note ? 1.0 : 0.0
               from message in plan.Layout.Instances(quantity)
               select (message.Address(plan.Layout), fires),
        ];
        highest = new double[ids.Count + messages.Length];
        holders = new (long, Load?)[highest.Length];
    }

    /// <summary>An empty envelope for the same plan, which spares searching its rules again.</summary>
    public LoadEnvelope(LoadEnvelope pattern)
    {
        ids = pattern.ids;
        checks = pattern.checks;
        messages = pattern.messages;
        highest = new double[pattern.highest.Length];
        holders = new (long, Load?)[highest.Length];
    }

    public long Count => verdicts.Sum();

    /// <summary>The loads to trace, in their order.</summary>
    public IEnumerable<(long Position, Load Load)> Kept =>
        holders.Where(holder => holder.Load is not null)
            .DistinctBy(holder => holder.Position)
            .OrderBy(holder => holder.Position)
            .Select(holder => (holder.Position, holder.Load!));

    public long CountOf(Verdict verdict) => verdicts[(int)verdict];

    /// <summary>
    /// Takes in a load that has just run in <paramref name="frame"/>. If true, it must be handed to <see cref="Keep"/>.
    /// </summary>
    public bool Add(in Summary summary, Frame frame)
    {
        var slots = frame.Slots;
        verdicts[(int)summary.Verdict]++;
        claimed.Clear();
        foreach (var (address, id) in checks)
        {
            var utilisation = Slot.Is(slots[address], Slot.Unbounded) ? double.PositiveInfinity : slots[address];
            Claim(id, utilisation);
        }

        for (var i = 0; i < messages.Length; i++)
        {
            if (slots[messages[i].Address] == messages[i].Fires) Claim(ids.Count + i, 1);
        }

        return claimed.Count > 0;
    }

    public void Keep(long position, Load load)
    {
        foreach (var entry in claimed) holders[entry] = (position, load);
    }

    /// <summary>Takes in the envelope of the loads that follow this one's, and empties it for reuse.</summary>
    public void Merge(LoadEnvelope later)
    {
        for (var i = 0; i < highest.Length; i++)
        {
            if (later.highest[i] <= highest[i]) continue;
            highest[i] = later.highest[i];
            holders[i] = later.holders[i];
        }

        for (var i = 0; i < verdicts.Length; i++) verdicts[i] += later.verdicts[i];
        Array.Clear(later.verdicts);
        Array.Clear(later.highest);
        Array.Clear(later.holders);
    }

    private void Claim(int entry, double value)
    {
        if (!(value > highest[entry])) return;
        highest[entry] = value;
        claimed.Add(entry);
    }
}
