using System.CommandLine;
using System.Diagnostics;
using System.Reflection;
using TermKit.Compiler.Sources;
using TermKit.CSharp.Hosting;
using TermKit.Formats;
using TermKit.Text;
using TermKit.Tool.Compiling;
using TermKit.Tool.Reporting;
using TermKit.Tool.Yaml;

namespace TermKit.Tool.Commands;

/// <summary>A command that compiles a spec and then does something with each term of its input.</summary>
internal abstract class TermCommand : SpecCommand
{
    protected const string Yaml = "yaml";

    private readonly Option<string[]> terms = new("--term")
    {
        Description = "Terms to read, instead of standard input.",
        HelpName = "TEXT",
    };
    private readonly Option<string[]> inputs = new("--input")
    {
        Description = "A file of terms in any format, instead of standard input.",
        HelpName = "FILE",
    };
    private readonly Option<string> phylum = new("--phylum")
    {
        Description = "The phylum of the terms, where no operator shows it.",
        HelpName = "P",
    };

    protected TermCommand(string name, string description, string example, Terminal terminal)
        : base(name, description, example, terminal)
    {
        Add(terms);
        Add(inputs);
        Add(phylum);
    }

    /// <summary>Checks the rest of the call against the spec, and gives what to do with each term.</summary>
    protected abstract Action<TermNode> Prepare(ParseResult call, LoadedSpec spec);

    /// <summary>Refuses a wrong call before the time is spent on compiling.</summary>
    protected virtual void Validate(ParseResult call) { }

    /// <summary>The name of the input's format, or null to recognise it.</summary>
    protected virtual string? InputFormat(ParseResult call) => null;

    protected override int Run(ParseResult call)
    {
        Validate(call);
        var spec = LoadedSpec.Load(PathsOf(call), Terminal);
        string source = "<spec>";
        TermNode? current = null;
        try
        {
            Expectation expectation = spec.Expect(call.GetValue(phylum));
            Action<TermNode> process = Prepare(call, spec);
            foreach ((string name, Func<Stream> open) in Sources(call))
            {
                source = name;
                using Stream stream = open();
                foreach (TermNode term in Read(stream, name, expectation, InputFormat(call)))
                {
                    process(current = term);
                    current = null;
                    Terminal.Results.Flush();
                }
            }

            return CommandLine.Done;
        }
        catch (Exception fault) when (ReportOf(fault, source, current, spec.Assembly) is { } report)
        {
            throw new FaultException(report);
        }
    }

    private static IEnumerable<TermNode> Read(Stream stream, string name, Expectation expectation, string? format) =>
        format == Yaml || (format is null && Path.GetExtension(name).ToUpperInvariant() is ".YAML" or ".YML")
            ? YamlTermReader.ReadAll(stream, expectation)
            : TermStorage.ReadAll(
                stream,
                expectation,
                format is null ? null : Enum.Parse<TermFormat>(format, ignoreCase: true)
            );

    private Report? ReportOf(Exception fault, string source, TermNode? term, Assembly spec)
    {
        while (fault is TypeInitializationException or TargetInvocationException && fault.InnerException is { } inner)
        {
            fault = inner;
        }

        if (
            fault is UsageException or FaultException or (OutOfMemoryException and not InsufficientMemoryException)
            || Terminal.IsClosedPipe(fault)
        )
        {
            return null;
        }

        StackFrame[] inSpec = Array.FindAll(new StackTrace(fault, fNeedFileInfo: true).GetFrames(), frame =>
            frame.GetMethod()?.Module.Assembly == spec
        );
        string? place = Array.Find(inSpec, frame => Path.IsPathRooted(frame.GetFileName())) is { } written
            ? $"{new DiskLoader(Terminal.Directory).Relative(written.GetFileName()!)}"
                + $"({written.GetFileLineNumber()},{written.GetFileColumnNumber()})"
            : null;
        return fault switch
        {
            TermFormatException bad when place is null => Report.Error(
                bad.Line > 0 ? $"{source}({bad.Line},{bad.Column})" : source,
                Problem.BadTerm,
                bad.Line > 0 ? bad.Cause : bad.Message
            ),
            RewriteLimitException or NoCoverException or InsufficientMemoryException =>
                Report.Error(source, Problem.FailedRun, fault.Message),
            IOException when inSpec is [] => null,
            _ => Report.Error(
                place ?? source,
                Problem.FailedRun,
                $"{fault.GetType().Name}: {fault.Message}{(term is null ? "" : $" The input was {term.DebuggerText}.")}"
            ),
        };
    }

    private List<(string Name, Func<Stream> Open)> Sources(ParseResult call)
    {
        var sources = new List<(string, Func<Stream>)>();
        foreach (string text in call.GetValue(terms) ?? [])
        {
            sources.Add(("<term>", () => new MemoryStream(TextDecoding.Utf8.GetBytes(text))));
        }

        foreach (string path in call.GetValue(inputs) ?? [])
        {
            sources.Add(path == "-" ? ("<stdin>", () => Terminal.Input) : (path, () => Open(path)));
        }

        return sources.Count > 0 ? sources : [("<stdin>", () => Terminal.Input)];
    }

    private FileStream Open(string path)
    {
        try
        {
            return File.OpenRead(Path.Combine(Terminal.Directory, path));
        }
        catch (Exception fault) when (DiskLoader.IsFileFault(fault))
        {
            throw new FaultException(Report.Error($"{path}(1,1)", Problem.UnreadableFile, DiskLoader.Reason(fault)));
        }
    }
}
