include "catalog/support/bins.mzn";
include "catalog/support/intervals.mzn";

/** @group catalog.tasks
  In each \a bin that is used, the number of items whose \a colour is among \a colours stands in the relation \a ctr
  to \a limit.

  Edge cases: A bin with no item is not judged. One that holds only other colours has a count of 0.

  Restrictions: The arrays have the same length. \a ctr is "=", "!=", "<", "<=", ">" or ">=".

  Words: items of a kind per bin, seniors per team, hazardous goods per truck, quota per group, skill mix

  Example: assign_and_counts({7}, [1, 1, 2, 2], [7, 3, 7, 5], "=", 1)
*/
predicate assign_and_counts(set of $$K: colours, array[int] of var $$B: bin, array[int] of var $$C: colour, string: ctr,
    var int: limit) =
  catalog_check_attributes("assign_and_counts", "ITEMS", [length(bin), length(colour)]) /\
  catalog_check_comparison("assign_and_counts", "RELOP", ctr) /\
  catalog_bin_counts(array1d(bin), [catalog_in(v, colours) | v in colour], catalog_code(ctr), limit);

test assign_and_counts(set of $$K: colours, array[int] of $$B: bin, array[int] of $$C: colour, string: ctr,
    int: limit) =
  catalog_check_attributes("assign_and_counts", "ITEMS", [length(bin), length(colour)]) /\
  catalog_check_comparison("assign_and_counts", "RELOP", ctr) /\
  catalog_bin_counts(array1d(bin), [catalog_in(v, colours) | v in colour], catalog_code(ctr), limit);
