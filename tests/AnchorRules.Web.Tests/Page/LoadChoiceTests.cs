namespace AnchorRules.Web.Tests;

[Collection(nameof(Browsing))]
public class LoadChoiceTests(Chromium chromium, Served served) : Browsing(chromium, served)
{
    private const string Weather = """
        { "title": "Weather", "clause": "1.1", "inputs": [
          { "id": "weather", "path": "loads[].weather", "label": "Kind of day", "group": "Loads",
            "choices": ["calm", "flood"], "default": "calm" },
          { "id": "wet", "path": "loads[].wet", "label": "Wet", "group": "Loads",
            "type": "boolean", "default": false }],
          "rules": [{ "id": "dry", "kind": "requirement", "title": "Dry", "holds": "weather != 'flood' and not wet",
            "otherwise": "out-of-scope", "text": "Not under water." }] }
        """;

    [BrowserFact]
    public async Task Loads_WordsPastedAndChosenInTheGrid_DecideTheVerdict()
    {
        using var rules = new EditableRules();
        await File.WriteAllTextAsync(Path.Combine(rules.Folder, "9-weather.json"), Weather);
        await using var own = await Served.Start(folders: rules.Folder);
        await Open(LoneAnchor.Case(), own);

        await Button("Paste from a spreadsheet…").ClickAsync();
        await Page.GetByLabel("Cells").FillAsync("Name\tN\tWeather\tWet\nLight\t6\t\tno\nHeavy\t18\tFlood\t\n");
        await Expect(Page.Locator(".preview")).ToContainTextAsync("flood");
        await Button("Replace the loads").ClickAsync();

        await Shows("OUT OF SCOPE");
        await Expect(Field("loads[0].weather")).ToHaveValueAsync("");
        await Expect(Field("loads[0].wet")).ToHaveValueAsync("false");
        await Expect(Field("loads[1].weather")).ToHaveValueAsync("flood");
        await Field("loads[1].weather").SelectOptionAsync("calm");
        await Shows("PASS");
        await Field("loads[0].wet").SelectOptionAsync("true");
        await Shows("OUT OF SCOPE");
        Assert.True((bool)(await Saved())["loads"]![0]!["wet"]!);
    }
}
