include "catalog/support/arcs.mzn";
include "catalog/support/distances.mzn";
include "catalog/support/pointers.mzn";

/** @group catalog.graphs
  In the graph \a succ, each node is on every path from \a source to a node in its set of \a dominated, and has a path
  to each node in its set of \a reached.

  Edge cases: Every node reaches and dominates itself, and dominates a node that \a source does not reach. As the
  catalog's purpose says, \a reached may leave out nodes that are reached, though in its example it leaves out none.
  It is false when a set of \a succ or \a reached holds a value that is not an index.

  Restrictions: The arrays have the same length. \a source and the members of \a dominated are indices of \a succ.

  Limit: Each node that dominates or may reach another takes a search of all possible arcs. That suits 100 nodes with
  a few possible arcs each, or with a few such searches, but all of them in a complete graph take a million terms.

  Words: dominators, mandatory nodes, must pass through, ordered waypoints, disjoint paths, reachability, transitive
  closure

  Example: dom_reachability(1, [{2}, {3, 4}, {4}, {}], [{}, {3, 4}, {}, {}], [{4}, {}, {3, 4}, {}])
*/
predicate dom_reachability($$A: source, array[int] of var set of $$B: succ, array[int] of set of $$C: dominated,
    array[int] of var set of $$D: reached) = catalog_dom_reachability_holds(source, succ, dominated, reached);

test dom_reachability($$A: source, array[int] of set of $$B: succ, array[int] of set of $$C: dominated,
    array[int] of set of $$D: reached) = catalog_dom_reachability_holds(source, succ, dominated, reached);

predicate catalog_dom_reachability_holds(int: source, array[int] of var set of int: succ,
    array[int] of set of int: dominated, array[int] of var set of int: reached) =
  catalog_check_dom_reachability(source, succ, dominated, reached) /\
  catalog_sets_within(succ, index_set(succ)) /\ catalog_sets_within(reached, index_set(succ)) /\
  let {
    set of int: nodes = 1..length(succ);
    int: offset = min(index_set(succ)) - 1;
    array[int, int] of var bool: into = catalog_reversed_arcs(catalog_arcs(succ));
    array[int, int] of var bool: claimed = catalog_arcs(array1d(index_set(succ), reached));
  } in
  forall(i in nodes where exists(j in nodes)(j != i /\ catalog_may_hold(claimed[i, j])))(
    let { array[int] of var bool: found = catalog_reach(into, i) } in forall(j in nodes)(claimed[i, j] -> found[j])) /\
  forall(i in nodes where i + offset != source /\ card(array1d(dominated)[i] diff {i + offset}) > 0)(
    let {
      array[int] of var bool: around =
        catalog_reach(array2d(nodes, nodes, [if j = i then false else into[j, k] endif | j, k in nodes]),
          source - offset);
    } in forall(j in array1d(dominated)[i])(not around[j - offset]));

test catalog_dom_reachability_holds(int: source, array[int] of set of int: succ, array[int] of set of int: dominated,
    array[int] of set of int: reached) =
  catalog_check_dom_reachability(source, succ, dominated, reached) /\
  catalog_sets_within(succ, index_set(succ)) /\ catalog_sets_within(reached, index_set(succ)) /\
  let {
    set of int: nodes = 1..length(succ);
    int: offset = min(index_set(succ)) - 1;
    array[int, int] of bool: into = catalog_reversed_arcs(catalog_arcs(succ));
    array[int, int] of bool: claimed = catalog_arcs(array1d(index_set(succ), reached));
  } in
  forall(i in nodes where exists(j in nodes)(j != i /\ catalog_may_hold(claimed[i, j])))(
    let { array[int] of bool: found = catalog_reach(into, i) } in forall(j in nodes)(claimed[i, j] -> found[j])) /\
  forall(i in nodes where i + offset != source /\ card(array1d(dominated)[i] diff {i + offset}) > 0)(
    let {
      array[int] of bool: around =
        catalog_reach(array2d(nodes, nodes, [if j = i then false else into[j, k] endif | j, k in nodes]),
          source - offset);
    } in forall(j in array1d(dominated)[i])(not around[j - offset]));

test catalog_check_dom_reachability(int: source, array[int] of var set of int: succ,
    array[int] of set of int: dominated, array[int] of var set of int: reached) =
  catalog_check_node("dom_reachability", "SOURCE", source, index_set(succ)) /\
  catalog_check_one_each("dom_reachability", "DOMINATOR_GRAPH", length(dominated), length(succ)) /\
  catalog_check_one_each("dom_reachability", "TRANSITIVE_CLOSURE_GRAPH", length(reached), length(succ)) /\
  catalog_check_node_sets("dom_reachability", "DOMINATOR_GRAPH", dominated, index_set(succ));
