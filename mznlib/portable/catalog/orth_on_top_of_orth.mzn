include "catalog/support/boxes.mzn";

/** @group catalog.boxes
  The first box rests on the second: it begins where that one ends in the dimension \a vertical, and lies within it in
  all others. Each array has an item for each dimension, and each origin plus its size is its finish.

  Edge cases: Their sides may be flush. A negative size makes the constraint false.

  Restrictions: The arrays have the same length, and are not empty. \a vertical is an index of \a origin1.

  Words: stacked on, full support, no overhang, rests on, pallet loading

  Example: orth_on_top_of_orth([1, 3], [2, 1], [3, 4], [0, 1], [4, 2], [4, 3], 2)
*/
predicate orth_on_top_of_orth(array[int] of var int: origin1, array[int] of var int: size1,
    array[int] of var int: finish1, array[int] of var int: origin2, array[int] of var int: size2,
    array[int] of var int: finish2, $$D: vertical) =
  catalog_check_box("orth_on_top_of_orth", "ORTHOTOPE1 and ORTHOTOPE2",
    [length(origin1), length(size1), length(finish1), length(origin2), length(size2), length(finish2)]) /\
  catalog_check_dimension("orth_on_top_of_orth", "VERTICAL_DIM", vertical, index_set(origin1)) /\
  catalog_spans(origin1, size1, finish1) /\ catalog_spans(origin2, size2, finish2) /\
  catalog_box_on(catalog_two_rows(origin1, origin2), catalog_two_rows(size1, size2), 1, 2,
    vertical - catalog_offset(origin1));

test orth_on_top_of_orth(array[int] of int: origin1, array[int] of int: size1, array[int] of int: finish1,
    array[int] of int: origin2, array[int] of int: size2, array[int] of int: finish2, $$D: vertical) =
  catalog_check_box("orth_on_top_of_orth", "ORTHOTOPE1 and ORTHOTOPE2",
    [length(origin1), length(size1), length(finish1), length(origin2), length(size2), length(finish2)]) /\
  catalog_check_dimension("orth_on_top_of_orth", "VERTICAL_DIM", vertical, index_set(origin1)) /\
  catalog_spans(origin1, size1, finish1) /\ catalog_spans(origin2, size2, finish2) /\
  catalog_box_on(catalog_two_rows(origin1, origin2), catalog_two_rows(size1, size2), 1, 2,
    vertical - catalog_offset(origin1));

/** @group catalog.boxes
  The same without the ends.
*/
predicate orth_on_top_of_orth(array[int] of var int: origin1, array[int] of var int: size1,
    array[int] of var int: origin2, array[int] of var int: size2, $$D: vertical) =
  orth_on_top_of_orth(origin1, size1, catalog_ends(origin1, size1), origin2, size2, catalog_ends(origin2, size2),
    vertical);

test orth_on_top_of_orth(array[int] of int: origin1, array[int] of int: size1, array[int] of int: origin2,
    array[int] of int: size2, $$D: vertical) =
  orth_on_top_of_orth(origin1, size1, catalog_ends(origin1, size1), origin2, size2, catalog_ends(origin2, size2),
    vertical);
