using TermKit.Compiler.Model;
using TermKit.Compiler.Planning;
using TermKit.Compiler.Syntax;
using TermKit.CSharp.Writing;

namespace TermKit.CSharp.Rules;

/// <summary>Writes the class <c>Views</c>, and the classes of the views with state.</summary>
internal sealed class ViewsTemplate(SourceFile file) : Template(file)
{
    public void Write()
    {
        File.Member(
            "/// <summary>The rewrite views and the unparse views.</summary>\n"
                + $"{File.Access} static partial class {Names.Views}",
            () =>
                Spec.Views.ForEach(view =>
                    File.Paragraph(
                        view.IsRewrite ? RewriteProperty(view) : UnparseProperty(view)
                    )
                )
        );
        foreach (View view in Spec.Views.Where(view => view.HasState))
        {
            File.Paragraph(
                $$"""
                /// <summary>The unparse view <c>{{view.Name}}</c>. Its state goes in your part of this class.</summary>
                {{File.Access}} partial class {{Names.ClassOf(view)}} : tk::UnparseView
                {
                    private static readonly rt::UnparseRules __rules =
                        {{Rules(view)}};

                    /// <inheritdoc/>
                    protected override rt::UnparseRules __Rules => __rules;
                }
                """
            );
        }
    }

    private string Entry(View view, string name) => $"ns::{Names.Factories}.{Names.Of(view)}_{name}";

    private string RewriteProperty(View view)
    {
        string rules =
            view.Saturates && view.Cases.Count == 0 ? "static () => new([], [], []), static () => []"
            : view.Cases.Count == 0 ? "static (_, term) => term, static () => []"
            : $"{Entry(view, view.Saturates ? "equalities" : "step")}, {Entry(view, "rules")}";
        string depth = view.Strategy is Marks.Outermost or Marks.Once ? Entry(view, "depth") : "null";
        string strategy =
            view.Strategy is Marks.None or Marks.Saturate || view.Cases.Count == 0
                ? ""
                : $",\n    rt::Strategy.{view.Strategy}, {depth}";
        return $$"""
            /// <summary>The rewrite view <c>{{view.Name}}</c>.</summary>
            public static tk::RewriteView {{Names.Of(view)}} { get; } = rt::{{(
                view.Saturates ? "Equalities" : "Rewriter"
            )}}.View(
                _Schema._all, "{{view.Name}}", isVolatile: {{Bool(view.IsVolatile)}}, {{rules}}{{strategy}});
            """;
    }

    // Activator, since "new" would not compile once the user's part has only constructors with parameters.
    private string UnparseProperty(View view) =>
        view.HasState
            ? $"""
                /// <summary>A new instance of the unparse view <c>{view.Name}</c>.</summary>
                public static {Names.ClassOf(view)} {Names.Of(view)} => sys::Activator.CreateInstance<{Names.ClassOf(
                    view
                )}>();
                """
            : $$"""
                /// <summary>The unparse view <c>{{view.Name}}</c>.</summary>
                public static tk::UnparseView {{Names.Of(view)}} { get; } =
                    {{Rules(view)}};
                """;

    private string Rules(View view)
    {
        string unparser =
            view.Cases.Count == 0
                ? "static (printer, term, view, _, _) => printer.Fields(term, view)"
                : Entry(view, "print");
        string arguments = Commas(["_Schema._all", Quote(view.Name), unparser, .. Spec.Languages.Select(Quote)]);
        return $"new rt::UnparseRules({arguments})";
    }
}
