include "catalog/support/bin_totals.mzn";

/** @group catalog.tasks
  Each item goes to a \a bin among \a ids, and each bin's \a total is the sum of the \a weight of its items.

  Edge cases: Weights may be negative. An empty bin has a total of 0.

  Restrictions: No array is empty. \a bin and \a weight have the same length, as do \a ids and \a total. \a ids is 1,
  2, 3 and so on.

  Words: bin loads, load per machine, sum by group, totals by category, account balances, bin packing with variable
  weights

  Example: indexed_sum([2, 1, 2], [5, 4, -1], [1, 2, 3], [4, 4, 0])
*/
predicate indexed_sum(array[int] of var int: bin, array[int] of var int: weight, array[int] of int: ids,
    array[int] of var int: total) =
  catalog_check_indexed_sum(bin, weight, ids, total) /\
  catalog_bin_totals(array1d(bin), array1d(weight), array1d(total));

test indexed_sum(array[int] of int: bin, array[int] of int: weight, array[int] of int: ids, array[int] of int: total) =
  catalog_check_indexed_sum(bin, weight, ids, total) /\
  catalog_bin_totals(array1d(bin), array1d(weight), array1d(total));

/** @group catalog.tasks
  The same, where a bin is an index of \a total.
*/
predicate indexed_sum(array[int] of var $$B: bin, array[int] of var int: weight, array[int] of var int: total) =
  catalog_check_attributes("indexed_sum", "ITEMS", [length(bin), length(weight)]) /\
  catalog_check_length("indexed_sum", "ITEMS", length(bin), 1) /\
  catalog_check_length("indexed_sum", "TABLE", length(total), 1) /\
  catalog_bin_totals(array1d(bin), array1d(weight), total);

test indexed_sum(array[int] of $$B: bin, array[int] of int: weight, array[int] of int: total) =
  catalog_check_attributes("indexed_sum", "ITEMS", [length(bin), length(weight)]) /\
  catalog_check_length("indexed_sum", "ITEMS", length(bin), 1) /\
  catalog_check_length("indexed_sum", "TABLE", length(total), 1) /\
  catalog_bin_totals(array1d(bin), array1d(weight), total);

test catalog_check_indexed_sum(array[int] of var int: bin, array[int] of var int: weight, array[int] of int: ids,
    array[int] of var int: total) =
  catalog_check_attributes("indexed_sum", "ITEMS", [length(bin), length(weight)]) /\
  catalog_check_attributes("indexed_sum", "TABLE", [length(ids), length(total)]) /\
  catalog_check_length("indexed_sum", "ITEMS", length(bin), 1) /\
  catalog_check_length("indexed_sum", "TABLE", length(ids), 1) /\
  catalog_check_numbering("indexed_sum", "TABLE.index", ids);

test catalog_check_indexed_sum(array[int] of int: bin, array[int] of int: weight, array[int] of int: ids,
    array[int] of int: total) =
  catalog_check_attributes("indexed_sum", "ITEMS", [length(bin), length(weight)]) /\
  catalog_check_attributes("indexed_sum", "TABLE", [length(ids), length(total)]) /\
  catalog_check_length("indexed_sum", "ITEMS", length(bin), 1) /\
  catalog_check_length("indexed_sum", "TABLE", length(ids), 1) /\
  catalog_check_numbering("indexed_sum", "TABLE.index", ids);
