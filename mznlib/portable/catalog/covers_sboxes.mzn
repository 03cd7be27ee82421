include "catalog/support/topology.mzn";

/** @group catalog.boxes
  Each object covers all later ones: each box of the later object lies within one of its boxes, and touches a side of
  it. An object has a \a shape and a row of \a k coordinates in \a x. A shape is the union of the boxes that name it
  in \a box_shape, each with a row of \a offset from the object's place and a row of \a size. Only the dimensions in
  \a dims count, and they are numbered from 0.

  Edge cases: Equal boxes cover each other. A shape that no box names makes the constraint false.

  Restrictions: \a k is at least 1, and \a dims lies in 0..k-1. There is at least one box. Shapes are numbered from 1
  to at most the number of boxes. Sizes are at least 1, and the boxes of one shape do not overlap.

  Words: covers, flush containment, against the wall, shifted boxes, geometry

  Example: covers_sboxes(2, {0, 1}, [1, 2], [| 0, 0 | 0, 1 |], [1, 2], [| 0, 0 | 0, 0 |], [| 5, 4 | 2, 2 |])
*/
predicate covers_sboxes(int: k, set of int: dims, array[int] of var $$S: shape, array[int, int] of var int: x,
    array[int] of $$B: box_shape, array[int, int] of int: offset, array[int, int] of int: size) =
  catalog_topology("covers", k, dims, shape, x, box_shape, offset, size);

test covers_sboxes(int: k, set of int: dims, array[int] of $$S: shape, array[int, int] of int: x,
    array[int] of $$B: box_shape, array[int, int] of int: offset, array[int, int] of int: size) =
  catalog_topology("covers", k, dims, shape, x, box_shape, offset, size);

/** @group catalog.boxes
  The same in all dimensions.
*/
predicate covers_sboxes(array[int] of var $$S: shape, array[int, int] of var int: x, array[int] of $$B: box_shape,
    array[int, int] of int: offset, array[int, int] of int: size) =
  let { int: k = card(index_set_2of2(size)) } in covers_sboxes(k, 0..k - 1, shape, x, box_shape, offset, size);

test covers_sboxes(array[int] of $$S: shape, array[int, int] of int: x, array[int] of $$B: box_shape,
    array[int, int] of int: offset, array[int, int] of int: size) =
  let { int: k = card(index_set_2of2(size)) } in covers_sboxes(k, 0..k - 1, shape, x, box_shape, offset, size);
