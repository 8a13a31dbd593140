using System.ComponentModel;
using System.Diagnostics;
using TermKit.CompilerServices;

namespace TermKit;

/// <summary>
/// A set of unparse rules, declared by <c>%uview</c> and found in the generated class <c>Views</c>.
/// A view with state is a generated partial class derived from this one.
/// </summary>
public abstract class UnparseView
{
    /// <summary>For generated code only: the compiled rules.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    protected abstract UnparseRules __Rules { get; }

    internal UnparseRules CompiledRules => __Rules;

    /// <summary>The name as the specification spells it.</summary>
    public override string ToString() => __Rules.Name;

    /// <summary>Prints to a writer, or, without one, to the string that is returned.</summary>
    internal string Run(TermNode term, TextWriter? writer, int width, string? language)
    {
        __Rules.Check(term, language);
        if (writer is Printer underWay)
        {
            underWay.Term(term, this);
            return "";
        }

        var printer = Printer.Start(writer, width, language);
        printer.Term(term, this);
        return printer.Finish();
    }
}
