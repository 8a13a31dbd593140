namespace TermKit.Tests.Harness;

/// <summary>
/// Tests that force collections. They run by themselves, since each would mark the others' large heaps too.
/// </summary>
[CollectionDefinition(nameof(Collector), DisableParallelization = true)]
public class Collector;
