include "catalog/support/stays.mzn";

/** @group catalog.boxes
  Each object can be seen from one of the views, both as it comes and as it goes. A view looks along a \a view_dim,
  from below if its \a view_side is 0 and from above if it is 1. Each box lists its faces in the same way, in a row of
  \a face_dim and \a face_side. An object is seen from a view if it has a face for it, and no other object stands
  before any part of such a face. Each stays from its \a start for its \a duration, until just before its \a finish.
  An object has a \a shape and a row of \a k coordinates in \a x. A shape is the union of the boxes that name it in
  \a box_shape, each with a row of \a offset from the object's place and a row of \a size. Only the dimensions in
  \a dims count, and they are numbered from 0.

  Edge cases: This follows the catalog's numbered definitions, to which its purpose refers. So one view must serve the
  whole object at both times, and another object is in the way only if their stays overlap and it comes strictly
  earlier or goes strictly later. The catalog's first, second and fifth examples show hidden objects, and are false.
  Objects may overlap: add geost_time to forbid that. A row may repeat a face, to fill it. A shape that no box names
  makes the constraint false. So does a negative duration.

  Restrictions: The objects' arrays have the same length. There is at least one view, none is repeated, and each box
  has a face. Their dimensions lie in 0..k-1 and their sides in 0..1. \a k is at least 1, and \a dims lies in 0..k-1.
  There is at least one box. Shapes are numbered from 1 to at most the number of boxes. Sizes are at least 1, and the
  boxes of one shape do not overlap.

  Words: accessibility, last in first out, unloading order, multi-drop loading, container stacking, no rehandling,
  reachable from the door, line of sight

  Example: visible(1, {0}, [0], [1], [1, 1], [| 0 | 2 |], [0, 2], [9, 3], [9, 5], [1], [| 0 |], [| 2 |], [| 0 |], [| 1 |])
*/
predicate visible(int: k, set of int: dims, array[int] of int: view_dim, array[int] of int: view_side,
    array[int] of var int: shape, array[int, int] of var int: x, array[int] of var int: start,
    array[int] of var int: duration, array[int] of var int: finish, array[int] of int: box_shape,
    array[int, int] of int: offset, array[int, int] of int: size, array[int, int] of int: face_dim,
    array[int, int] of int: face_side) =
  catalog_check_visible(k, dims, view_dim, view_side, shape, x, start, duration, finish, box_shape, offset, size,
    face_dim, face_side) /\
  catalog_shapes_exist(shape, box_shape) /\ catalog_spans(start, duration, finish) /\
  let {
    array[int, int] of int: box_faces =
      catalog_faces_for(array1d(view_dim), array1d(view_side), catalog_from_one(face_dim), catalog_from_one(face_side));
    array[int, int] of var int: faces = catalog_of_boxes(shape, box_shape, box_faces);
    array[int, int] of var int: origins = catalog_box_origins(shape, x, box_shape, offset);
    array[int, int] of var int: sizes = catalog_of_boxes(shape, box_shape, size);
  } in
  catalog_stays_in_view(origins, sizes, faces, catalog_object_rows(shape, box_shape), {d + 1 | d in dims},
    array1d(view_dim), array1d(view_side), array1d(start), array1d(duration));

test visible(int: k, set of int: dims, array[int] of int: view_dim, array[int] of int: view_side,
    array[int] of int: shape, array[int, int] of int: x, array[int] of int: start, array[int] of int: duration,
    array[int] of int: finish, array[int] of int: box_shape, array[int, int] of int: offset,
    array[int, int] of int: size, array[int, int] of int: face_dim, array[int, int] of int: face_side) =
  catalog_check_visible(k, dims, view_dim, view_side, shape, x, start, duration, finish, box_shape, offset, size,
    face_dim, face_side) /\
  catalog_shapes_exist(shape, box_shape) /\ catalog_spans(start, duration, finish) /\
  let {
    array[int, int] of int: box_faces =
      catalog_faces_for(array1d(view_dim), array1d(view_side), catalog_from_one(face_dim), catalog_from_one(face_side));
    array[int, int] of int: faces = catalog_of_boxes(shape, box_shape, box_faces);
    array[int, int] of int: origins = catalog_box_origins(shape, x, box_shape, offset);
    array[int, int] of int: sizes = catalog_of_boxes(shape, box_shape, size);
  } in
  catalog_stays_in_view(origins, sizes, faces, catalog_object_rows(shape, box_shape), {d + 1 | d in dims},
    array1d(view_dim), array1d(view_side), array1d(start), array1d(duration));

