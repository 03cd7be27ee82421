include "catalog/support/arcs.mzn";

/** @group catalog.graphs
  \a kept is 0 for \a size nodes and 1 for the others, and the arcs of \a succ between kept nodes form no circuit.

  Edge cases: A loop is a circuit. A kept node needs no arc, although the catalog's graph loses count of one that has
  none. A successor that is not an index is ignored.

  Restrictions: \a succ and \a kept have the same length.

  Words: feedback vertex set, break cycles, deadlock, remove nodes, acyclic subgraph, circular dependencies

  Example: cutset(1, [{2}, {3}, {1, 4}, {2}], [1, 0, 1, 1])
*/
predicate cutset(var int: size, array[int] of set of $$A: succ, array[int] of var int: kept) =
  catalog_check_same_length("cutset", length(succ), length(kept)) /\
  forall(v in kept)(v in 0..1) /\ size = catalog_dropped_nodes(kept) /\
  catalog_no_kept_circuit(catalog_place_sets(succ, index_set(succ)), [v = 1 | v in kept]);

test cutset(int: size, array[int] of set of $$A: succ, array[int] of int: kept) =
  catalog_check_same_length("cutset", length(succ), length(kept)) /\
  forall(v in kept)(v in 0..1) /\ size = catalog_dropped_nodes(kept) /\
  catalog_no_kept_circuit(catalog_place_sets(succ, index_set(succ)), [v = 1 | v in kept]);

/** @group catalog.graphs
  Returns the \a size for which cutset holds, and is undefined where there is none.
*/
function var int: cutset(array[int] of set of $$A: succ, array[int] of var int: kept) =
  let { var int: size = catalog_dropped_nodes(kept); constraint cutset(size, succ, kept) } in size;

function int: cutset(array[int] of set of $$A: succ, array[int] of int: kept) =
  let { int: size = catalog_dropped_nodes(kept); constraint cutset(size, succ, kept) } in size;

function var int: catalog_dropped_nodes(array[int] of var int: kept) :: promise_total = sum(v in kept)(v = 0);

function int: catalog_dropped_nodes(array[int] of int: kept) = sum(v in kept)(v = 0);

predicate catalog_no_kept_circuit(array[int] of set of int: succ, array[int] of var bool: kept) =
  forall(nodes in catalog_longest_walks(succ, kept))(nodes <= length(succ));

% A kept node with no kept successor is on no circuit, so such nodes are peeled off.
test catalog_no_kept_circuit(array[int] of set of int: succ, array[int] of bool: kept) =
  let { array[int] of bool: rest = [kept[i] /\ exists(j in succ[i])(kept[j]) | i in index_set(succ)] } in
  if rest = kept then not exists(kept) else catalog_no_kept_circuit(succ, rest) endif;

% The most nodes on a walk from each node through kept nodes, or n + 1 when it can go on for ever.
function array[int] of var int: catalog_longest_walks(array[int] of set of int: succ, array[int] of var bool: kept)
    :: promise_total =
  let {
    int: n = length(succ);
    array[1..n] of var 0..n + 1: walk;
    constraint forall(i in 1..n)(
      walk[i] = min((n + 1) * bool2int(kept[i]),
        if i in succ[i] then n + 1 else 1 + max([0] ++ [walk[j] | j in succ[i]]) endif));
  } in walk;
