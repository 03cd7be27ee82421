include "catalog/support/topology.mzn";

/** @group catalog.boxes
  All objects coincide: each box of one has the place and size of some box of every other. An object has a \a shape
  and a row of \a k coordinates in \a x. A shape is the union of the boxes that name it in \a box_shape, each with a
  row of \a offset from the object's place and a row of \a size. Only the dimensions in \a dims count, and they are
  numbered from 0.

  Edge cases: The same region, cut into other boxes, does not count as equal. The catalog's formula matches boxes in
  one direction only; this follows its text. A shape that no box names makes the constraint false.

  Restrictions: \a k is at least 1, and \a dims lies in 0..k-1. There is at least one box. Shapes are numbered from 1
  to at most the number of boxes. Sizes are at least 1, and the boxes of one shape do not overlap.

  Words: equal, same place, coincide, aligned footprints, shifted boxes, geometry

  Example: equal_sboxes(2, {0, 1}, [1, 2], [| 1, 1 | 0, 0 |], [1, 2], [| 0, 0 | 1, 1 |], [| 2, 3 | 2, 3 |])
*/
predicate equal_sboxes(int: k, set of int: dims, array[int] of var $$S: shape, array[int, int] of var int: x,
    array[int] of $$B: box_shape, array[int, int] of int: offset, array[int, int] of int: size) =
  catalog_topology("equal", k, dims, shape, x, box_shape, offset, size);

test equal_sboxes(int: k, set of int: dims, array[int] of $$S: shape, array[int, int] of int: x,
    array[int] of $$B: box_shape, array[int, int] of int: offset, array[int, int] of int: size) =
  catalog_topology("equal", k, dims, shape, x, box_shape, offset, size);

/** @group catalog.boxes
  The same in all dimensions.
*/
predicate equal_sboxes(array[int] of var $$S: shape, array[int, int] of var int: x, array[int] of $$B: box_shape,
    array[int, int] of int: offset, array[int, int] of int: size) =
  let { int: k = card(index_set_2of2(size)) } in equal_sboxes(k, 0..k - 1, shape, x, box_shape, offset, size);

test equal_sboxes(array[int] of $$S: shape, array[int, int] of int: x, array[int] of $$B: box_shape,
    array[int, int] of int: offset, array[int, int] of int: size) =
  let { int: k = card(index_set_2of2(size)) } in equal_sboxes(k, 0..k - 1, shape, x, box_shape, offset, size);
