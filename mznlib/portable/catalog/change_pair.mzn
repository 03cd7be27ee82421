include "catalog/support/neighbours.mzn";

/** @group catalog.changes
  \a n is the number of positions i for which x[i] \a ctr_x x[i + 1] holds, or y[i] \a ctr_y y[i + 1], or both.

  Edge cases: It is 0 with fewer than two items.

  Restrictions: \a x and \a y have the same length. Each comparison is "=", "!=", "<", "<=", ">" or ">=".

  Words: changeovers on two attributes, setups by colour or width, switches, sequence-dependent setup count

  Example: change_pair(2, [1, 1, 1, 2], [5, 6, 4, 4], "!=", ">")
*/
predicate change_pair(var int: n, array[int] of var int: x, array[int] of var int: y, string: ctr_x, string: ctr_y) =
  n = change_pair(x, y, ctr_x, ctr_y);

test change_pair(int: n, array[int] of int: x, array[int] of int: y, string: ctr_x, string: ctr_y) =
  n = change_pair(x, y, ctr_x, ctr_y);

/** @group catalog.changes
  Returns the \a n for which change_pair holds.
*/
function var int: change_pair(array[int] of var int: x, array[int] of var int: y, string: ctr_x, string: ctr_y)
    :: promise_total =
  let {
    constraint catalog_check_same_length("change_pair", length(x), length(y));
    constraint catalog_check_comparison("change_pair", "CTRX", ctr_x);
    constraint catalog_check_comparison("change_pair", "CTRY", ctr_y);
  } in
  catalog_row_changes([[array1d(x)[i], array1d(y)[i]][c] | i in 1..length(x), c in 1..2], [ctr_x, ctr_y]);

function int: change_pair(array[int] of int: x, array[int] of int: y, string: ctr_x, string: ctr_y) =
  let {
    constraint catalog_check_same_length("change_pair", length(x), length(y));
    constraint catalog_check_comparison("change_pair", "CTRX", ctr_x);
    constraint catalog_check_comparison("change_pair", "CTRY", ctr_y);
  } in
  catalog_row_changes([[array1d(x)[i], array1d(y)[i]][c] | i in 1..length(x), c in 1..2], [ctr_x, ctr_y]);
