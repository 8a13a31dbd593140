using TermKit.Compiler.Model;
using TermKit.Compiler.Planning;
using TermKit.CSharp.Writing;

namespace TermKit.CSharp.Rules;

/// <summary>
/// Writes the method that finds the first entry of a <c>%precedence</c> for a term, where its fields decide.
/// </summary>
internal sealed class RankTemplate(SourceFile file, View view, Operator op)
    : MatchTemplate(file, op, view.Precedence[op].Select(rank => rank.Case))
{
    protected override View CurrentView => view;

    public static string MethodOf(View view, Operator op, Names names) => $"{names.Of(view)}_rank{names.StemOf(op)}";

    /// <summary>What the method gives for an entry: its position among those for the operator.</summary>
    public static int NumberOf(Case entry, View view) =>
        view.Precedence[entry.Pattern.Operator!].TakeWhile(rank => rank.Case != entry).Count();

    public void Write() =>
        File.Member($"private static int {MethodOf(view, Operator, Names)}({ClassOf(Operator)} _term)", () =>
        {
            WriteTree();
            if (!IsExhaustive)
            {
                File.Paragraph("return -1;");
            }
        });

    protected override void WriteBody(Bindings bindings) => File.Write($"return {NumberOf(bindings.Rule, view)};");
}
