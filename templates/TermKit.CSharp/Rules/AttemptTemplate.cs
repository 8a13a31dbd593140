using TermKit.Compiler.Model;
using TermKit.CSharp.Writing;

namespace TermKit.CSharp.Rules;

/// <summary>
/// Writes what one rule asks beyond its heads: repeated names, segments and conditions. Each opens a block around the
/// rest. So to fail is to run on, into the next round of a loop or into the next rule.
/// </summary>
internal abstract partial class AttemptTemplate(SourceFile file) : Template(file)
{
    private int locals;

    /// <summary>The view that the rules run under, if they are a view's.</summary>
    protected abstract View? CurrentView { get; }

    /// <summary>Whether a condition gives the same answer each time.</summary>
    protected virtual bool IsPure => CurrentView is { IsRewrite: true, IsVolatile: false };

    protected virtual CodeScope ScopeOf(Case rule) => new() { Variables = rule.Variables };

    /// <summary>What new nodes take their kept attributes from; of several that have one, the first counts.</summary>
    protected virtual IEnumerable<string> KeptFrom => [];

    /// <summary>A test that the two places of a repeated variable hold equal values.</summary>
    protected virtual string AreEqual(string left, string right, Slot slot) => Same(left, right, slot);

    /// <summary>A value as the user's C# may see it.</summary>
    protected virtual string Exposed(string value, Slot slot) => value;

    /// <summary>A local with the value of the term of a <c>where</c>.</summary>
    protected virtual string Subject(Term term, Bindings bindings) =>
        Local(WriterFor(bindings.Rule).TypeOf(term), AsWritten(term, bindings));

    /// <summary>That value, known not to be null, as it is to be matched.</summary>
    protected virtual string Settled(string subject, Term term, Bindings bindings) => subject;

    protected string NewLocal(string stem) => $"_{stem}{++locals}";

    protected string Local(string type, string value)
    {
        string local = NewLocal("t");
        File.Write($"{type} {local} = {value};");
        return local;
    }

    /// <summary>An expression that builds a term as it is written.</summary>
    protected string AsWritten(Term term, Bindings bindings)
    {
        bindings.Expose(AsWrittenTemplate.NamesSeenByHost(term, isInHost: true));
        return WriterFor(bindings.Rule).Write(term);
    }

    protected AsWrittenTemplate WriterFor(Case rule) => new(File, CurrentView, ScopeOf(rule), NewLocal, KeptFrom);

    protected void WriteCondition(Condition condition, Bindings bindings)
    {
        if (condition is not Condition.Provided { Code: var guard })
        {
            WriteWhere((Condition.Where)condition, bindings);
            return;
        }

        // Without a variable it may be a constant, as it easily is in a loop.
        if (!guard.Names.Any(bindings.Rule.Variables.ContainsKey))
        {
            File.Silence(Unreachable);
        }

        bindings.Expose(guard.Visible);
        bindings.Open($"if ({Embed(guard, ScopeOf(bindings.Rule))})");
    }

    private void WriteWhere(Condition.Where where, Bindings bindings)
    {
        string subject = Subject(where.Term, bindings);
        if (where.Pattern.Head != Head.Null)
        {
            if (where.Term.MayBeNull)
            {
                string present = NewLocal("v");
                bindings.Require($"{subject} is {{ }} {present}");
                subject = present;
            }

            subject = Settled(subject, where.Term, bindings);
        }

        Match(where.Pattern, subject, bindings);
    }
}
