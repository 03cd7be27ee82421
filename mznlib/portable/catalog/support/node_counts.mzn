% How many items take each of some values. Arrays are 1-based, and every function is total.

include "global_cardinality.mzn";

function array[int] of var int: catalog_takers(array[int] of var int: x, array[int] of int: values) :: promise_total =
  if length(x) = 0 \/ length(values) = 0 then [0 | v in values]
  else
    let {
      array[index_set(values)] of var 0..length(x): takers;
      constraint global_cardinality(x, values, takers);
    } in takers
  endif;

function array[int] of int: catalog_takers(array[int] of int: x, array[int] of int: values) =
  [sum(item in x)(item = v) | v in values];

% For each node, how many nodes point at it.
function array[int] of var int: catalog_takers(array[int] of var int: next) :: promise_total =
  catalog_takers(next, [i | i in index_set(next)]);

function array[int] of int: catalog_takers(array[int] of int: next) = catalog_takers(next, [i | i in index_set(next)]);
