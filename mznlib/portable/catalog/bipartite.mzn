include "catalog/support/arcs.mzn";
include "catalog/support/components.mzn";

/** @group catalog.graphs
  \a succ gives each node's neighbours in an undirected graph with no cycle of odd length.

  Edge cases: Each arc needs its reverse. A loop is an odd cycle. It is false when a set holds a value that is not an
  index.

  Words: two-colourable, two sides, two teams, no odd cycle, split into two groups, conflict graph

  Example: bipartite([{2, 3}, {1}, {1, 4}, {3}, {}])
*/
predicate bipartite(array[int] of var set of $$A: succ) =
  catalog_sets_within(succ, index_set(succ)) /\
  let { array[int, int] of var bool: arc = catalog_arcs(succ) } in
  catalog_simple_graph(arc) /\ if length(succ) < 3 then true else catalog_two_sided(arc) endif;

test bipartite(array[int] of set of $$A: succ) =
  catalog_sets_within(succ, index_set(succ)) /\
  let { array[int, int] of bool: arc = catalog_arcs(succ) } in
  catalog_simple_graph(arc) /\ if length(succ) < 3 then true else catalog_two_sided(arc) endif;

predicate catalog_two_sided(array[int, int] of var bool: arc) =
  if mzn_in_root_context(true) then
    let { array[index_set_1of2(arc)] of var bool: side } in
    side[1] /\
    forall(i, j in index_set(side) where i < j /\ catalog_may_hold(arc[i, j]))(arc[i, j] -> side[i] != side[j])
  else catalog_no_level_edge(arc) endif;

test catalog_two_sided(array[int, int] of bool: arc) = catalog_no_level_edge(arc);

% An odd cycle has an edge whose ends are equally far from the first node of their component.
predicate catalog_no_level_edge(array[int, int] of var bool: arc) =
  let {
    array[int, int] of var bool: back = catalog_edges(arc);
    array[int] of var int: level = catalog_levels(back, catalog_leaders(back));
  } in
  forall(i, j in index_set(level) where i < j /\ catalog_may_hold(arc[i, j]))(arc[i, j] -> level[i] != level[j]);

test catalog_no_level_edge(array[int, int] of bool: arc) =
  let {
    array[int, int] of bool: back = catalog_edges(arc);
    array[int] of int: level = catalog_levels(back, catalog_leaders(back));
  } in
  forall(i, j in index_set(level) where i < j /\ catalog_may_hold(arc[i, j]))(arc[i, j] -> level[i] != level[j]);
