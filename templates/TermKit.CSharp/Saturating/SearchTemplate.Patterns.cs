using TermKit.Compiler.Model;

namespace TermKit.CSharp.Saturating;

// Matches patterns across classes, and spells out what they have matched as terms.
internal sealed partial class SearchTemplate
{
    /// <summary>The places that have each name. The first gives its class.</summary>
    private readonly Dictionary<string, List<Place>> places = [];

    /// <summary>The tests of which one holds if the rule has not had this match before.</summary>
    private readonly List<string> news = [];
    private readonly HashSet<Place> beingSpelt = [];
    private int loopsToCome;

    private Place MatchRoot()
    {
        string root = NewLocal("c");
        Operator? op = rule.Pattern.Operator;
        bindings.Open(
            $"foreach (int {root} in _s.Classes{(op is null ? $"<{ClassOf(rule.Phylum)}>()" : $"({view.KindOf(op)})")})"
        );
        news.AddRange(op is null ? [$"_s.HasNewNode({root})"] : []);
        return Match(rule.Pattern, root);
    }

    private Place Match(Pattern pattern, string id) =>
        Match(new Place(pattern, id) { Elements = pattern.Slot.IsArray ? $"_s.Elements({id})" : null });

    private Place Match(Place place)
    {
        Pattern pattern = place.Pattern;
        if (pattern.Operator is { } op)
        {
            string node = OpenNodes(place.Id, op, --loopsToCome == 0 && seen.Count == 0);
            place.Parts = [.. pattern.Parts.Select((part, i) => (Match(part, $"{node}[{i}]"), false))];
        }
        else if (pattern.Head == Head.Null)
        {
            bindings.Require($"{place.Id} == rt::Search.Null");
        }
        else if (pattern.Head is Head.Literal)
        {
            bindings.Require(Same(Smallest(place), Literal(pattern.Head, pattern.Slot), pattern.Slot));
        }
        else if (pattern is { Sequence: { } items, Slot.Phylum: { } list })
        {
            place.Parts = MatchList(items, place.Id, list);
        }
        else if (pattern is not { Head: null, Sequence: null })
        {
            MatchArray(place);
        }

        foreach (var name in pattern.Names)
        {
            Bind(name.Text, place);
        }

        return place;
    }

    /// <summary>If no outer node is new, only the new nodes of the last loop can make a new match.</summary>
    private string OpenNodes(string @class, Operator op, bool isLast = false)
    {
        string node = NewLocal("n");
        string onlyNew = !isLast
            ? ""
            : $", onlyNew: {(news is [] ? "true" : string.Join(" && ", news.Select(test => $"!{test}")))}";
        bindings.Open($"foreach (rt::Row {node} in _s.Nodes({@class}, {view.KindOf(op)}{onlyNew}))");
        news.Add($"{node}.IsNew");
        return node;
    }

    private void Bind(string name, Place place)
    {
        if (places.TryGetValue(name, out List<Place>? earlier))
        {
            bindings.Require(AreSame(earlier[0], place));
            earlier.Add(place);
        }
        else
        {
            places[name] = [place];
            bindings.Bind(name, () => TermOf(place), place.Pattern.Slot);
        }
    }

    private string AreSame(Place first, Place second) =>
        (first.Elements, second.Elements) switch
        {
            (null, null) => $"{first.Id} == {second.Id}",
            ({ } left, { } right) => $"sys::MemoryExtensions.SequenceEqual<int>({left}, {right})",
            (null, { } front) => $"_s.HasList({first.Id}, {CellsOf(second.Pattern.Slot.Phylum!)}, {front})",
            _ => AreSame(second, first),
        };

    private string CellsOf(Phylum list) => $"{view.KindOf(list.Nil)}, {view.KindOf(list.Cons)}";

    private void MatchArray(Place array)
    {
        bindings.Flush();
        string elements = Local("var", array.Elements!);
        array.Parts = [];
        MatchArray(
            array.Pattern.Sequence ?? ItemsOf(array.Pattern),
            elements,
            $"{elements}.Length",
            bindings,
            MatchItem
        );

        void MatchItem(Pattern item, string part, bool isSegment) =>
            array.Parts.Add(
                (
                    isSegment
                        ? Match(new Place(item, $"_s.Pack({part})") { Elements = part, Source = array.Source })
                        : Match(item, part),
                    isSegment
                )
            );
    }

