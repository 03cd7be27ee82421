include "catalog/support/packings.mzn";

/** @group catalog.boxes
  No two boxes overlap, and any two that overlap along dimension \a dim have the same extent in it. Each box has a
  row, with a column for each dimension, and each \a origin plus its \a size is its \a finish.

  Edge cases: A box with a size of 0 overlaps no other, but its extent along \a dim still counts unless that is the
  empty one. The catalog's graph and reformulation disagree on such boxes; this follows its text. A negative size
  makes the constraint false.

  Restrictions: The arrays have the same shape, with at least one column. \a dim is a column of \a origin.

  Words: columns, shelves, strips, guillotine cuts, lanes, level packing, rectangle packing

  Example: diffn_column([| 0, 0 | 0, 2 | 3, 1 |], [| 3, 2 | 3, 1 | 1, 4 |], [| 3, 2 | 3, 3 | 4, 5 |], 1)
*/
predicate diffn_column(array[int, int] of var int: origin, array[int, int] of var int: size,
    array[int, int] of var int: finish, $$D: dim) =
  catalog_check_boxes("diffn_column", origin, size, finish) /\
  if length(origin) = 0 then true
  else catalog_check_dimension("diffn_column", "DIM", dim, index_set_2of2(origin)) endif /\
  catalog_packing(origin, size, finish) /\
  if length(origin) = 0 then true
  else catalog_in_columns(catalog_from_one(origin), catalog_from_one(size), dim - min(index_set_2of2(origin)) + 1)
  endif;

test diffn_column(array[int, int] of int: origin, array[int, int] of int: size, array[int, int] of int: finish,
    $$D: dim) =
  catalog_check_boxes("diffn_column", origin, size, finish) /\
  if length(origin) = 0 then true
  else catalog_check_dimension("diffn_column", "DIM", dim, index_set_2of2(origin)) endif /\
  catalog_packing(origin, size, finish) /\
  if length(origin) = 0 then true
  else catalog_in_columns(catalog_from_one(origin), catalog_from_one(size), dim - min(index_set_2of2(origin)) + 1)
  endif;

/** @group catalog.boxes
  The same without the ends.
*/
predicate diffn_column(array[int, int] of var int: origin, array[int, int] of var int: size, $$D: dim) =
  diffn_column(origin, size, catalog_ends(origin, size), dim);

test diffn_column(array[int, int] of int: origin, array[int, int] of int: size, $$D: dim) =
  diffn_column(origin, size, catalog_ends(origin, size), dim);
