include "catalog/support/topology.mzn";

/** @group catalog.boxes
  Each object is inside all later ones: each of its boxes lies within a box of the later object, and touches no side
  of it. An object has a \a shape and a row of \a k coordinates in \a x. A shape is the union of the boxes that name
  it in \a box_shape, each with a row of \a offset from the object's place and a row of \a size. Only the dimensions
  in \a dims count, and they are numbered from 0.

  Edge cases: A box that needs two outer boxes to hold it is not inside. A shape that no box names makes the
  constraint false.

  Restrictions: \a k is at least 1, and \a dims lies in 0..k-1. There is at least one box. Shapes are numbered from 1
  to at most the number of boxes. Sizes are at least 1, and the boxes of one shape do not overlap.

  Words: inside, nested objects, within a zone, containment with clearance, shifted boxes, geometry

  Example: inside_sboxes(2, {0, 1}, [2, 1], [| 1, 1 | 0, 0 |], [1, 2], [| 0, 0 | 0, 0 |], [| 5, 4 | 2, 2 |])
*/
predicate inside_sboxes(int: k, set of int: dims, array[int] of var $$S: shape, array[int, int] of var int: x,
    array[int] of $$B: box_shape, array[int, int] of int: offset, array[int, int] of int: size) =
  catalog_topology("inside", k, dims, shape, x, box_shape, offset, size);

test inside_sboxes(int: k, set of int: dims, array[int] of $$S: shape, array[int, int] of int: x,
    array[int] of $$B: box_shape, array[int, int] of int: offset, array[int, int] of int: size) =
  catalog_topology("inside", k, dims, shape, x, box_shape, offset, size);

/** @group catalog.boxes
  The same in all dimensions.
*/
predicate inside_sboxes(array[int] of var $$S: shape, array[int, int] of var int: x, array[int] of $$B: box_shape,
    array[int, int] of int: offset, array[int, int] of int: size) =
  let { int: k = card(index_set_2of2(size)) } in inside_sboxes(k, 0..k - 1, shape, x, box_shape, offset, size);

test inside_sboxes(array[int] of $$S: shape, array[int, int] of int: x, array[int] of $$B: box_shape,
    array[int, int] of int: offset, array[int, int] of int: size) =
  let { int: k = card(index_set_2of2(size)) } in inside_sboxes(k, 0..k - 1, shape, x, box_shape, offset, size);
