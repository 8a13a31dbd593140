using TermKit.Compiler.Model;
using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;

namespace TermKit.Compiler.Planning;

// Gives each declaration its name, around those that are taken.
internal sealed partial class Names
{
    private static readonly string[] ObjectMembers =
    [
        "Equals",
        "Finalize",
        "GetHashCode",
        "GetType",
        "MemberwiseClone",
        "ReferenceEquals",
        "ToString",
    ];

    private static readonly string[] TermMembers =
    [
        .. ObjectMembers,
        "Accept",
        "CompareTo",
        "Deconstruct",
        "Descendants",
        "GetChildren",
        "GetOperator",
        "Match",
        "OnReleased",
        "Parse",
        "Pretty",
        "Print",
        "Read",
        "ReadAll",
        "Rewrite",
        "Substitute",
        "Tag",
        "ToHandle",
        "Transform",
        "TryParse",
        "With",
        "WithChildren",
        "Write",
    ];

    private static readonly string[] ListMembers =
    [
        "Append",
        "Concat",
        "Count",
        "Create",
        "Filter",
        "GetEnumerator",
        "Head",
        "IsEmpty",
        "Last",
        "Map",
        "Merge",
        "Prepend",
        "Reduce",
        "Reverse",
        "Slice",
        "Tail",
    ];

    private static void AddAll<TKey>(Dictionary<TKey, string> own, Dictionary<TKey, string> imported)
        where TKey : notnull
    {
        foreach ((TKey key, string name) in imported)
        {
            own[key] = name;
        }
    }

    private void Import(Specification spec, IReadOnlyList<Names> imported)
    {
        foreach (Names other in imported)
        {
            AddAll(names, other.names);
            AddAll(attributes, other.attributes);
            AddAll(parameters, other.parameters);
            AddAll(helpers, other.helpers);
            AddAll(keys, other.keys);
        }

        HashSet<string> taken = [];
        spec.Reached.ForEach(each => prefixes[each] = Identifiers.Claim(taken, each.Namespace.Replace('.', '_') + "_"));
    }

    /// <summary>C# would quietly prefer a member of the class, so one of the same name is an error.</summary>
    private void NameExtension(Extension extension, Specification spec)
    {
        (Phylum phylum, Operator? op, TermAttribute attribute) = extension;
        string name = Identifiers.Pascal(attribute.Name);
        if (MembersOf(phylum, op, spec).Contains(name))
        {
            diagnostics.Error(
                Problem.NameClash,
                attribute.Syntax.Name.Span,
                $"'{op?.Name ?? phylum.Name}' already has a member '{name}' in C#."
            );
        }

        attributes[(phylum, attribute)] = name;
        members.TryAdd(attribute.Name, name);
    }

    private void NameViews(List<View> views)
    {
        var properties = new Scope(this, [Views, .. ObjectMembers]);
        foreach (View view in views)
        {
            string name = Identifiers.Pascal(view.Name);
            names[view] = properties.Add(name, view.Name, view.Span);
            if (view.HasState)
            {
                parameters[view] = types.Add(name, view.Name, view.Span);
            }
        }
    }

    private void NameFunctions(IEnumerable<Function> functions, List<Operator> operators)
    {
        var methods = new Scope(this, [Factories, ResetAttributes, .. ObjectMembers]);
        foreach (
            Operator op in functions.Any() ? operators.DistinctBy(Of).Where(op => !ObjectMembers.Contains(Of(op))) : []
        )
        {
            methods.Add(Of(op), op.Name, op.Span);
        }

        foreach (Function function in functions)
        {
            names[function] = methods.Add(Identifiers.Pascal(function.Name), function.Name, function.Signature.Span);
            HashSet<string> taken = [];
            foreach (Field field in function.Parameters.OrderBy(field => field.Name is null))
            {
                string name = field.Name is null ? DefaultName(field) : Identifiers.Pascal(field.Name);
                int number = function
                    .Parameters.Where(other => other.Name is null && DefaultName(other) == name)
                    .ToList()
                    is { Count: > 1 } alike
                    ? alike.IndexOf(field) + 1
                    : 0;
                parameters[field] = Identifiers.Claim(
                    taken,
                    Identifiers.Camel(number > 0 ? $"{name}{number}" : name)
                );
                keys[field] = field.Name ?? ParameterOf(field);
            }

            foreach (Function walker in function.WithWalker.Skip(1))
            {
                names[walker] = $"{Of(function)}_through";
                foreach ((Field own, Field copy) in function.Parameters.Zip(walker.Parameters))
                {
                    parameters[copy] = parameters[own];
                }
            }
        }
    }

