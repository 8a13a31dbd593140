using TermKit.Compiler.Model;
using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;

namespace TermKit.Tool.Editing.Typing;

// The tokens outside C#.
internal sealed partial class Surroundings
{
    private bool isPhylum;

    private bool IsAtTop => Innermost is null;

    private bool IsAfterPhylumName => selector is null && at == start + 1 && tokens[start].Kind == CodeTokenKind.Name;

    private void Follow()
    {
        if (tokens[at].Is(";"))
        {
            StartDeclaration(at + 1);
        }
        else if (selector is not null && tokens[at].Text is "@Reduction" or "Reduction" && IsAtTop)
        {
            StartCode(';', isAction: true);
        }
        else if (Take("%{"))
        {
            StartCode('%', isStatements: true);
        }
        else if (tokens[at].Nesting > 0)
        {
            Enter(tokens[at].Text[0]);
        }
        else if (tokens[at].Nesting < 0)
        {
            Leave();
        }
        else if (tokens[at].Kind == CodeTokenKind.Name)
        {
            FollowName(tokens[at].Text);
        }
        else if (tokens[at].Text is "," or "~" && !IsAtTop)
        {
            Innermost!.Given.Add(Innermost.Index++);
        }
        else if (IsAtTop || Region is Region.RewriteView or Region.UnparseView or Region.Items)
        {
            FollowSymbol();
        }
    }

    private void Enter(char opener)
    {
        string? before = Word(at - 1);
        if (
            opener == '{'
            && IsAtTop
            && Directive is "rewrite" or "unparse" or "precedence" or "for" or "For"
            && before is not ("in" or ",")
        )
        {
            Open.Push(new Bracket(opener, Region) { Block = Directive });
            StartDeclaration(at + 1);
        }
        else if (opener == '{' && IsAtTop && (Directive is "rview" or "uview" or "function" || IsAfterPhylumName))
        {
            Open.Push(new Bracket(opener, Region));
            Region = Region.Mark;
        }
        else if (opener == '{' && before != "$")
        {
            StartCode(
                opener,
                isStatements: selector is not null || Region is Region.Items or Region.Nothing,
                isAction: true
            );
        }
        else if (
            opener == '('
            && (
                before is "provided" or "volatile"
                || (selector is not null && before == ":")
                || (Region == Region.Items && before == "text")
            )
        )
        {
            StartCode(opener);
        }
        else if (opener == '[' && IsAtTop && Region == Region.Nothing && before is "->" or "]" or ",")
        {
            Open.Push(new Bracket('<', Region));
            Region = Region.UnparseView;
        }
        else
        {
            EnterFields(opener);
        }
    }

    private void EnterFields(char opener)
    {
        object? callee =
            opener == '(' && at > start && tokens[at - 1].Kind == CodeTokenKind.Name ? CalleeAt(at - 1) : null;
        var bracket = new Bracket(opener, Region)
        {
            Callee = callee,
            Whole =
                callee is null && (opener == '[' || tokens[Math.Max(0, at - 1)].Kind != CodeTokenKind.Name)
                    ? Expected
                    : null,
        };
        if (IsAtTop && Region is Region.Pattern or Region.Tree && result is null)
        {
            Root = callee as Operator;
            result = (callee as Function)?.Result ?? (Root is null ? null : new Slot(Root.Phylum));
        }

        // The variable of "x=Op(" is known to be that operator.
        if (
            callee is Operator op
            && Word(at - 2) == "="
            && Region == Region.Pattern
            && Locals.ContainsKey(Word(at - 3) ?? "")
        )
        {
            Locals[Word(at - 3)!] = new Local(new Slot(op.Phylum), op);
        }

        Region =
            isPhylum || Directive == "function" ? Region.Type
            : Region == Region.Items && callee is Function ? Region.Term
            : Region;
        Open.Push(isPhylum || Directive == "function" ? new Bracket(opener, bracket.Outer) : bracket);
    }

    private object? CalleeAt(int index)
    {
        var name = new Name(tokens[index].Text, tokens[index].Span);
        return spec.CalleesNamed(name, Expected).FirstOrDefault() ?? spec.HeadNamed(name);
    }

    private void Leave()
    {
        if (Open.TryPop(out Bracket? closed) && closed.Block is not null)
        {
            StartDeclaration(at + 1);
        }
        else if (closed is not null)
        {
            Region = closed.Outer;
            if (Region == Region.Tree && closed.Callee is Operator op && at + 1 < tokens.Count && IsBinding(at + 1))
            {
                Locals[tokens[++at].Text] = new Local(new Slot(op.Phylum), op);
            }
        }
    }

