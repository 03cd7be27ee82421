include "catalog/support/boxes.mzn";

/** @group catalog.boxes
  Two boxes do not overlap: in some dimension they share no point. Each array has an item for each dimension, and each
  origin plus its size is its finish.

  Edge cases: They may touch. A box with a size of 0 overlaps nothing. A negative size makes the constraint false.

  Restrictions: The arrays have the same length, and are not empty.

  Words: no collision, separate rectangles, packing, placement, non-overlapping pair

  Example: two_orth_do_not_overlap([0, 0], [2, 3], [2, 3], [1, 3], [4, 4], [5, 7])
*/
predicate two_orth_do_not_overlap(array[int] of var int: origin1, array[int] of var int: size1,
    array[int] of var int: finish1, array[int] of var int: origin2, array[int] of var int: size2,
    array[int] of var int: finish2) =
  catalog_check_box("two_orth_do_not_overlap", "ORTHOTOPE1 and ORTHOTOPE2",
    [length(origin1), length(size1), length(finish1), length(origin2), length(size2), length(finish2)]) /\
  catalog_spans(origin1, size1, finish1) /\ catalog_spans(origin2, size2, finish2) /\
  catalog_box_clear(catalog_two_rows(origin1, origin2), catalog_two_rows(size1, size2), 1, 2, 1..length(origin1));

test two_orth_do_not_overlap(array[int] of int: origin1, array[int] of int: size1, array[int] of int: finish1,
    array[int] of int: origin2, array[int] of int: size2, array[int] of int: finish2) =
  catalog_check_box("two_orth_do_not_overlap", "ORTHOTOPE1 and ORTHOTOPE2",
    [length(origin1), length(size1), length(finish1), length(origin2), length(size2), length(finish2)]) /\
  catalog_spans(origin1, size1, finish1) /\ catalog_spans(origin2, size2, finish2) /\
  catalog_box_clear(catalog_two_rows(origin1, origin2), catalog_two_rows(size1, size2), 1, 2, 1..length(origin1));

/** @group catalog.boxes
  The same without the ends.
*/
predicate two_orth_do_not_overlap(array[int] of var int: origin1, array[int] of var int: size1,
    array[int] of var int: origin2, array[int] of var int: size2) =
  two_orth_do_not_overlap(origin1, size1, catalog_ends(origin1, size1), origin2, size2, catalog_ends(origin2, size2));

test two_orth_do_not_overlap(array[int] of int: origin1, array[int] of int: size1, array[int] of int: origin2,
    array[int] of int: size2) =
  two_orth_do_not_overlap(origin1, size1, catalog_ends(origin1, size1), origin2, size2, catalog_ends(origin2, size2));
