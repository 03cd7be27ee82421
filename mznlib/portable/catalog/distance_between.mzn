include "catalog/support/agreements.mzn";

/** @group catalog.aggregates
  \a n is the number of ordered pairs of positions i and j at which the relation \a ctr holds between the items of
  just one of \a x and \a y.

  Edge cases: A pair counts once in each direction, so with "<" two items that swap their order add 2.

  Restrictions: \a x and \a y have the same length, and \a ctr is "=", "!=", "<", "<=", ">" or ">=".

  Words: Kendall tau, rank distance, changed order, schedule stability, rescheduling, distance

  Example: distance_between(2, [1, 5, 9], [1, 9, 5], "<")
*/
predicate distance_between(var int: n, array[int] of var int: x, array[int] of var int: y, string: ctr) =
  n = distance_between(x, y, ctr);

test distance_between(int: n, array[int] of int: x, array[int] of int: y, string: ctr) =
  n = distance_between(x, y, ctr);

/** @group catalog.aggregates
  Returns the \a n for which distance_between holds.
*/
function var int: distance_between(array[int] of var int: x, array[int] of var int: y, string: ctr) :: promise_total =
  let {
    constraint catalog_check_same_length("distance_between", length(x), length(y));
    constraint catalog_check_comparison("distance_between", "CTR", ctr);
  } in catalog_disputed_pairs(array1d(x), catalog_code(ctr), array1d(y));

function int: distance_between(array[int] of int: x, array[int] of int: y, string: ctr) =
  let {
    constraint catalog_check_same_length("distance_between", length(x), length(y));
    constraint catalog_check_comparison("distance_between", "CTR", ctr);
  } in catalog_disputed_pairs(array1d(x), catalog_code(ctr), array1d(y));
