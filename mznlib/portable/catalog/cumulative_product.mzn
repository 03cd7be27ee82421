include "catalog/support/load_products.mzn";

/** @group catalog.tasks
  At any time when tasks run, the product of their \a height is at most \a limit. Each \a start plus its \a duration
  is its \a finish.

  Edge cases: A task runs from its start until just before its finish, so one of duration 0 never runs. A negative
  duration makes the constraint false. So does a height below 1. A height above the limit is no error, although the
  catalog's reformulation refuses it.

  Restrictions: The arrays have the same length. \a limit is at least 0.

  Words: multiplicative load, compound risk, combined factor, gain

  Example: cumulative_product([0, 1, 4], [3, 3, 2], [3, 4, 6], [2, 3, 5], 6)
*/
predicate cumulative_product(array[int] of var int: start, array[int] of var int: duration,
    array[int] of var int: finish, array[int] of var int: height, int: limit) =
  catalog_check_attributes("cumulative_product", "TASKS", [length(start), length(duration), length(finish),
    length(height)]) /\
  catalog_check_at_least("cumulative_product", "LIMIT", limit, 0) /\
  catalog_spans(start, duration, finish) /\ catalog_at_least(height, 1) /\
  catalog_product_fits(array1d(start), array1d(finish), array1d(height), limit);

test cumulative_product(array[int] of int: start, array[int] of int: duration, array[int] of int: finish,
    array[int] of int: height, int: limit) =
  catalog_check_attributes("cumulative_product", "TASKS", [length(start), length(duration), length(finish),
    length(height)]) /\
  catalog_check_at_least("cumulative_product", "LIMIT", limit, 0) /\
  catalog_spans(start, duration, finish) /\ catalog_at_least(height, 1) /\
  catalog_product_fits(array1d(start), array1d(finish), array1d(height), limit);

/** @group catalog.tasks
  The same without the ends.
*/
predicate cumulative_product(array[int] of var int: start, array[int] of var int: duration,
    array[int] of var int: height, int: limit) =
  cumulative_product(start, duration, catalog_ends(start, duration), height, limit);

test cumulative_product(array[int] of int: start, array[int] of int: duration, array[int] of int: height, int: limit) =
  cumulative_product(start, duration, catalog_ends(start, duration), height, limit);
