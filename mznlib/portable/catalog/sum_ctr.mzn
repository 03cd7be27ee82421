include "catalog/support/arguments.mzn";

/** @group catalog.sums
  The sum of \a x stands in the relation \a ctr to \a total.

  Edge cases: The sum of an empty array is 0.

  Restrictions: \a ctr is "=", "!=", "<", "<=", ">" or ">=".

  Also known as: constant_sum, sum, linear, scalar_product

  Words: total, total hours, budget, add up, linear sum

  Example: sum_ctr([3, -1, 4], "<=", 7)
*/
predicate sum_ctr(array[int] of var int: x, string: ctr, var int: total) =
  catalog_check_comparison("sum_ctr", "CTR", ctr) /\
  if length(x) = 0 then catalog_compare(0, catalog_code(ctr), total)
  else fzn_sum_ctr(array1d(x), catalog_code(ctr), total) endif;

test sum_ctr(array[int] of int: x, string: ctr, int: total) =
  catalog_check_comparison("sum_ctr", "CTR", ctr) /\ catalog_compare(sum(x), catalog_code(ctr), total);

predicate fzn_sum_ctr_reif(array[int] of var int: x, int: ctr, var int: total, var bool: b) =
  b <-> catalog_compare(sum(x), ctr, total);

% Decomposition
include "catalog/support/arguments.mzn";

predicate fzn_sum_ctr(array[int] of var int: x, int: ctr, var int: total) = catalog_compare(sum(x), ctr, total);
