include "catalog/support/arguments.mzn";

/** @group catalog.aggregates
  The number of integers from the least item of \a x to the greatest stands in the relation \a ctr to \a span.

  Edge cases: Both ends count, so it is max(x) - min(x) + 1, and equal items give 1.

  Restrictions: \a x is not empty, and \a ctr is "=", "!=", "<", "<=", ">" or ">=".

  Words: spread, span, amplitude, gap between most and least, fair workload, peak to trough, difference between maximum
  and minimum

  Example: range_ctr([6, 3, 7], "<=", 5)
*/
predicate range_ctr(array[int] of var int: x, string: ctr, var int: span) =
  catalog_check_length("range_ctr", "VARIABLES", length(x), 1) /\
  catalog_check_comparison("range_ctr", "CTR", ctr) /\
  catalog_compare(max(x) - min(x) + 1, catalog_code(ctr), span);

test range_ctr(array[int] of int: x, string: ctr, int: span) =
  catalog_check_length("range_ctr", "VARIABLES", length(x), 1) /\
  catalog_check_comparison("range_ctr", "CTR", ctr) /\
  catalog_compare(max(x) - min(x) + 1, catalog_code(ctr), span);
