using System.Text;
using System.Text.RegularExpressions;
using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;

namespace TermKit.Compiler.Reading;

/// <summary>Carries out <c>@Include "file" NAME="text" { "regex"="text" }</c> for one selector.</summary>
internal sealed class Includer(SelectorFile file, ISourceLoader loader, Diagnostics diagnostics)
{
    private readonly Stack<(SourceText Source, Macros Macros)> open = new([(file.Source, new Macros([], []))]);
    private int includes;
    private long characters;

    public void Include(Scanner scanner, Action<SourceText> read)
    {
        scanner.Take("\\");
        int start = scanner.Position;
        string relative = scanner.ExpectQuoted();
        Span span = scanner.From(start);
        Macros macros = ReadMacros(scanner, open.Peek().Macros);
        SourceText source = Load(relative, span);
        file.Included.Add(source.FullPath);
        file.Includes.Add((span, source));
        if (open.Any(outer => outer.Source.FullPath == source.FullPath))
        {
            string cycle = string.Join(
                " -> ",
                open.Reverse().Select(outer => outer.Source).Append(source).Select(each => Path.GetFileName(each.Path))
            );
            throw new SyntaxException(span, $"The includes form a cycle: {cycle}.", Problem.BadInclude);
        }

        if (open.Count > Limits.IncludeDepth || ++includes > Limits.Includes)
        {
            throw new SyntaxException(
                span,
                $"A selector may have {Limits.IncludeDepth} nested includes, and {Limits.Includes:N0} in all.",
                Problem.PastLimit
            );
        }

        if (!ForeignText.Check(source, isYaml: false, diagnostics))
        {
            return;
        }

        open.Push((Expand(source, macros, span), macros));
        read(open.Peek().Source);
        open.Pop();
    }

    private static Macros ReadMacros(Scanner scanner, Macros outer)
    {
        var macros = new Macros(new(outer.Names), [.. outer.Patterns]);
        while (true)
        {
            if (scanner.Take("\\"))
            {
                continue;
            }

            if (scanner.LookAhead(() => scanner.TakeName() is not null && scanner.Take("=") && scanner.Sees("\"")))
            {
                macros.Names[scanner.ExpectName("a macro").Text] = ReadReplacement(scanner);
            }
            else if (scanner.LookAhead(() => scanner.Take("{") && scanner.Peek() is '"' or '\\'))
            {
                for (scanner.Expect("{"); !scanner.Take("}"); scanner.Take(","))
                {
                    if (!scanner.Take("\\"))
                    {
                        macros.Patterns.Add((ReadRegex(scanner), ReadReplacement(scanner)));
                    }
                }
            }
            else
            {
                scanner.Take(";");
                return macros;
            }
        }
    }

    private static Regex ReadRegex(Scanner scanner)
    {
        Span span = scanner.Here;
        string pattern = scanner.ExpectQuoted();
        try
        {
            return new Regex(pattern, RegexOptions.NonBacktracking | RegexOptions.CultureInvariant);
        }
        catch (Exception fault) when (fault is ArgumentException or NotSupportedException)
        {
            throw new SyntaxException(
                span,
                $"This regular expression cannot be used: {fault.Message}",
                Problem.BadInclude
            );
        }
    }

    // On one line, so that the lines of the included file keep their numbers.
    private static string ReadReplacement(Scanner scanner)
    {
        scanner.Expect("=");
        return scanner.ExpectQuoted().ReplaceLineEndings(" ");
    }

    private SourceText Load(string relative, Span span)
    {
        try
        {
            return loader.Load(
                Path.Combine(Path.GetDirectoryName(span.Source.Path) ?? "", relative.Replace('\\', '/'))
            );
        }
        catch (IOException fault)
        {
            throw new SyntaxException(
                span,
                $"Cannot include '{Text.Characters.Excerpt(relative)}': {fault.Message}",
                Problem.BadInclude
            );
        }
    }

    private SourceText Expand(SourceText source, Macros macros, Span span)
    {
        var expanded = new StringBuilder();
        int copied = 0;
        characters += source.Text.Length;
        foreach (CodeToken token in new CodeLexer(source, 0, source.Text.Length).Tokens())
        {
            if (token.Kind == CodeTokenKind.Name && macros.Names.TryGetValue(token.Text, out string? replacement))
            {
                expanded.Append(source.Text, copied, token.Span.Start - copied).Append(Counted(replacement));
                copied = token.Span.End;
            }
        }

        string text = expanded.Append(source.Text.AsSpan(copied)).Append(Counted("")).ToString();
        foreach ((Regex pattern, string replacement) in macros.Patterns)
        {
            text = pattern.Replace(text, match => Counted(match.Result(replacement)));
        }

        return new SourceText(source.Path, source.FullPath, text);

        string Counted(string added) =>
            (characters += added.Length) <= Limits.FileBytes
                ? added
                : throw new SyntaxException(
                    span,
                    "With its includes and macros, this selector is larger than 16 MB.",
                    Problem.PastLimit
                );
    }

    private sealed record Macros(Dictionary<string, string> Names, List<(Regex Pattern, string Replacement)> Patterns);
}
