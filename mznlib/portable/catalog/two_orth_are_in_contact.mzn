include "catalog/support/boxes.mzn";

/** @group catalog.boxes
  Two boxes share part of a face: they abut in one dimension and overlap in all others. Each array has an item for
  each dimension, and each origin plus its size is its finish.

  Edge cases: A shared corner is not enough, except in one dimension. A size below 1 makes the constraint false.

  Restrictions: The arrays have the same length, and are not empty.

  Words: adjacent rooms, shared wall, touching, abutting, floor plan

  Example: two_orth_are_in_contact([0, 0], [2, 3], [2, 3], [2, 1], [4, 4], [6, 5])
*/
predicate two_orth_are_in_contact(array[int] of var int: origin1, array[int] of var int: size1,
    array[int] of var int: finish1, array[int] of var int: origin2, array[int] of var int: size2,
    array[int] of var int: finish2) =
  catalog_check_box("two_orth_are_in_contact", "ORTHOTOPE1 and ORTHOTOPE2",
    [length(origin1), length(size1), length(finish1), length(origin2), length(size2), length(finish2)]) /\
  catalog_spans(origin1, size1, finish1) /\ catalog_spans(origin2, size2, finish2) /\
  catalog_at_least(size1, 1) /\ catalog_at_least(size2, 1) /\
  catalog_box_contact(catalog_two_rows(origin1, origin2), catalog_two_rows(size1, size2), 1, 2);

test two_orth_are_in_contact(array[int] of int: origin1, array[int] of int: size1, array[int] of int: finish1,
    array[int] of int: origin2, array[int] of int: size2, array[int] of int: finish2) =
  catalog_check_box("two_orth_are_in_contact", "ORTHOTOPE1 and ORTHOTOPE2",
    [length(origin1), length(size1), length(finish1), length(origin2), length(size2), length(finish2)]) /\
  catalog_spans(origin1, size1, finish1) /\ catalog_spans(origin2, size2, finish2) /\
  catalog_at_least(size1, 1) /\ catalog_at_least(size2, 1) /\
  catalog_box_contact(catalog_two_rows(origin1, origin2), catalog_two_rows(size1, size2), 1, 2);

/** @group catalog.boxes
  The same without the ends.
*/
predicate two_orth_are_in_contact(array[int] of var int: origin1, array[int] of var int: size1,
    array[int] of var int: origin2, array[int] of var int: size2) =
  two_orth_are_in_contact(origin1, size1, catalog_ends(origin1, size1), origin2, size2, catalog_ends(origin2, size2));

test two_orth_are_in_contact(array[int] of int: origin1, array[int] of int: size1, array[int] of int: origin2,
    array[int] of int: size2) =
  two_orth_are_in_contact(origin1, size1, catalog_ends(origin1, size1), origin2, size2, catalog_ends(origin2, size2));
