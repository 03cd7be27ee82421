include "catalog/support/packings.mzn";

/** @group catalog.boxes
  No two boxes overlap, and each has one support: the ground, at 1 in the dimension \a vertical, or the top of another
  box that it does not overhang. Each box has a row, with a column for each dimension, and each \a origin plus its
  \a size is its \a finish.

  Edge cases: Only boxes with a size of 0 can give a box two supports, which makes the constraint false, as in the
  catalog's graph. So does a negative size, or a \a vertical beyond the last column.

  Restrictions: The arrays have the same shape, with at least one column. \a vertical is not before the first column
  of \a origin.

  Words: stable stacking, gravity, full support, no overhang, pallet loading, container loading

  Example: place_in_pyramid([| 0, 1 | 1, 3 |], [| 4, 2 | 2, 1 |], [| 4, 3 | 3, 4 |], 2)
*/
predicate place_in_pyramid(array[int, int] of var int: origin, array[int, int] of var int: size,
    array[int, int] of var int: finish, $$D: vertical) =
  catalog_check_boxes("place_in_pyramid", origin, size, finish) /\
  if length(origin) = 0 then true
  else catalog_check_at_least("place_in_pyramid", "VERTICAL_DIM", vertical, min(index_set_2of2(origin))) endif /\
  catalog_packing(origin, size, finish) /\
  if length(origin) = 0 then true
  elseif vertical > max(index_set_2of2(origin)) then false
  else catalog_supported(catalog_from_one(origin), catalog_from_one(size), vertical - min(index_set_2of2(origin)) + 1)
  endif;

test place_in_pyramid(array[int, int] of int: origin, array[int, int] of int: size, array[int, int] of int: finish,
    $$D: vertical) =
  catalog_check_boxes("place_in_pyramid", origin, size, finish) /\
  if length(origin) = 0 then true
  else catalog_check_at_least("place_in_pyramid", "VERTICAL_DIM", vertical, min(index_set_2of2(origin))) endif /\
  catalog_packing(origin, size, finish) /\
  if length(origin) = 0 then true
  elseif vertical > max(index_set_2of2(origin)) then false
  else catalog_supported(catalog_from_one(origin), catalog_from_one(size), vertical - min(index_set_2of2(origin)) + 1)
  endif;

/** @group catalog.boxes
  The same without the ends.
*/
predicate place_in_pyramid(array[int, int] of var int: origin, array[int, int] of var int: size, $$D: vertical) =
  place_in_pyramid(origin, size, catalog_ends(origin, size), vertical);

test place_in_pyramid(array[int, int] of int: origin, array[int, int] of int: size, $$D: vertical) =
  place_in_pyramid(origin, size, catalog_ends(origin, size), vertical);
