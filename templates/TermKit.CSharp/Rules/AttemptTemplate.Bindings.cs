using TermKit.Compiler.Model;
using TermKit.CSharp.Writing;

namespace TermKit.CSharp.Rules;

internal abstract partial class AttemptTemplate
{
    /// <summary>
    /// How far one rule has been matched: the blocks that are open, the tests that wait for the next <c>if</c>, and the
    /// variables, each of which is declared when it is first needed.
    /// </summary>
    protected sealed class Bindings(AttemptTemplate owner, Case rule, bool needsBlock)
    {
        private readonly Dictionary<string, (Func<string> Value, Slot Slot, string? Count)> places = [];
        private readonly HashSet<string> wholes = [];
        private readonly HashSet<string> declared = [];
        private readonly HashSet<string> exposed = [];
        private readonly List<string> tests = [];

        /// <summary>For each open block: whether it is a loop, and whether the loop around it ends after it.</summary>
        private readonly List<(bool IsLoop, bool EndsLoop)> blocks = [];

        /// <summary>Whether nothing since the last loop can fail, so that it never takes a second round.</summary>
        private bool isLoopIdle;

        public Case Rule => rule;

        public bool IsWhole(Variable variable) => wholes.Contains(variable.Name);

        /// <summary>Gives a name its value, or requires that the value equals the one that it has.</summary>
        /// <remarks>A segment of a list has a count, so that it is built only if that fits.</remarks>
        public void Bind(string name, Func<string> value, Slot slot, bool isWhole = false, string? count = null)
        {
            if (isWhole)
            {
                wholes.Add(name);
            }

            if (!places.TryAdd(name, (value, slot, count)))
            {
                (Func<string> first, Slot known, string? firstCount) = places[name];
                if ((count ?? firstCount) is not null && slot == known)
                {
                    Require($"{firstCount ?? $"{first()}.Count"} == {count ?? $"{value()}.Count"}");
                }

                Require(owner.AreEqual(first(), value(), slot.Type == Atom.Host ? known : slot));
            }
        }

        public void Require(string test)
        {
            tests.Add(test);
            isLoopIdle = false;
        }

        /// <summary>Writes the tests that wait, so that statements can follow.</summary>
        public void Flush()
        {
            if (tests.Count > 0 || (blocks is [] && needsBlock))
            {
                owner.File.Open(
                    tests is [] ? null : $"if ({string.Join(tests.Count > 4 ? "\n    && " : " && ", tests)})"
                );
                tests.Clear();
                blocks.Add(default);
            }
        }

        public void Open(string heading, bool isLoop = false, bool endsLoop = false)
        {
            if (tests.Count > 0)
            {
                Flush();
            }

            // One loop ends soon enough, but loops within loops must see the token.
            if (isLoop && blocks.Exists(block => block.IsLoop))
            {
                owner.File.Write("rt::CallContext.Poll();");
            }

            if (endsLoop && isLoopIdle)
            {
                owner.File.Silence(Unreachable);
            }

            owner.File.Open(heading);
            blocks.Add((isLoop, endsLoop));
            isLoopIdle = isLoop;
        }

        public void Close()
        {
            if (isLoopIdle)
            {
                owner.File.Silence(Unreachable);
            }

            foreach ((_, bool endsLoop) in Enumerable.Reverse(blocks))
            {
                owner.File.Close(endsLoop ? "}\nbreak;" : "}");
            }

            blocks.Clear();
        }

        /// <summary>Declares those of some names that are variables by now, for the user's C#.</summary>
        public void Expose(IEnumerable<string> names)
        {
            foreach (string name in names.Order(StringComparer.Ordinal))
            {
                if (places.ContainsKey(name))
                {
                    Declare(rule.Variables[name], isExposed: !wholes.Contains(name));
                }
                else if (name == View.Current && owner.CurrentView is { HasState: false } view && declared.Add(name))
                {
                    owner.File.Write($"var {View.Current} = {owner.ViewOf(view)};");
                }
            }
        }

        /// <summary>The local of a variable.</summary>
        public string Declare(Variable variable, bool isExposed = false)
        {
            (string name, Slot slot, Operator? op) = rule.Variables[variable.Name];
            string local = CodeScope.LocalFor(name);
            bool mustExpose = isExposed && exposed.Add(name);
            if (declared.Add(name))
            {
                string type = op is null ? owner.TypeOf(slot) : owner.ClassOf(op);
                bool needsCast = !wholes.Contains(name) && (op is not null || places[name].Slot != slot);
                string value = (needsCast ? $"({type})" : "") + places[name].Value();
                owner.File.Write($"{type} {local} = {(mustExpose ? owner.Exposed(value, slot) : value)};");
            }
            else if (mustExpose && owner.Exposed(local, slot) != local)
            {
                owner.File.Write($"{local} = {owner.Exposed(local, slot)};");
            }

            return local;
        }
    }
}
