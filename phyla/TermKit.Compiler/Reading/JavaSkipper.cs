using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;

namespace TermKit.Compiler.Reading;

/// <summary>
/// Passes over what only Java or C++ can mean in a JBurg grammar, with one warning for each kind that names the C# way.
/// </summary>
internal sealed class JavaSkipper(Scanner scanner, SelectorFile file, Diagnostics diagnostics)
{
    /// <summary>The directives that are skipped whole. JBurg's own parser has the misspelling.</summary>
    public static readonly Dictionary<string, string> Directives = new()
    {
        ["Allocator"] = "@Allocator is skipped. Labels need no allocator.",
        ["AnnotationExtends"] = "@AnnotationExtends is skipped. An annotation is only an object to keep in your node.",
        ["InitalizeStaticAnnotation"] = "@InitalizeStaticAnnotation is skipped. Labels need no setting up.",
        ["GenerateInterface"] = "@GenerateInterface is skipped. Declare an interface, and name it in @Implements.",
        ["Option"] = "JBurg's options are skipped. Nothing needs turning on or off.",
    };

    public void SkipDirective(string name, Span span)
    {
        if (name == "InitalizeStaticAnnotation")
        {
            scanner.ExpectBracketed("{");
        }
        else if (name == "AnnotationExtends")
        {
            SkipClassName();
        }
        else if (!scanner.Take(";"))
        {
            scanner.ExpectStatement("a value");
        }

        Report(name, span, Directives[name]);
    }

    public void ReadLanguage()
    {
        Code language = scanner.ExpectStatement("a language");
        if (language.Text.ToUpperInvariant() is not ("CSHARP" or "C#"))
        {
            string advice = $"@Language {language} is skipped. Write the types and the actions in C#.";
            Report("Language", language.Span, advice);
        }
    }

    /// <summary>Takes the <c>using</c> lines at its start.</summary>
    public void ReadHeader()
    {
        Code header = scanner.ExpectBracketed("{");
        int end = scanner.From(0).End;

        scanner.Position = header.Span.Start;
        while (scanner.TakeWord("using") && !scanner.SeesWord("namespace"))
        {
            file.Usings.Add(scanner.ExpectStatement("a namespace"));
        }

        if (scanner.Position < header.Span.End)
        {
            const string Advice = "This part of a @Header is skipped. It takes 'using' lines; members go in @Members.";
            Report("Header", scanner.Here, Advice);
        }

        scanner.Position = end;
    }

    private void SkipClassName()
    {
        do
        {
            scanner.ExpectName("a class");
        } while (scanner.Take(".") || scanner.Take("::"));

        scanner.Take("*");
    }

    private void Report(string kind, Span span, string advice)
    {
        if (file.Skipped.Add(kind))
        {
            diagnostics.Warning(Problem.CppSkipped, span, advice);
        }
    }
}
