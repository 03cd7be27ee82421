include "catalog/support/topology.mzn";

/** @group catalog.boxes
  Every two objects touch and do not overlap. An object has a \a shape and a row of \a k coordinates in \a x. A shape
  is the union of the boxes that name it in \a box_shape, each with a row of \a offset from the object's place and a
  row of \a size. Only the dimensions in \a dims count, and they are numbered from 0.

  Edge cases: A shared corner is enough. The catalog's formula also accepts boxes that are level in one dimension and
  apart in another; this follows its text. A shape that no box names makes the constraint false.

  Restrictions: \a k is at least 1, and \a dims lies in 0..k-1. There is at least one box. Shapes are numbered from 1
  to at most the number of boxes. Sizes are at least 1, and the boxes of one shape do not overlap.

  Words: meet, adjacent, touching, neighbouring rooms, floor plan, facility layout, shifted boxes, geometry

  Example: meet_sboxes(2, {0, 1}, [1, 2], [| 0, 0 | 5, 1 |], [1, 2], [| 0, 0 | 0, 0 |], [| 5, 4 | 2, 2 |])
*/
predicate meet_sboxes(int: k, set of int: dims, array[int] of var $$S: shape, array[int, int] of var int: x,
    array[int] of $$B: box_shape, array[int, int] of int: offset, array[int, int] of int: size) =
  catalog_topology("meet", k, dims, shape, x, box_shape, offset, size);

test meet_sboxes(int: k, set of int: dims, array[int] of $$S: shape, array[int, int] of int: x,
    array[int] of $$B: box_shape, array[int, int] of int: offset, array[int, int] of int: size) =
  catalog_topology("meet", k, dims, shape, x, box_shape, offset, size);

/** @group catalog.boxes
  The same in all dimensions.
*/
predicate meet_sboxes(array[int] of var $$S: shape, array[int, int] of var int: x, array[int] of $$B: box_shape,
    array[int, int] of int: offset, array[int, int] of int: size) =
  let { int: k = card(index_set_2of2(size)) } in meet_sboxes(k, 0..k - 1, shape, x, box_shape, offset, size);

test meet_sboxes(array[int] of $$S: shape, array[int, int] of int: x, array[int] of $$B: box_shape,
    array[int, int] of int: offset, array[int, int] of int: size) =
  let { int: k = card(index_set_2of2(size)) } in meet_sboxes(k, 0..k - 1, shape, x, box_shape, offset, size);
