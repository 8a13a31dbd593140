using System.Text;

namespace TermKit.Tests.Compiler;

/// <summary>Files as people save them give the same result as clean ones.</summary>
public class SavedFileTests
{
    private static readonly Dictionary<string, string> Files = new()
    {
        ["Größe.k"] =
            "/// Ein Maß.\nMaß: Café(string) | Paar(Maß, Form);\n"
            + "%{\nstatic string Zwei(string s) =>\n    s + s; // doppelt\n%}\n"
            + "Café(\"é\") -> <: Café(Zwei(\"€\"))>;\n",
        ["Form.phyla.yaml"] = "phyla:\n  Form:\n    operators:\n      Würfel: { länge: int }\n",
        ["Wahl.burg"] =
            "@ReturnType string;\n@Include \"Teil.jbg\"\nr = Paar(r a, Würfel(int n)): 1 =>\n    a + n + \"ß\";\n",
        ["Teil.jbg"] = "// Blätter\nr = Café(string s): 1 { return s; }\n",
        ["terms.txt"] = "// größer\nPaar(Café(\"é\"),\n  Würfel(2))\n",
        ["terms.json"] = "{\"$op\": \"Café\",\n  \"value\": \"ü\"}\n",
        ["terms.yaml"] = "$op: Café\nvalue: ö\n",
        ["alt.brg"] = "%term ADD=1 NUM=2\n%%\nreg: NUM = 1 (1);\nreg: ADD(reg, reg) = 2 (3);\n",
    };

    private static readonly Dictionary<string, Func<string, byte[]>> Ways = new()
    {
        ["clean"] = Encoding.UTF8.GetBytes,
        ["byte-order mark"] = text => Encoding.UTF8.GetBytes("\uFEFF" + text),
        ["UTF-16"] = text => Encoding.Unicode.GetBytes("\uFEFF" + text),
        ["UTF-16, big-endian"] = text => Encoding.BigEndianUnicode.GetBytes("\uFEFF" + text),
        ["Windows-1252"] = CodePagesEncodingProvider.Instance.GetEncoding(1252).GetBytes,
        ["CR LF"] = text => Encoding.UTF8.GetBytes(text.ReplaceLineEndings("\r\n")),
        ["CR"] = text => Encoding.UTF8.GetBytes(text.ReplaceLineEndings("\r")),
        ["no last newline"] = text => Encoding.UTF8.GetBytes(text.TrimEnd()),
        ["no-break spaces"] = text => Encoding.UTF8.GetBytes(text.Replace(' ', '\u00A0')),
    };

    public static TheoryData<string> Names => [.. Ways.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Every_kind_of_file_reads_the_same(string way)
    {
        using var scratch = new Scratch();
        foreach ((string name, string text) in Files)
        {
            scratch.Write(name, Ways[way](text));
        }

        var tool = new ToolCall(scratch.Root) { Cache = scratch.PathOf(".cache") };
        const string Inputs = "--input terms.txt --input terms.json --input terms.yaml";
        Assert.Equal(
            "Paar(Café(\"€€\"), Würfel(2))\nCafé(\"ü\")\nCafé(\"ö\")\n",
            tool.Run($"rewrite . --view base_rview {Inputs}").Succeeded()
        );
        Assert.Equal("é2ß\nü\nö\n", tool.Run($"select . {Inputs}").Succeeded());
        tool.Run("import alt.brg -o .imported").Succeeded();
        Assert.Contains("reg = ADD(reg, reg): 3;", scratch.Read(".imported/alt.burg"), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(1251, "привет")]
    [InlineData(936, "你好世界")]
    [InlineData(949, "안녕하세요")]
    public void Text_in_another_code_page_is_refused_with_the_cause(int codePage, string word)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage);
        using Scratch scratch = new Scratch()
            .Write("plain.k", "E: S(string);")
            .Write("rule.k", encoding.GetBytes($"E: S(string); S(\"{word}\") -> <: S(\"\")>;"))
            .Write("comment.k", encoding.GetBytes($"E: S(string); // {word}"))
            .Write("term.txt", encoding.GetBytes($"S(\"{word}\")"))
            .Write("comment.brg", encoding.GetBytes($"%term A=1\n%%\n# {word}\nr: A = 1 (1);"))
            .Write("g.brg", encoding.GetBytes($"%term A=1\n%%\n{word}: A = 1 (1);"));
        var tool = new ToolCall(scratch.Root);
        const string Cause = "This text is neither Unicode nor Western";
        Assert.Contains($"error TK1012: {Cause}", tool.Run("check rule.k").Failed(), StringComparison.Ordinal);
        Assert.Contains($"warning TK1012: {Cause}", tool.Run("check comment.k").Errors, StringComparison.Ordinal);
        Assert.Contains(Cause, tool.Run("print plain.k --input term.txt").Failed(), StringComparison.Ordinal);
        Assert.Contains(Cause, tool.Run("import g.brg -o out").Failed(), StringComparison.Ordinal);
        Assert.Contains("warning TK1012", tool.Run("import comment.brg -o out").Errors, StringComparison.Ordinal);
    }
}