    /// <summary>The cells that a segment passes have no loop of their own to say that they are new.</summary>
    private List<(Place, bool)> MatchList(
        IReadOnlyList<(Pattern Pattern, bool IsSegment)> items,
        string rest,
        Phylum list
    )
    {
        isRepeated = true;
        List<(Place, bool)> parts = [];
        foreach ((int i, (Pattern item, bool isSegment)) in items.Index())
        {
            if (!isSegment)
            {
                string cell = OpenNodes(rest, list.Cons);
                parts.Add((Match(item, $"{cell}[0]"), false));
                rest = $"{cell}[1]";
            }
            else if (i < items.Count - 1)
            {
                (string front, string tail) = (NewLocal("f"), NewLocal("c"));
                bool isFree = IsNeeded(item) && rule.IsNewName(item) && rule.Pattern.All().Contains(item);
                string splits = isFree
                    ? $"FreeSplits({rest}, {view.KindOf(list.Cons)})"
                    : $"Splits({rest}, {view.KindOf(list.Cons)}, needsFront: {Bool(IsNeeded(item))})";
                bindings.Open($"foreach (var ({front}, {tail}) in _s.{splits})");
                parts.Add((MatchFront(item, $"{front}.ToArray()", list), true));
                rest = tail;
            }
            else
            {
                return [.. parts, (Match(item, rest), true)];
            }
        }

        OpenNodes(rest, list.Nil);
        return parts;
    }

    private bool IsNeeded(Pattern segment) =>
        !rule.IsNewName(segment)
        || segment.Names.Any(name =>
            seen.Contains(name.Text) || rule.Terms.Any(term => (term as Term.Use)?.Variable.Name == name.Text)
        );

    private Place MatchFront(Pattern segment, string elements, Phylum list)
    {
        string id = $"_s.List({CellsOf(list)}, {elements})";
        if (segment is { Head: null, Sequence: null })
        {
            string term = WriterFor(rule).ListOf(list, $"[.. _s.GetAll<{TypeOf(list.Element!)}>({elements})]");
            return Match(new Place(segment, id) { Term = term, Elements = elements });
        }

        id = Local("int", id);
        bindings.Require($"_s.IsKnown({id})");
        return Match(segment, id);
    }

    private string Smallest(Place place) =>
        place.Pattern.Slot is { IsArray: true } slot
            ? $"_s.GetAll<{TypeOf(slot.Single)}>({place.Elements})"
            : Present($"_s.Get<{TypeOf(place.Pattern.Slot)}>({place.Id})", place.Pattern.Slot);

    /// <summary>
    /// The matched nodes over smallest terms. Where one place of a name has nodes, all its places get those.
    /// </summary>
    /// <param name="place">What was matched.</param>
    /// <param name="onSmallest">Is told of each class whose smallest term goes in.</param>
    private string TermOf(Place place, Action<string>? onSmallest = null)
    {
        Place spelt =
            place.Parts is not null ? place
            : place.Pattern.Names.SelectMany(name => places[name.Text]).FirstOrDefault(IsSpeltOut) ?? place;
        if (spelt.Parts is null)
        {
            if (spelt is { Term: null, Pattern.Slot.Type: Phylum })
            {
                onSmallest?.Invoke(spelt.Source);
            }

            return spelt.Term ?? Smallest(spelt);
        }

        beingSpelt.Add(spelt);
        List<string> parts = spelt.Parts.ConvertAll(part =>
            (part.IsSegment ? ".. " : "") + TermOf(part.Place, onSmallest)
        );
        beingSpelt.Remove(spelt);
        return spelt.Pattern.Operator is { } op ? Factory(op, parts)
            : spelt.Pattern.Slot.Phylum is { } list ? WriterFor(rule).ListOf(list, $"[{Commas(parts)}]")
            : $"({TypeOf(spelt.Pattern.Slot)})[{Commas(parts)}]";
    }

    // A class may contain itself, and a term cannot.
    private bool IsSpeltOut(Place place) => place.Parts is not null && !beingSpelt.Contains(place);
}
