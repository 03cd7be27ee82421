% The greatest or least of some items. Arrays are 1-based and not empty, and every function is total.

include "catalog/support/counters.mzn";

predicate catalog_some_chosen(array[int] of var int: chosen) =
  forall(c in chosen)(c in 0..1) /\ exists(c in chosen)(c = 1);

test catalog_some_chosen(array[int] of int: chosen) = forall(c in chosen)(c in 0..1) /\ exists(c in chosen)(c = 1);

function var int: catalog_greatest_chosen(array[int] of var int: x, array[int] of var int: chosen) :: promise_total =
  let { var int: least = catalog_floor(x) } in max(i in index_set(x))(catalog_either(chosen[i] = 1, x[i], least));

function int: catalog_greatest_chosen(array[int] of int: x, array[int] of int: chosen) =
  max(i in index_set(x))(if chosen[i] = 1 then x[i] else min(x) endif);

function var int: catalog_least_chosen(array[int] of var int: x, array[int] of var int: chosen) :: promise_total =
  let { var int: most = catalog_ceiling(x) } in min(i in index_set(x))(catalog_either(chosen[i] = 1, x[i], most));

function int: catalog_least_chosen(array[int] of int: x, array[int] of int: chosen) =
  min(i in index_set(x))(if chosen[i] = 1 then x[i] else max(x) endif);

function var int: catalog_least_above(array[int] of var int: x, var int: threshold) :: promise_total =
  catalog_least_chosen(x, [bool2int(v > threshold) | v in x]);

function int: catalog_least_above(array[int] of int: x, int: threshold) =
  catalog_least_chosen(x, [bool2int(v > threshold) | v in x]);