    private bool IsBinding(int index) =>
        index < tokens.Count && tokens[index] is { Kind: CodeTokenKind.Name, Text: not ("provided" or "Prologue") };

    private void FollowName(string name)
    {
        ReadOnlySpan<char> after = text.Source.Text.AsSpan(tokens[at].Span.End).TrimStart(' ');
        if (Directive is not null && at == (Word(start) is "%" ? start + 1 : start))
        {
            Region = RegionAfter(Directive);
        }
        else if (Region is Region.Pattern or Region.Term && name is "where" or "provided" && IsAtTop)
        {
            (Region, outermost) = (Region.Pattern, null);
        }
        else if (after is [':', not '=', ..] && Innermost?.Signature is { } owner)
        {
            Innermost.Index = owner.Fields.ToList().FindIndex(field => field.Name == name);
        }
        else if (
            Region == Region.Pattern
            && after is not ['(' or '.', ..]
            && name != "_"
            && (Word(at - 1) != "." || Word(at - 2) == ".")
        )
        {
            bool isSegment = Word(at - 1) == ".";
            Locals.TryAdd(name, new Local(isSegment ? Innermost?.Whole : Expected));
        }
        else if (Region == Region.Tree && after is not ['(', ..] && name != "provided")
        {
            Nonterminal? goal = selector!.Nonterminals.Find(each => each.Name == name);
            Slot? slot = Expected ?? (goal?.Phyla.Count == 1 ? new Slot(goal.Phyla.Single()) : null);
            if (IsBinding(at + 1) || IsAtTop)
            {
                string variable = IsBinding(at + 1) ? tokens[++at].Text : name;
                Locals.TryAdd(variable, new Local(slot, Goal: goal, IsMany: Word(at + 1) is "*" or "+"));
            }
        }
        else if ((Directive, name) is ("Complete", "except") or ("for" or "For", "in"))
        {
            Region = Region.Operator;
        }
        else if (isPhylum && name == "list")
        {
            Region = Region.Type;
        }
    }

    private static Region RegionAfter(string directive) =>
        directive switch
        {
            "rewrite" => Region.RewriteView,
            "unparse" or "precedence" => Region.UnparseView,
            "constant" => Region.Operator,
            "attr" => Region.Type,
            "Start" or "Memoize" or "Share" or "Complete" or "ReturnType" => Region.Nonterminal,
            "import" or "Import" => Region.Import,
            _ => Region.Nothing,
        };

    private void FollowSymbol()
    {
        bool isRule = Directive is null && !isPhylum;
        bool isArrow = Take("=>");
        if (isArrow && (selector is not null || !isRule))
        {
            StartCode(';', isAction: true);
        }
        else if (isArrow)
        {
            (Region, outermost) = (Region.Term, result);
        }
        else if (selector is not null)
        {
            Region = tokens[at].Text switch
            {
                "=" => isRule ? Region.Tree : Region.Nothing,
                ":" => Directive == "Complete" ? Region.Type : Region.Nothing,
                _ => Region,
            };
        }
        else if (Take(":="))
        {
            (Region, outermost) = (Region.Term, null);
        }
        else if (Region is Region.Pattern or Region.Term && outermost is null && Take("->"))
        {
            (Region, outermost) = (
                Block == "rewrite" ? Region.Term
                : Block == "unparse" ? Region.Items
                : Region.Nothing,
                result
            );
        }
        else
        {
            FollowPunctuation(isRule);
        }
    }

    private void FollowPunctuation(bool isRule)
    {
        isPhylum |= isRule && Region == Region.Pattern && tokens[at].Is(":");
        Region = (tokens[at].Text, Region) switch
        {
            ("<", Region.Nothing) when isRule => Region.RewriteView,
            (">", Region.Term) => Region.Nothing,
            (":", Region.RewriteView) => Region.Term,
            (":", Region.UnparseView) => Region.Items,
            (":", Region.Pattern) => Region.Nothing,
            (":", Region.Nothing) when Directive == "function" => Region.Type,
            (":", Region.Nothing) when Directive is "rview" or "uview" => Directive == "rview"
                ? Region.RewriteView
                : Region.UnparseView,
            ("=", Region.Nothing) when Directive == "pattern" => Region.Pattern,
            _ => Region,
        };
    }
}