/** @group catalog.boxes
  The same without the ends.
*/
predicate visible(int: k, set of int: dims, array[int] of int: view_dim, array[int] of int: view_side,
    array[int] of var int: shape, array[int, int] of var int: x, array[int] of var int: start,
    array[int] of var int: duration, array[int] of int: box_shape, array[int, int] of int: offset,
    array[int, int] of int: size, array[int, int] of int: face_dim, array[int, int] of int: face_side) =
  visible(k, dims, view_dim, view_side, shape, x, start, duration, catalog_ends(start, duration), box_shape, offset,
    size, face_dim, face_side);

test visible(int: k, set of int: dims, array[int] of int: view_dim, array[int] of int: view_side,
    array[int] of int: shape, array[int, int] of int: x, array[int] of int: start, array[int] of int: duration,
    array[int] of int: box_shape, array[int, int] of int: offset, array[int, int] of int: size,
    array[int, int] of int: face_dim, array[int, int] of int: face_side) =
  visible(k, dims, view_dim, view_side, shape, x, start, duration, catalog_ends(start, duration), box_shape, offset,
    size, face_dim, face_side);

test catalog_check_visible(int: k, set of int: dims, array[int] of int: view_dim, array[int] of int: view_side,
    array[int] of var int: shape, array[int, int] of var int: x, array[int] of var int: start,
    array[int] of var int: duration, array[int] of var int: finish, array[int] of int: box_shape,
    array[int, int] of int: offset, array[int, int] of int: size, array[int, int] of int: face_dim,
    array[int, int] of int: face_side) =
  catalog_check_attributes("visible", "OBJECTS", [length(shape), length(start), length(duration), length(finish)]) /\
  catalog_check_objects("visible", k, dims, shape, x, box_shape, offset, size) /\
  catalog_check_attributes("visible", "FROM", [length(view_dim), length(view_side)]) /\
  catalog_check_length("visible", "FROM", length(view_dim), 1) /\
  catalog_check(
    card(index_set_1of2(face_dim)) = length(box_shape) /\ card(index_set_1of2(face_side)) = length(box_shape) /\
    length(face_dim) = length(face_side) /\ length(face_dim) > 0, "visible",
    "both arrays of SBOXES.f must have a row of at least 1 face for each box") /\
  catalog_check(forall(d in array1d(view_dim) ++ array1d(face_dim))(d in 0..k - 1), "visible",
    "each dim of FROM and SBOXES.f must be between 0 and \(k - 1)") /\
  catalog_check(forall(side in array1d(view_side) ++ array1d(face_side))(side in 0..1), "visible",
    "each dir of FROM and SBOXES.f must be 0 or 1") /\
  catalog_check(
    card({2 * array1d(view_dim)[v] + array1d(view_side)[v] | v in 1..length(view_dim)}) = length(view_dim), "visible",
    "FROM must not repeat a place");

test catalog_check_visible(int: k, set of int: dims, array[int] of int: view_dim, array[int] of int: view_side,
    array[int] of int: shape, array[int, int] of int: x, array[int] of int: start,
    array[int] of int: duration, array[int] of int: finish, array[int] of int: box_shape,
    array[int, int] of int: offset, array[int, int] of int: size, array[int, int] of int: face_dim,
    array[int, int] of int: face_side) =
  catalog_check_attributes("visible", "OBJECTS", [length(shape), length(start), length(duration), length(finish)]) /\
  catalog_check_objects("visible", k, dims, shape, x, box_shape, offset, size) /\
  catalog_check_attributes("visible", "FROM", [length(view_dim), length(view_side)]) /\
  catalog_check_length("visible", "FROM", length(view_dim), 1) /\
  catalog_check(
    card(index_set_1of2(face_dim)) = length(box_shape) /\ card(index_set_1of2(face_side)) = length(box_shape) /\
    length(face_dim) = length(face_side) /\ length(face_dim) > 0, "visible",
    "both arrays of SBOXES.f must have a row of at least 1 face for each box") /\
  catalog_check(forall(d in array1d(view_dim) ++ array1d(face_dim))(d in 0..k - 1), "visible",
    "each dim of FROM and SBOXES.f must be between 0 and \(k - 1)") /\
  catalog_check(forall(side in array1d(view_side) ++ array1d(face_side))(side in 0..1), "visible",
    "each dir of FROM and SBOXES.f must be 0 or 1") /\
  catalog_check(
    card({2 * array1d(view_dim)[v] + array1d(view_side)[v] | v in 1..length(view_dim)}) = length(view_dim), "visible",
    "FROM must not repeat a place");
