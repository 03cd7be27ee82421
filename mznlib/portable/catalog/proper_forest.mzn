include "catalog/support/arcs.mzn";
include "catalog/support/components.mzn";

/** @group catalog.graphs
  \a neighbours describes an undirected graph of \a trees trees, each with two or more nodes.

  Edge cases: Each arc needs its reverse. It is false when a set holds its own index, or a value that is not an index.
  The number of nodes may be odd: the catalog's restrictions forbid that, but its purpose does not.

  Words: spanning forest, spanning tree, no isolated node, acyclic network, radial network, network design

  Example: proper_forest(2, [{4}, {3, 5}, {2}, {1}, {2, 6}, {5}])
*/
predicate proper_forest(var int: trees, array[int] of var set of $$A: neighbours) =
  catalog_sets_within(neighbours, index_set(neighbours)) /\
  let { array[int, int] of var bool: arc = catalog_arcs(neighbours) } in
  catalog_simple_graph(arc) /\ forall(degree in catalog_out_degrees(arc))(degree > 0) /\
  trees = catalog_component_count(arc) /\ sum(catalog_out_degrees(arc)) = 2 * (length(neighbours) - trees);

test proper_forest(int: trees, array[int] of set of $$A: neighbours) =
  catalog_sets_within(neighbours, index_set(neighbours)) /\
  let { array[int, int] of bool: arc = catalog_arcs(neighbours) } in
  catalog_simple_graph(arc) /\ forall(degree in catalog_out_degrees(arc))(degree > 0) /\
  trees = catalog_component_count(arc) /\ sum(catalog_out_degrees(arc)) = 2 * (length(neighbours) - trees);

/** @group catalog.graphs
  Returns the \a trees for which proper_forest holds, and is undefined where there is none.
*/
function var int: proper_forest(array[int] of var set of $$A: neighbours) =
  let {
    var 0..length(neighbours): trees = catalog_component_count(catalog_arcs(neighbours));
    constraint trees <= length(neighbours) div 2 /\ proper_forest(trees, neighbours);
  } in trees;

function int: proper_forest(array[int] of set of $$A: neighbours) =
  let {
    int: trees = catalog_component_count(catalog_arcs(neighbours));
    constraint trees <= length(neighbours) div 2 /\ proper_forest(trees, neighbours);
  } in trees;
