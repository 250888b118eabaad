using System.Security.Cryptography;
using System.Text;
using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Problems;
using AnchorRules.Testing;

namespace AnchorRules.Engine.Tests;

public class JsonFileTests
{
    [Fact]
    public void Parse_CommentsAndTrailingCommas_AreAcceptedAndValuesKnowTheirLine()
    {
        var json = JsonFile.Parse("// head\n{ \"a\": { /* note */\n \"b\": [1,\n 2,], },\n}", "f.json");

        Assert.Equal(new Place("f.json", 4, "a.b[1]"), Place.Of(json["a"]!["b"]![1]!));
    }

    [Theory]
    [InlineData("{\n\"a\": 1,\n\"a\": 2 }", "repeated-key", 3)]
    [InlineData("{\n\"a\": 070 }", "ambiguous", 2)]
    [InlineData("{\"a\":0x10}", "ambiguous", 1)]
    [InlineData("{ \"a\": NaN }", "bad-value", 1)]
    [InlineData("{ \"a\": 1e999 }", "bad-value", 1)]
    [InlineData("{ \"a\": [1,,2] }", "syntax", 1)]
    [InlineData("{\n\"a\": 1,5\n}", "syntax", 3)]
    [InlineData("{ \"a\": 1 }\n{ }", "syntax", 2)]
    [InlineData("{ \"a\": [1", "syntax", 1)]
    [InlineData("[1]", "syntax", 1)]
    [InlineData("", "syntax", 1)]
    public void Parse_TextThatCouldBeMisread_IsRefusedWithItsLine(string text, string code, int line)
    {
        var problem = Assert.Single(Assert.Throws<InputException>(() => JsonFile.Parse(text, "f.json")).Problems);

        Assert.Equal((code, "f.json", line), (problem.Code, problem.File, problem.Line));
    }

    [Fact]
    public void Parse_DeepNesting_IsRefusedAsALimit()
    {
        var text = "{\"a\":" + new string('[', 100_000);

        var refusal = Assert.Throws<InputException>(() => JsonFile.Parse(text, "f.json"));

        Assert.Equal(Codes.Limit, refusal.Problems[0].Code);
    }

    [Theory]
    [InlineData(65001, false)]
    [InlineData(65001, true)]
    [InlineData(1200, true)]
    [InlineData(1200, false)]
    [InlineData(1201, true)]
    [InlineData(1252, false)]
    public void Read_UsualEncodings_GiveTheSameText(int codePage, bool mark)
    {
        var encoding = codePage == 1252 ? TextFile.Windows1252 : Encoding.GetEncoding(codePage);
        using var scratch = new Scratch();
        var preamble = mark ? encoding.GetPreamble() : [];
        var content = encoding.GetBytes("{\r\n\"title\": \"Stütze – 5 €\" }");
        File.WriteAllBytes(scratch.PathOf("f.json"), [.. preamble, .. content]);

        Assert.Equal("Stütze – 5 €", JsonFile.Read(scratch.PathOf("f.json")).Text("title"));
    }

    [Fact]
    public void Sha256_OtherLayoutOfEqualContent_IsThatOfTheCanonicalText()
    {
        var json = JsonFile.Parse("{ // note\r\n \"b\": [true, \"x\"],\r\n \"a\": 1.50, }", "f.json");

        var hashOfCanonicalText = SHA256.HashData("""{"a":1.5,"b":[true,"x"]}"""u8);
        Assert.Equal(Convert.ToHexStringLower(hashOfCanonicalText), CanonicalJson.Sha256(json));
    }

    [Fact]
    public void Write_WriterThatFails_LeavesTheOldFileAndNoDraft()
    {
        using var scratch = new Scratch();
        var path = scratch.Write("result.csv", "old");

        Assert.Throws<OperationCanceledException>(() => AtomicFile.Write(path, stream =>
        {
            stream.WriteByte(1);
            throw new OperationCanceledException();
        }));

        Assert.Equal("old", File.ReadAllText(path));
        Assert.Equal([path], Directory.GetFiles(scratch.Folder));
    }
}
