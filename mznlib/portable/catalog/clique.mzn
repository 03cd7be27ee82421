include "catalog/support/arcs.mzn";

/** @group catalog.graphs
  The arcs of \a succ join each two of some \a size nodes in both directions, and there is no other arc.

  Edge cases: The members are the nodes that have an arc, so \a size is 0 when there is none, and never 1. It is false
  when a set holds its own index, or a value that is not an index. To find a clique in a given graph, make each set a
  subset of that node's neighbours.

  Words: complete subgraph, maximum clique, mutually compatible, everyone knows everyone, fully connected group

  Example: clique(3, [{2, 4}, {1, 4}, {}, {1, 2}])
*/
predicate clique(var int: size, array[int] of var set of $$A: succ) = catalog_clique_holds(size, succ);

test clique(int: size, array[int] of set of $$A: succ) = catalog_clique_holds(size, succ);

/** @group catalog.graphs
  Returns the \a size for which clique holds, and is undefined when the arcs are not those of a clique.
*/
function var int: clique(array[int] of var set of $$A: succ) =
  let { var int: size = catalog_busy_nodes(succ); constraint clique(size, succ) } in size;

function int: clique(array[int] of set of $$A: succ) =
  let { int: size = catalog_busy_nodes(succ); constraint clique(size, succ) } in size;

predicate catalog_clique_holds(var int: size, array[int] of var set of int: succ) =
  catalog_sets_within(succ, index_set(succ)) /\ size = catalog_busy_nodes(succ) /\
  let {
    array[int, int] of var bool: arc = catalog_arcs(succ);
    array[int] of var bool: member = [card(heads) > 0 | heads in succ];
  } in
  catalog_simple_graph(arc) /\ forall(i, j in index_set(member) where i < j)(arc[i, j] <-> member[i] /\ member[j]) /\
  % Implied: it rules out a node with too few possible neighbours.
  forall(heads in succ)(card(heads) > 0 -> card(heads) = size - 1);

test catalog_clique_holds(int: size, array[int] of set of int: succ) =
  catalog_sets_within(succ, index_set(succ)) /\ size = catalog_busy_nodes(succ) /\
  let {
    array[int, int] of bool: arc = catalog_arcs(succ);
    array[int] of bool: member = [card(heads) > 0 | heads in succ];
  } in
  catalog_simple_graph(arc) /\ forall(i, j in index_set(member) where i < j)(arc[i, j] <-> member[i] /\ member[j]) /\
  forall(heads in succ)(card(heads) > 0 -> card(heads) = size - 1);

function var int: catalog_busy_nodes(array[int] of var set of int: succ) :: promise_total =
  sum(heads in succ)(card(heads) > 0);

function int: catalog_busy_nodes(array[int] of set of int: succ) = sum(heads in succ)(card(heads) > 0);
