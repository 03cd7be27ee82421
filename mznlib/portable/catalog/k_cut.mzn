include "catalog/support/arcs.mzn";
include "catalog/support/components.mzn";

/** @group catalog.graphs
  The graph \a succ has at least \a k connected components.

  Edge cases: The direction of an arc does not matter, and a node with no arc is a component. It is false when a set
  holds a value that is not an index.

  Restrictions: \a k is between 1 and the number of nodes.

  Words: graph partitioning, split a network, islanding, disconnect, minimum cut, separate zones, clusters

  Example: k_cut(3, [{3}, {}, {}, {5}, {4}])
*/
predicate k_cut(int: k, array[int] of var set of $$A: succ) =
  catalog_check_between("k_cut", "K", k, 1, length(succ)) /\ catalog_sets_within(succ, index_set(succ)) /\
  catalog_falls_apart(catalog_arcs(succ), k);

test k_cut(int: k, array[int] of set of $$A: succ) =
  catalog_check_between("k_cut", "K", k, 1, length(succ)) /\ catalog_sets_within(succ, index_set(succ)) /\
  catalog_falls_apart(catalog_arcs(succ), k);

% At the root, labels that no arc crosses are proof enough: no component has two nodes that are their own label.
predicate catalog_falls_apart(array[int, int] of var bool: arc, int: k) =
  if k = 1 then true
  elseif mzn_in_root_context(true) then
    let { array[index_set_1of2(arc)] of var index_set_1of2(arc): label } in
    forall(i in index_set(label))(label[i] <= i) /\ sum(i in index_set(label))(label[i] >= i) >= k /\
    forall(i, j in index_set(label) where i != j /\ catalog_may_hold(arc[i, j]))(
      arc[i, j] -> label[min(i, j)] = label[max(i, j)])
  else catalog_component_count(arc) >= k endif;

test catalog_falls_apart(array[int, int] of bool: arc, int: k) = catalog_component_count(arc) >= k;
