using Syntax;
using static Syntax.Terms;

namespace TermKit.Tests.Terms;

[Collection(nameof(Collector))]
public class HandleTests
{
    [Fact]
    public void All_strong_handles_share_one_count()
    {
        Resource term = Resource(1);
        using TermHandle<Resource> owner = term.ToHandle();
        using TermHandle<Resource> second = owner.Share();
        using TermHandle<Resource> third = Resource(1).ToHandle();
        Assert.Equal(3, owner.UseCount);
        Assert.Same(term, third.Term);
    }

    [Fact]
    public void The_last_disposal_releases_once_and_expires_weak_handles_for_good()
    {
        TermHandle<Resource> owner = Resource(2).ToHandle();
        WeakTermHandle<Resource> weak = owner.Weak();
        Assert.True(weak.TryLock(out TermHandle<Resource> locked));
        owner.Dispose();
        owner.Dispose();
        Assert.False(weak.IsExpired || Syntax.Resource.Releases.ContainsKey(2));

        locked.Dispose();
        using TermHandle<Resource> later = Resource(2).ToHandle();
        Assert.Equal(1, Syntax.Resource.Releases[2]);
        Assert.True(weak.IsExpired);
        Assert.False(weak.TryLock(out _));
        Assert.Throws<ObjectDisposedException>(() => owner.Term);
        Assert.Throws<ObjectDisposedException>(owner.Share);
    }

    [Fact]
    public void A_forgotten_handle_leaks_nothing()
    {
        WeakTermHandle<Resource> weak = null;
        WeakReference term = Garbage.Watch(() =>
        {
            TermHandle<Resource> forgotten = Resource(3).ToHandle();
            weak = forgotten.Weak();
            return forgotten.Term;
        });
        Garbage.Collect();
        Assert.False(term.IsAlive);
        Assert.True(weak.IsExpired);
        Assert.Equal(1, Syntax.Resource.Releases[3]);
    }
}
