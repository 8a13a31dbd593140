using TermKit.Compiler.Syntax;

namespace TermKit.Compiler.Model;

/// <summary>One way in which an unparse rule can run: the items that print something, in order.</summary>
/// <param name="Language">The chosen language, or null for any that the rule does not name.</param>
/// <param name="Items">The items.</param>
internal sealed record ItemRun(string? Language, List<Item> Items)
{
    // Each "if" doubles the ways. Past this many, a way that skips an item is no longer told from one that prints it.
    private const int MostWays = 64;

    public static List<ItemRun> AllOf(IReadOnlyList<Item> items) =>
        [
            .. from language in LanguagesIn(items).Distinct().Append(null)
            from way in Ways(items, language)
            select new ItemRun(language, way),
        ];

    /// <summary>Whether an item is C# such as <c>if (c)</c>, on which it depends whether the next item runs.</summary>
    public static bool Governs(Item item) => item is Item.Statements { Code.Tokens: [.., { Text: not (";" or "}") }] };

    /// <summary>Whether it prints more than one operand, which would be all that a reader sees.</summary>
    public bool HasOperator => Items is not ([] or [Item.Print or Item.Expression]);

    /// <summary>
    /// Whether an entry's operator is in it. One that picks out values says that their text has one, as that of -1 has.
    /// </summary>
    public bool IsValueOf(Rank entry) =>
        entry.IsPattern && Items is [Item.Expression or Item.Print { Operand.Slot.Type: Atom }];

    /// <summary>Whether an operand comes first. Before the operand of a prefix operator, a value is its sign.</summary>
    public bool IsOpenLeft(Associativity kind) =>
        Items is [var first, ..] && IsOperand(first, kind, Associativity.Prefix);

    public bool IsOpenRight(Associativity kind) =>
        Items is [.., var last] && IsOperand(last, kind, Associativity.Postfix);

    public bool Has(Item item) => Items.Exists(each => ReferenceEquals(each, item));

    public bool StartsWith(Item item) => ReferenceEquals(Items.FirstOrDefault(), item);

    public bool EndsWith(Item item) => ReferenceEquals(Items.LastOrDefault(), item);

    private static bool IsOperand(Item item, Associativity kind, Associativity signed) =>
        item.Printed is { Slot: not { Type: Atom } }
        || (kind != signed && (item is Item.Expression || item.Printed is not null));

    private static IEnumerable<string?> LanguagesIn(IEnumerable<Item> items) =>
        items.SelectMany(item =>
            item switch
            {
                Item.Wrapped wrapped => LanguagesIn(wrapped.Items),
                Item.InLanguage only => LanguagesIn([only.Item]).Concat(only.Languages),
                _ => [],
            }
        );

    private static List<List<Item>> Ways(IReadOnlyList<Item> items, string? language)
    {
        List<List<Item>> ways =
        [
            [],
        ];
        for (int next = 0; next < items.Count;)
        {
            List<List<Item>> choices = Governs(items[next])
                ? Branches(items, ref next, language)
                : Ways(items[next++], language);
            ways =
            [
                .. ways.SelectMany(way =>
                    choices.Take(ways.Count < MostWays ? MostWays : 1).Select(List<Item> (more) => [.. way, .. more])
                ),
            ];
        }

        return ways;
    }

    /// <summary>The ways through <c>{ if (c) } a { else if (d) } b { else } c</c>, or through a loop.</summary>
    private static List<List<Item>> Branches(IReadOnlyList<Item> items, ref int next, string? language)
    {
        List<List<Item>> choices = [];
        bool isTotal;
        do
        {
            isTotal = items[next++] is Item.Statements { Code.Tokens: [{ Text: "else" }] };
            choices.AddRange(next < items.Count ? Ways(items[next++], language) : []);
        } while (
            next < items.Count
            && Governs(items[next])
            && items[next] is Item.Statements { Code.Tokens: [{ Text: "else" }, ..] }
        );
        return isTotal ? choices : [.. choices, []];
    }

    private static List<List<Item>> Ways(Item item, string? language) =>
        item switch
        {
            Item.Wrapped { Kind: Wrapper.IfBreak or Wrapper.IfFlat } maybe => [.. Ways(maybe.Items, language), []],
            Item.Wrapped wrapped => Ways(wrapped.Items, language),
            Item.InLanguage only => only.Languages.Contains(language)
                ? Ways(only.Item, language)
                :
                [
                    [],
                ],
            Item.Text text when string.IsNullOrWhiteSpace(text.Value) =>
            [
                [],
            ],
            Item.Statements statements when !statements.Code.Names.Contains(View.Printer) =>
            [
                [],
            ],
            Item.Line or Item.ViewVariable =>
            [
                [],
            ],
            _ =>
            [
                [item],
            ],
        };
}
