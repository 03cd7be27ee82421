include "catalog/support/boxes.mzn";

/** @group catalog.boxes
  Two boxes that overlap along dimension \a dim have the same extent in it. Each array has an item for each dimension,
  and each origin plus its size is its finish.

  Edge cases: The boxes themselves may overlap. An extent of size 0 overlaps nothing. A negative size makes the
  constraint false.

  Restrictions: The arrays have the same length, and are not empty. \a dim is an index of \a origin1.

  Words: same column, aligned, shelves, strips, guillotine cuts

  Example: two_orth_column([1, 0], [2, 3], [3, 3], [1, 5], [2, 1], [3, 6], 1)
*/
predicate two_orth_column(array[int] of var int: origin1, array[int] of var int: size1, array[int] of var int: finish1,
    array[int] of var int: origin2, array[int] of var int: size2, array[int] of var int: finish2, $$D: dim) =
  catalog_check_box("two_orth_column", "ORTHOTOPE1 and ORTHOTOPE2",
    [length(origin1), length(size1), length(finish1), length(origin2), length(size2), length(finish2)]) /\
  catalog_check_dimension("two_orth_column", "DIM", dim, index_set(origin1)) /\
  catalog_spans(origin1, size1, finish1) /\ catalog_spans(origin2, size2, finish2) /\
  catalog_in_columns(catalog_two_rows(origin1, origin2), catalog_two_rows(size1, size2), dim - catalog_offset(origin1));

test two_orth_column(array[int] of int: origin1, array[int] of int: size1, array[int] of int: finish1,
    array[int] of int: origin2, array[int] of int: size2, array[int] of int: finish2, $$D: dim) =
  catalog_check_box("two_orth_column", "ORTHOTOPE1 and ORTHOTOPE2",
    [length(origin1), length(size1), length(finish1), length(origin2), length(size2), length(finish2)]) /\
  catalog_check_dimension("two_orth_column", "DIM", dim, index_set(origin1)) /\
  catalog_spans(origin1, size1, finish1) /\ catalog_spans(origin2, size2, finish2) /\
  catalog_in_columns(catalog_two_rows(origin1, origin2), catalog_two_rows(size1, size2), dim - catalog_offset(origin1));

/** @group catalog.boxes
  The same without the ends.
*/
predicate two_orth_column(array[int] of var int: origin1, array[int] of var int: size1, array[int] of var int: origin2,
    array[int] of var int: size2, $$D: dim) =
  two_orth_column(origin1, size1, catalog_ends(origin1, size1), origin2, size2, catalog_ends(origin2, size2), dim);

test two_orth_column(array[int] of int: origin1, array[int] of int: size1, array[int] of int: origin2,
    array[int] of int: size2, $$D: dim) =
  two_orth_column(origin1, size1, catalog_ends(origin1, size1), origin2, size2, catalog_ends(origin2, size2), dim);
