include "javacat/globals.mzn";

predicate javacat_conserved(array[int, int] of int: arcs, array[int] of int: balance, array[int] of var int: flow) =
  let {
    array[int] of var int: amount = array1d(flow);
    array[int] of set of int: leaving = javacat_positions(col(arcs, 1), index_set(balance));
    array[int] of set of int: entering = javacat_positions(col(arcs, 2), index_set(balance));
  } in
  forall(n in index_set(balance))(sum(e in leaving[n])(amount[e]) - sum(e in entering[n])(amount[e]) = balance[n]);
