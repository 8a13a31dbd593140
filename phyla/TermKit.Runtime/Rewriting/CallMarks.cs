namespace TermKit.Rewriting;

/// <summary>
/// The terms that are known to be normal under one view, until the outermost call of <c>Rewrite</c> ends. That is as
/// long as it holds for an unshared term, whose attributes may change. Such a term points here, if it is free to.
/// </summary>
internal sealed class CallMarks(RewriteView view, CallMarks? others)
{
    private HashSet<TermNode>? rest;
    private bool isOver;

    /// <summary>The marks of a view, from a list that gets them if they are new.</summary>
    public static CallMarks Of(RewriteView view, ref CallMarks? all) => all?.Find(view) ?? (all = new(view, all));

    public bool Has(TermNode term) => term.Memo == this || rest?.Contains(term) == true;

    public void Add(TermNode term, bool isShared)
    {
        if (!isShared && term.Memo is null or CallMarks { isOver: true })
        {
            term.Memo = this;
        }
        else if (term.Memo != this)
        {
            (rest ??= new(NodeIdentity.Comparer)).Add(term);
        }
    }

    /// <summary>Ends these marks and the others in their list.</summary>
    public void End()
    {
        (isOver, rest) = (true, null);
        others?.End();
    }

    private CallMarks? Find(RewriteView wanted) => wanted == view ? this : others?.Find(wanted);
}
