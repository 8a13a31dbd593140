// Unshared phyla, and stored attributes.
%namespace Syntax;

Node: Leaf(name: string) | Fork(left: Node, right: Node) | Typed(type: Kind) { int line = 1; };

Kind {uniq}: Kind(name: string) { int uses = 0; List<int> lines = []; };

Nodes: list Node;

Resource: Resource(id: int);

%rview prune;

Fork(Leaf("drop"), x) -> <prune: x>;
