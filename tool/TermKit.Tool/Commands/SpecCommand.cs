using System.CommandLine;
using TermKit.Compiler.Driving;
using TermKit.Compiler.Reading;
using TermKit.Compiler.Sources;
using TermKit.CSharp;
using TermKit.Tool.Compiling;
using TermKit.Tool.Reporting;

namespace TermKit.Tool.Commands;

/// <summary>A command that takes spec files.</summary>
internal abstract class SpecCommand : ToolCommand
{
    private readonly Argument<string[]> specs = new("SPEC")
    {
        Description = "A .k, .phyla.yaml, .burg, .jbg or .jburg file, a .cs file to compile with them, or a folder.",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<string> defaultNamespace = new("--namespace")
    {
        Description = "The namespace for files that name none. [default: Generated]",
        HelpName = "N",
    };

    private readonly Option<string[]> references = new("--reference")
    {
        Description = "An assembly whose specifications and types the spec may use.",
        HelpName = "FILE.dll",
    };

    private readonly Option<string[]> noWarn = new("--nowarn")
    {
        Description = "Warnings to leave out, such as TK3009; commas join several.",
        HelpName = "CODE",
    };

    protected SpecCommand(string name, string description, string example, Terminal terminal)
        : base(name, description, example, terminal)
    {
        Add(specs);
        Add(defaultNamespace);
        Add(references);
        Add(noWarn);
    }

    protected SpecPaths PathsOf(ParseResult call)
    {
        string name = call.GetValue(defaultNamespace) ?? "Generated";
        return Reader.IsNamespace(name)
            ? SpecPaths.Expand(call.GetRequiredValue(specs), name, Terminal.Directory) with
            {
                References = Reference.ReadAll(call.GetValue(references) ?? [], Terminal.Directory),
            }
            : throw new UsageException($"'{name}' is not a C# namespace.");
    }

    protected Generation Generate(ParseResult call, Emitter? output)
    {
        Inputs inputs = PathsOf(call).ToInputs(new DiskLoader(Terminal.Directory));
        HashSet<string> silenced = SilencedBy(call);
        Generation all = Progress.While(Terminal, "Checking the spec", () => Generator.Run(inputs, output));
        return all with
        {
            Diagnostics = [.. all.Diagnostics.Where(each => each.IsError || !silenced.Contains(each.Code))],
        };
    }

    protected HashSet<string> SilencedBy(ParseResult call)
    {
        HashSet<string> codes =
        [
            .. (call.GetValue(noWarn) ?? []).SelectMany(list => list.ToUpperInvariant().Split(',', ';')),
        ];
        foreach (
            string code in codes.Where(code => !code.StartsWith("CS", StringComparison.Ordinal) && code != "TK0000")
        )
        {
            if (!Enum.GetValues<Problem>().Any(problem => Diagnostic.CodeOf(problem) == code))
            {
                throw new UsageException($"There is no diagnostic '{code}'.");
            }
        }

        return codes;
    }
}
