include "catalog/support/stays.mzn";

/** @group catalog.boxes
  No two objects overlap while both are there. Each stays from its \a start for its \a duration, until just before its
  \a finish. An object has a \a shape and a row of \a k coordinates in \a x. A shape is the union of the boxes that
  name it in \a box_shape, each with a row of \a offset from the object's place and a row of \a size. Only the
  dimensions in \a dims count, and they are numbered from 0.

  Edge cases: An object of duration 0 overlaps nothing. A shape that no box names makes the constraint false. So does
  a negative duration.

  Restrictions: The objects' arrays have the same length. \a k is at least 1, and \a dims lies in 0..k-1. There is at
  least one box. Shapes are numbered from 1 to at most the number of boxes. Sizes are at least 1, and the boxes of one
  shape do not overlap.

  Words: packing over time, storage yard, floor space scheduling, berth allocation, shipyard blocks, pick-up and
  delivery

  Example: geost_time(1, {0}, [1, 1], [| 0 | 1 |], [0, 3], [3, 2], [3, 5], [1], [| 0 |], [| 4 |])
*/
predicate geost_time(int: k, set of int: dims, array[int] of var $$S: shape, array[int, int] of var int: x,
    array[int] of var int: start, array[int] of var int: duration, array[int] of var int: finish,
    array[int] of $$B: box_shape, array[int, int] of int: offset, array[int, int] of int: size) =
  catalog_check_attributes("geost_time", "OBJECTS", [length(shape), length(start), length(duration), length(finish)]) /\
  catalog_check_objects("geost_time", k, dims, shape, x, box_shape, offset, size) /\
  catalog_shapes_exist(shape, box_shape) /\ catalog_spans(start, duration, finish) /\
  catalog_stays_clear(catalog_box_origins(shape, x, box_shape, offset), catalog_of_boxes(shape, box_shape, size),
    catalog_object_rows(shape, box_shape), {d + 1 | d in dims}, array1d(start), array1d(duration));

test geost_time(int: k, set of int: dims, array[int] of $$S: shape, array[int, int] of int: x, array[int] of int: start,
    array[int] of int: duration, array[int] of int: finish, array[int] of $$B: box_shape,
    array[int, int] of int: offset, array[int, int] of int: size) =
  catalog_check_attributes("geost_time", "OBJECTS", [length(shape), length(start), length(duration), length(finish)]) /\
  catalog_check_objects("geost_time", k, dims, shape, x, box_shape, offset, size) /\
  catalog_shapes_exist(shape, box_shape) /\ catalog_spans(start, duration, finish) /\
  catalog_stays_clear(catalog_box_origins(shape, x, box_shape, offset), catalog_of_boxes(shape, box_shape, size),
    catalog_object_rows(shape, box_shape), {d + 1 | d in dims}, array1d(start), array1d(duration));

/** @group catalog.boxes
  The same without the ends.
*/
predicate geost_time(int: k, set of int: dims, array[int] of var $$S: shape, array[int, int] of var int: x,
    array[int] of var int: start, array[int] of var int: duration, array[int] of $$B: box_shape,
    array[int, int] of int: offset, array[int, int] of int: size) =
  geost_time(k, dims, shape, x, start, duration, catalog_ends(start, duration), box_shape, offset, size);

test geost_time(int: k, set of int: dims, array[int] of $$S: shape, array[int, int] of int: x, array[int] of int: start,
    array[int] of int: duration, array[int] of $$B: box_shape, array[int, int] of int: offset,
    array[int, int] of int: size) =
  geost_time(k, dims, shape, x, start, duration, catalog_ends(start, duration), box_shape, offset, size);
