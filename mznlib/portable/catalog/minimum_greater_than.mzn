include "catalog/support/arguments.mzn";

/** @group catalog.picking
  \a value is the least item of \a x that is greater than \a threshold.

  Edge cases: It is false when no item is greater.

  Restrictions: \a x is not empty.

  Words: next larger value, smallest above a threshold, next departure

  Example: minimum_greater_than(6, 4, [9, 4, 6, 1])
*/
predicate minimum_greater_than(var int: value, var int: threshold, array[int] of var int: x) =
  catalog_check_length("minimum_greater_than", "VARIABLES", length(x), 1) /\
  value > threshold /\ exists(v in x)(v = value) /\ forall(v in x)(v <= threshold \/ v >= value);

test minimum_greater_than(int: value, int: threshold, array[int] of int: x) =
  catalog_check_length("minimum_greater_than", "VARIABLES", length(x), 1) /\
  value > threshold /\ exists(v in x)(v = value) /\ forall(v in x)(v <= threshold \/ v >= value);
