include "catalog/support/boxes.mzn";

/** @group catalog.boxes
  A box stands on the ground: its \a origin in the dimension \a vertical is 1. In each dimension, \a origin plus
  \a size is \a finish.

  Edge cases: The ground is at 1, not at 0. A negative size makes the constraint false.

  Restrictions: The arrays have the same length, and are not empty. \a vertical is an index of \a origin.

  Words: on the floor, bottom layer, ground level, stacking, pallet loading

  Example: orth_on_the_ground([4, 1], [2, 3], [6, 4], 2)
*/
predicate orth_on_the_ground(array[int] of var int: origin, array[int] of var int: size, array[int] of var int: finish,
    $$D: vertical) =
  catalog_check_box("orth_on_the_ground", "ORTHOTOPE", [length(origin), length(size), length(finish)]) /\
  catalog_check_dimension("orth_on_the_ground", "VERTICAL_DIM", vertical, index_set(origin)) /\
  catalog_spans(origin, size, finish) /\ array1d(origin)[vertical - catalog_offset(origin)] = 1;

test orth_on_the_ground(array[int] of int: origin, array[int] of int: size, array[int] of int: finish, $$D: vertical) =
  catalog_check_box("orth_on_the_ground", "ORTHOTOPE", [length(origin), length(size), length(finish)]) /\
  catalog_check_dimension("orth_on_the_ground", "VERTICAL_DIM", vertical, index_set(origin)) /\
  catalog_spans(origin, size, finish) /\ array1d(origin)[vertical - catalog_offset(origin)] = 1;

/** @group catalog.boxes
  The same without the ends.
*/
predicate orth_on_the_ground(array[int] of var int: origin, array[int] of var int: size, $$D: vertical) =
  orth_on_the_ground(origin, size, catalog_ends(origin, size), vertical);

test orth_on_the_ground(array[int] of int: origin, array[int] of int: size, $$D: vertical) =
  orth_on_the_ground(origin, size, catalog_ends(origin, size), vertical);
