include "catalog/support/sorting_network.mzn";
include "catalog/support/vectors.mzn";

/** @group catalog.vectors
  When \a x and \a y are each sorted, \a x is the lower at some place and \a y at another.

  Edge cases: Arrays of one item are never incomparable.

  Restrictions: \a x and \a y have the same length, and are not empty.

  Also known as: incomparables

  Words: no dominance, Pareto, neither box fits in the other, rotation, nesting, antichain, incomparables

  Example: incomparable([9, 1], [3, 5])
*/
predicate incomparable(array[int] of var int: x, array[int] of var int: y) =
  catalog_check_two_vectors("incomparable", x, y) /\ catalog_interlaced(catalog_ascending(x), catalog_ascending(y));

test incomparable(array[int] of int: x, array[int] of int: y) =
  catalog_check_two_vectors("incomparable", x, y) /\ catalog_interlaced(catalog_ascending(x), catalog_ascending(y));
