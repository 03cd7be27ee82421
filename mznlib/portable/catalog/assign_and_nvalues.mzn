include "catalog/support/bins.mzn";

/** @group catalog.tasks
  In each \a bin that is used, the number of distinct values of \a x stands in the relation \a ctr to \a limit.

  Edge cases: A bin with no item is not judged, although the catalog's reformulation counts some.

  Restrictions: The arrays have the same length. \a ctr is "=", "!=", "<", "<=", ">" or ">=".

  Words: colours per bin, steel mill slabs, products per line, customers per truck, variety per group

  Example: assign_and_nvalues([1, 1, 1, 2], [7, 3, 7, 5], "<=", 2)
*/
predicate assign_and_nvalues(array[int] of var $$B: bin, array[int] of var $$C: x, string: ctr, var int: limit) =
  catalog_check_attributes("assign_and_nvalues", "ITEMS", [length(bin), length(x)]) /\
  catalog_check_comparison("assign_and_nvalues", "RELOP", ctr) /\
  catalog_bin_counts(array1d(bin), catalog_first_in_bin(array1d(bin), array1d(x)), catalog_code(ctr), limit);

test assign_and_nvalues(array[int] of $$B: bin, array[int] of $$C: x, string: ctr, int: limit) =
  catalog_check_attributes("assign_and_nvalues", "ITEMS", [length(bin), length(x)]) /\
  catalog_check_comparison("assign_and_nvalues", "RELOP", ctr) /\
  catalog_bin_counts(array1d(bin), catalog_first_in_bin(array1d(bin), array1d(x)), catalog_code(ctr), limit);
