using System.Globalization;
using TermKit.Text;

namespace TermKit.Formats;

/// <summary>Writes a Kimwitu++ structure file. Its header needs counts, so the term is walked twice.</summary>
internal sealed class CsgioWriter
{
    private readonly Dictionary<(string Name, int Arity, bool IsAtom), int> operators = [];
    private readonly Dictionary<TermNode, int> terms = new(NodeIdentity.Comparer);
    private readonly Dictionary<(string Operator, string Text), int> atoms = [];
    private TextWriter writer = TextWriter.Null;
    private int nodeCount;
    private int stringCount;

    public static void Write(TermNode root, TextWriter writer)
    {
        var file = new CsgioWriter();
        file.WriteBody(root, TextWriter.Null);
        writer.Write($"{Csgio.Magic}\n$operators \n");
        foreach ((string name, int arity, bool isAtom) in file.operators.OrderBy(op => op.Value).Select(op => op.Key))
        {
            writer.Write($"{name} {arity} 0 {(isAtom ? 1 : 0)}\n");
        }

        writer.Write($"$object \n{file.nodeCount} {file.stringCount}\n");
        file.WriteBody(root, writer);
    }

    private void WriteBody(TermNode root, TextWriter target)
    {
        (writer, nodeCount, stringCount) = (target, 0, 0);
        terms.Clear();
        atoms.Clear();
        var work = new Stack<(object? Value, AtomType? Atom, bool IsArray)>([(root, null, false)]);
        while (work.TryPop(out (object? Value, AtomType? Atom, bool IsArray) next))
        {
            if (next.Value is null)
            {
                writer.Write($"{Csgio.Null}\n");
            }
            else if (next is { IsArray: true, Value: Array array })
            {
                WriteOperator(Csgio.Array, array.Length, isAtom: false);
                for (int i = array.Length - 1; i >= 0; i--)
                {
                    work.Push((array.GetValue(i), next.Atom, false));
                }
            }
            else if (next.Atom is not null)
            {
                WriteAtom(Csgio.OperatorFor(next.Atom), next.Atom.Format(next.Value));
            }
            else if (next.Value is TermNode term && IsNew(terms, term))
            {
                OperatorInfo op = term.GetOperator();
                WriteOperator(op.Name, op.Arity, isAtom: false);
                for (int i = op.Arity - 1; i >= 0; i--)
                {
                    work.Push((term.FieldAt(i), op.FieldAt(i).Type.Atom, op.FieldAt(i).IsArray));
                }
            }
        }
    }

    /// <summary>Numbers a new node, or writes the distance back to one that was seen.</summary>
    private bool IsNew<T>(Dictionary<T, int> seen, T node)
        where T : notnull
    {
        if (seen.TryAdd(node, nodeCount))
        {
            return true;
        }

        for (int distance = nodeCount - seen[node]; distance > 0; distance >>= 6)
        {
            writer.Write((char)(Csgio.Zero + (distance & 63)));
        }

        writer.Write('\n');
        return false;
    }

    private void WriteOperator(string name, int arity, bool isAtom)
    {
        if (!operators.TryGetValue((name, arity, isAtom), out int number))
        {
            operators[(name, arity, isAtom)] = number = operators.Count;
        }

        writer.Write(number);
        writer.Write('\n');
        nodeCount++;
    }

    private void WriteAtom(string op, string text)
    {
        if (!IsNew(atoms, (op, text)))
        {
            return;
        }

        WriteOperator(op, 0, isAtom: true);
        if (op is Csgio.CaseString or Csgio.NoCaseString)
        {
            writer.Write(Csgio.NewString);
            stringCount++;
        }

        byte[] bytes = Wtf8.Encode(text);
        writer.Write($"{bytes.Length} ");
        foreach (byte b in bytes)
        {
            writer.Write(
                b switch
                {
                    (byte)'\\' => @"\\",
                    >= 0x20 and < 0x7F => ((char)b).ToString(),
                    _ => @"\" + b.ToString("x2", CultureInfo.InvariantCulture),
                }
            );
        }

        writer.Write('\n');
    }
}
