using System.CommandLine;
using System.Diagnostics;
using System.Reflection;
using TermKit.Compiler.Driving;
using TermKit.Compiler.Sources;
using TermKit.Formats;
using TermKit.Text;
using TermKit.Tool.Compiling;
using TermKit.Tool.Reporting;
using TermKit.Tool.Yaml;

namespace TermKit.Tool.Commands;

/// <summary>A command that compiles a spec and then runs it on some input.</summary>
internal abstract class InputCommand : SpecCommand
{
    protected const string Yaml = "yaml";

    protected static readonly string[] Readable = ["text", "json", Yaml, "binary", "csgio"];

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
    private readonly Option<string> from = new("--from")
    {
        Description = "The input's format. Without it, all are recognised but YAML outside a .yaml or .yml file.",
    };

    protected InputCommand(string name, string description, string example, Terminal terminal)
        : base(name, description, example, terminal)
    {
        Add(terms);
        Add(inputs);
        Add(from.AcceptOnlyFromAmong(Readable));
    }

    /// <summary>Describes the input that is being worked on, for the message if that fails.</summary>
    protected Func<string>? Current { get; set; }

    /// <summary>
    /// Checks the rest of the call against the spec, and gives what to do with each input and its name.
    /// </summary>
    protected abstract Action<Stream, string> Start(ParseResult call, LoadedSpec spec);

    /// <summary>Runs after the last input.</summary>
    protected virtual void Finish() { }

    /// <summary>Refuses a wrong call before the time is spent on compiling.</summary>
    protected virtual void Validate(ParseResult call) { }

    /// <summary>A binary input has no lines.</summary>
    protected static string Locate(string source, int line, int column) =>
        line > 0 ? $"{source}({line},{column})" : source;

    protected ITermReader ReaderOf(Stream stream, string name, Expectation expectation, ParseResult call) =>
        (call.GetValue(from), Path.GetExtension(name).ToUpperInvariant()) switch
        {
            (Yaml, _) or (null, ".YAML" or ".YML") => new YamlTermReader(TextDecoding.Open(stream), expectation),
            (null, _) => TermStorage.Open(stream, expectation, format: null),
            (var format, _) => TermStorage.Open(stream, expectation, Enum.Parse<TermFormat>(format, ignoreCase: true)),
        };

    protected override int Run(ParseResult call)
    {
        Validate(call);
        var spec = LoadedSpec.Load(PathsOf(call), Terminal, SilencedBy(call));
        string source = "<spec>";
        try
        {
            Action<Stream, string> process = Start(call, spec);
            foreach ((string name, Func<Stream> open) in Sources(call))
            {
                source = name;
                using Stream stream = open();
                process(stream, name);
            }

            Finish();
            return CommandLine.Done;
        }
        catch (Exception fault) when (ReportOf(fault, source, spec.Assembly) is { } report)
        {
            throw new FaultException(report);
        }
        catch (OutOfMemoryException)
        {
            // Not in the filter above, which runs while the memory is still held.
            throw new FaultException(Report.Error(source, Problem.FailedRun, "There is not enough memory."));
        }
    }

    private Report? ReportOf(Exception fault, string source, Assembly spec)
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
                Locate(source, bad.Line, bad.Column),
                Problem.BadTerm,
                bad.Line > 0 ? bad.Cause : bad.Message
            ),
            RewriteLimitException
            or NoCoverException
            or Saturation.UnsoundRulesException
            or InsufficientMemoryException => Report.Error(source, Problem.FailedRun, fault.Message),
            IOException when inSpec is [] => null,
            _ => Report.Error(
                place ?? source,
                Problem.FailedRun,
                $"{fault.GetType().Name}: {fault.Message}{(Current is null ? "" : $"\n  The input was {Current()}.")}"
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

    private FileStream Open(string path) =>
        FaultException.Reading(path, _ => File.OpenRead(Path.Combine(Terminal.Directory, path)));
}