    private void NameSelector(Selector selector)
    {
        Code? given = selector[Setting.Class];
        string file = Path.GetFileName(selector.File.Source.FullPath);
        names[selector] = types.Add(
            given?.Text ?? Identifiers.Pascal(Path.GetFileNameWithoutExtension(file) + "Selector"),
            given?.Text ?? file,
            given?.Span ?? selector.File.Source.Start
        );
        HashSet<string> goals = [];
        selector.Nonterminals.ForEach(goal => names[goal] = Identifiers.Claim(goals, Identifiers.Pascal(goal.Name)));
    }

    private void NameMembers(Phylum phylum)
    {
        helpers[(phylum, "Tag")] = types.AddHelper(Of(phylum) + "Tag");
        helpers[(phylum, "Visitor")] = types.AddHelper(Of(phylum) + "Visitor");
        string[] reserved = phylum.Element is null ? TermMembers : [.. TermMembers, .. ListMembers];
        reserved = reserved.Contains(Of(phylum)) ? [.. reserved, Of(phylum) + "_"] : reserved;
        var shared = new Scope(this, [.. reserved, Of(phylum)]);
        NameAttributes(phylum, phylum.Attributes, shared);

        HashSet<string> cases = [];
        string[] inherited = [.. reserved, .. phylum.Attributes.Select(attribute => Of(phylum, attribute))];
        foreach (Operator op in phylum.Operators)
        {
            parameters[op] = Identifiers.Claim(cases, Identifiers.Camel(Of(op)));
            var own = new Scope(
                this,
                [.. inherited, Of(op), .. reserved.Contains(Of(op)) ? [Of(op) + "_"] : (string[])[]]
            );
            NameFields(op, own);
            NameAttributes(phylum, op.Attributes, own);
        }
    }

    // "_size" beside "size" is a habit in C++. The one with the underscore gives way, wherever it is written.
    private void NameAttributes(Phylum phylum, List<TermAttribute> declared, Scope scope)
    {
        foreach (TermAttribute attribute in declared.OrderBy(GivesWay))
        {
            string name = Identifiers.Pascal(attribute.Name);
            attributes[(phylum, attribute)] = GivesWay(attribute)
                ? scope.AddHelper(name)
                : scope.Add(name, attribute.Name, attribute.Syntax.Name.Span);
            members.TryAdd(attribute.Name, Of(phylum, attribute));
        }

        static bool GivesWay(TermAttribute attribute) => attribute.Name is ['_', ..] or [.., '_'];
    }

    private void NameFields(Operator op, Scope scope)
    {
        HashSet<string> taken = [];
        HashSet<string> takenKeys = [.. op.Fields.Select(field => field.Name).OfType<string>()];
        foreach (Field field in op.Fields.Where(field => field.Name is not null))
        {
            string name = Identifiers.Pascal(field.Name!);
            names[field] = op.Phylum.Element is null ? scope.Add(name, field.Name!, field.Span) : name;
            parameters[field] = Identifiers.Claim(taken, Identifiers.Camel(name));
            keys[field] = field.Name!;
            members.TryAdd(field.Name!, Of(field));
        }

        foreach (IGrouping<string, Field> alike in op.Fields.Where(field => field.Name is null).GroupBy(DefaultName))
        {
            foreach ((int i, Field field) in alike.Index())
            {
                string name = alike.Count() == 1 ? alike.Key : $"{alike.Key}{i + 1}";
                names[field] = scope.AddHelper(name);
                parameters[field] = Identifiers.Claim(taken, Identifiers.Camel(name));
                keys[field] = Identifiers.Claim(takenKeys, ParameterOf(field));
                members.TryAdd(Member.KimwituName(op, field), Of(field));
            }
        }
    }

    private static string DefaultName(Field field)
    {
        string single = field.Slot.Type is Phylum phylum ? Identifiers.Pascal(phylum.Name) : "Value";
        return field.Slot.IsArray ? Identifiers.Plural(single) : single;
    }

    /// <summary>
    /// The names in one C# scope. A reserved name gets an underscore; two of the user's that meet are an error.
    /// </summary>
    private sealed class Scope(Names owner, HashSet<string> reserved)
    {
        private readonly Dictionary<string, (string Spelling, Span Span)> declared = [];

        public string Add(string name, string spelling, Span span)
        {
            while (reserved.Contains(name))
            {
                name += "_";
            }

            if (!declared.TryAdd(name, (spelling, span)))
            {
                (string other, Span first) = declared[name];
                owner.diagnostics.Error(
                    Problem.NameClash,
                    span,
                    $"'{spelling}' and '{other}' at {first} would both be '{name}' in C#."
                );
            }

            return name;
        }

        /// <summary>A name that TermKit made up, which gives way to all others.</summary>
        public string AddHelper(string name)
        {
            while (declared.ContainsKey(name) || !reserved.Add(name))
            {
                name += "_";
            }

            return name;
        }
    }
}
