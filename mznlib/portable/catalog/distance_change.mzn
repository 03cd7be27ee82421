include "catalog/support/arguments.mzn";

/** @group catalog.changes
  \a n is the number of places where exactly one of x[i] \a ctr x[i + 1] and y[i] \a ctr y[i + 1] holds.

  Edge cases: It is 0 with fewer than two items.

  Restrictions: \a x and \a y have the same length. \a ctr is "=", "!=", "<", "<=", ">" or ">=".

  Also known as: distance

  Words: changes at the same times, synchronised switches, compare the changes of two plans

  Example: distance_change(2, [1, 1, 4, 4, 2], [3, 5, 5, 5, 0], "!=")
*/
predicate distance_change(var int: n, array[int] of var int: x, array[int] of var int: y, string: ctr) =
  catalog_check_distance_change(x, y, ctr) /\
  if length(x) = 0 then n = 0 else fzn_distance_change(n, array1d(x), array1d(y), catalog_code(ctr)) endif;

/** @group catalog.changes
  Returns the \a n for which distance_change holds.
*/
function var int: distance_change(array[int] of var int: x, array[int] of var int: y, string: ctr) :: promise_total =
  let {
    var 0..max(0, length(x) - 1): n;
    constraint distance_change(n, x, y, ctr);
  } in n;

function int: distance_change(array[int] of int: x, array[int] of int: y, string: ctr) =
  let {
    constraint catalog_check_distance_change(x, y, ctr);
    array[int] of int: xs = array1d(x);
    array[int] of int: ys = array1d(y);
  } in
  sum(i in 2..length(xs))(
    catalog_compare(xs[i - 1], catalog_code(ctr), xs[i]) != catalog_compare(ys[i - 1], catalog_code(ctr), ys[i]));

test distance_change(int: n, array[int] of int: x, array[int] of int: y, string: ctr) =
  n = distance_change(x, y, ctr);

predicate fzn_distance_change_reif(var int: n, array[int] of var int: x, array[int] of var int: y, int: ctr,
    var bool: b) =
  b <-> n = distance_change(x, y, catalog_comparisons()[ctr]);

test catalog_check_distance_change(array[int] of var int: x, array[int] of var int: y, string: ctr) =
  catalog_check_same_length("distance_change", length(x), length(y)) /\
  catalog_check_comparison("distance_change", "CTR", ctr);

% Decomposition
include "catalog/support/arguments.mzn";
include "catalog/support/tallies.mzn";

predicate fzn_distance_change(var int: n, array[int] of var int: x, array[int] of var int: y, int: ctr) =
  catalog_tally(n,
    [catalog_compare(x[i - 1], ctr, x[i]) != catalog_compare(y[i - 1], ctr, y[i]) | i in 2..length(x)]);
