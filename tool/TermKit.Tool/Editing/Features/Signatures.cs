using TermKit.Tool.Editing.Projects;
using TermKit.Tool.Editing.Protocol;

namespace TermKit.Tool.Editing.Features;

/// <summary>Shows the fields or parameters of the call that the cursor is in.</summary>
internal static class Signatures
{
    public static SignatureHelp? At(Cursor at, bool asOffsets)
    {
        if (at.Probe?.Call() is var (methods, argument))
        {
            List<Signature> overloads =
            [
                .. methods.Select(each =>
                    Signature.Of(
                        each.Name,
                        each.Parameters.Select(Descriptions.HeadingOf),
                        Descriptions.DocOf(each),
                        asOffsets
                    )
                ),
            ];
            return overloads is []
                ? null
                : new(overloads, argument, Math.Max(0, overloads.FindIndex(each => each.Parameters.Count > argument)));
        }

        return at is { Probe: null, Unfinished: { Hole.Region: not null, Call: var (callee, position) } }
            ? new(
                [
                    Signature.Of(
                        Descriptions.NameOf(callee),
                        Descriptions.ParametersOf(callee),
                        Descriptions.DocOf(callee),
                        asOffsets
                    ),
                ],
                position
            )
            : null;
    }
}
