include "catalog/support/arcs.mzn";

/** @group catalog.graphs
  In the graph \a succ, every arc has its reverse.

  Edge cases: Loops are free. A successor that is not an index is ignored.

  Words: undirected graph, mutual, two-way links, symmetric relation, reciprocal, adjacency

  Example: symmetric([{3}, {2, 3}, {1, 2}, {}])
*/
predicate symmetric(array[int] of var set of $$A: succ) = catalog_undirected(catalog_arcs(succ));

test symmetric(array[int] of set of $$A: succ) = catalog_undirected(catalog_arcs(succ));
