using TermKit.Compiler.Model;
using TermKit.Compiler.Planning;
using TermKit.CSharp.Writing;

namespace TermKit.CSharp.Rules;

/// <summary>
/// Writes the parts of a right-hand side that C# works out. Their arguments are built as written, not rewritten.
/// </summary>
internal sealed class HostTemplate(SourceFile file, View view, CodeScope scope) : Template(file)
{
    /// <summary>The names that the user's C# is given, and that must therefore not be drafts.</summary>
    public static IEnumerable<string> NamesSeenByHost(Term term, bool isInHost = false) =>
        term switch
        {
            Term.Use use => isInHost ? [use.Variable.Name] : [],
            Term.Host host => host.Code.Names,
            _ => PartsOf(term)
                .SelectMany(part => NamesSeenByHost(part, isInHost || term is not (Term.Construct or Term.Array))),
        };

    public string Write(Term term) =>
        term switch
        {
            Term.Use use => CodeScope.LocalFor(use.Variable.Name),
            Term.Constant constant => Literal(constant.Value, constant.Type),
            Term.Construct construct => Factory(construct.Operator, construct.Fields.Select(Write)),
            Term.Array array => $"{(array.Slot is null ? "" : $"({TypeOf(array.Slot)})")}"
                + $"[{Commas(array.Elements.Select(each => (each.IsSpread ? ".. " : "") + Write(each.Term)))}]",
            Term.Host host => host.Code.Tokens.Count == 1 ? Embed(host.Code, scope) : $"({Embed(host.Code, scope)})",
            Term.Concat concat => $"rt::Kimwitu.concat({Write(concat.First)}, {Write(concat.Second)})",
            Term.Rewrite rewrite => $"_r.Rewrite({Write(rewrite.Target)}, {ViewOf(rewrite.View ?? view)})",
            _ => WriteCall((Term.Call)term),
        };

    private static IEnumerable<Term> PartsOf(Term term) =>
        term switch
        {
            Term.Construct construct => construct.Fields,
            Term.Array array => array.Elements.Select(each => each.Term),
            Term.Call call => (call.Arguments ?? []).Prepend(call.Target).OfType<Term>(),
            Term.Concat concat => [concat.First, concat.Second],
            Term.Rewrite rewrite => [rewrite.Target],
            _ => [],
        };

    private Member MemberOf(Term? term) =>
        term switch
        {
            Term.Use use => Member.Of(use.Variable),
            Term.Call { IsArrow: true, Arguments: null } call => MemberOf(call.Target).Then(call.Member.Text, Names),
            _ => Member.Unknown,
        };

    private string WriteCall(Term.Call call)
    {
        string name = call.Member.Text;
        string target = call.Target is null ? "" : Write(call.Target) + ".";
        if (call is { IsArrow: true, Arguments: [] } && CodeTranslator.PropertyFor(name) is { } property)
        {
            return target + File.Locate(call.Member.Span, property);
        }

        if (call is { IsArrow: true, Arguments: null })
        {
            return MemberOf(call).Name is [_, ..] field ? target + File.Locate(call.Member.Span, field) : target[..^1];
        }

        string member = call.IsArrow ? CodeTranslator.MethodFor(name) : Identifiers.Escape(name);
        return target
            + File.Locate(call.Member.Span, member)
            + (call.Arguments is null ? "" : $"({Commas(call.Arguments.Select(Write))})");
    }
}
