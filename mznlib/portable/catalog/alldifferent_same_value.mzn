include "all_different.mzn";
include "catalog/support/arguments.mzn";

/** @group catalog.pairs
  The items of \a x are distinct, and \a x and \a y agree at \a n places.

  Edge cases: \a y may repeat values. Places are counted from the start of each array, whatever its index set.

  Restrictions: \a x and \a y have the same length.

  Also known as: alldiff_same_value, alldistinct_same_value

  Words: distinct with few moves, agreement with a previous assignment, rescheduling

  Example: alldifferent_same_value(2, [1, 2, 3, 4], [1, 3, 3, 1])
*/
predicate alldifferent_same_value(var int: n, array[int] of var int: x, array[int] of var int: y) =
  n = alldifferent_same_value(x, y);

/** @group catalog.pairs
  Returns the \a n for which alldifferent_same_value holds, and is undefined where there is none.
*/
function var int: alldifferent_same_value(array[int] of var int: x, array[int] of var int: y) =
  let {
    constraint catalog_check_same_length("alldifferent_same_value", length(x), length(y));
    array[int] of var int: xs = array1d(x);
    array[int] of var int: ys = array1d(y);
    constraint all_different(xs);
  } in sum(i in index_set(xs))(xs[i] = ys[i]);

function int: alldifferent_same_value(array[int] of int: x, array[int] of int: y) =
  let {
    constraint catalog_check_same_length("alldifferent_same_value", length(x), length(y));
    array[int] of int: xs = array1d(x);
    array[int] of int: ys = array1d(y);
    constraint card({v | v in xs}) = length(xs);
  } in sum(i in index_set(xs))(xs[i] = ys[i]);

test alldifferent_same_value(int: n, array[int] of int: x, array[int] of int: y) =
  catalog_check_same_length("alldifferent_same_value", length(x), length(y)) /\
  if card({v | v in x}) = length(x) then n = alldifferent_same_value(x, y) else false endif;
