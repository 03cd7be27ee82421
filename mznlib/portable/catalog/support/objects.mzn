% Objects that take one of several shapes, each a union of boxes. Every object gets as many rows of boxes as the
% largest shape has. A smaller shape repeats its last box, which changes no "for all" and no "exists".
% Every function is total.

include "catalog/support/boxes.mzn";
include "catalog/support/pointers.mzn";

test catalog_check_objects(string: name, int: k, set of int: dims, array[int] of var int: shape,
    array[int, int] of var int: x, array[int] of int: box_shape, array[int, int] of int: offset,
    array[int, int] of int: size) =
  let { int: boxes = length(box_shape) } in
  catalog_check_at_least(name, "K", k, 1) /\ catalog_check_length(name, "SBOXES", boxes, 1) /\
  catalog_check(dims subset 0..k - 1, name, "DIMS must lie between 0 and \(k - 1), but is \(dims)") /\
  catalog_check(card(index_set_1of2(x)) = length(shape) /\ length(x) = k * length(shape), name,
    "OBJECTS.x must have a row of \(k) coordinates for each object") /\
  catalog_check(
    card(index_set_1of2(offset)) = boxes /\ length(offset) = k * boxes /\
    card(index_set_1of2(size)) = boxes /\ length(size) = k * boxes, name,
    "SBOXES.t and SBOXES.l must have a row of \(k) values for each box") /\
  catalog_check(forall(s in box_shape)(s in 1..boxes), name, "each SBOXES.sid must be between 1 and \(boxes)") /\
  catalog_check(catalog_at_least(array1d(size), 1), name, "each SBOXES.l must be at least 1") /\
  catalog_check(name = "non_overlap_sboxes" \/
    forall(i, j in 1..boxes where i < j /\ array1d(box_shape)[i] = array1d(box_shape)[j])(
      catalog_box_clear(catalog_from_one(offset), catalog_from_one(size), i, j, 1..k)), name,
    "the SBOXES of one shape must not overlap");

test catalog_check_objects(string: name, int: k, set of int: dims, array[int] of int: shape, array[int, int] of int: x,
    array[int] of int: box_shape, array[int, int] of int: offset, array[int, int] of int: size) =
  let { int: boxes = length(box_shape) } in
  catalog_check_at_least(name, "K", k, 1) /\ catalog_check_length(name, "SBOXES", boxes, 1) /\
  catalog_check(dims subset 0..k - 1, name, "DIMS must lie between 0 and \(k - 1), but is \(dims)") /\
  catalog_check(card(index_set_1of2(x)) = length(shape) /\ length(x) = k * length(shape), name,
    "OBJECTS.x must have a row of \(k) coordinates for each object") /\
  catalog_check(
    card(index_set_1of2(offset)) = boxes /\ length(offset) = k * boxes /\
    card(index_set_1of2(size)) = boxes /\ length(size) = k * boxes, name,
    "SBOXES.t and SBOXES.l must have a row of \(k) values for each box") /\
  catalog_check(forall(s in box_shape)(s in 1..boxes), name, "each SBOXES.sid must be between 1 and \(boxes)") /\
  catalog_check(catalog_at_least(array1d(size), 1), name, "each SBOXES.l must be at least 1") /\
  catalog_check(name = "non_overlap_sboxes" \/
    forall(i, j in 1..boxes where i < j /\ array1d(box_shape)[i] = array1d(box_shape)[j])(
      catalog_box_clear(catalog_from_one(offset), catalog_from_one(size), i, j, 1..k)), name,
    "the SBOXES of one shape must not overlap");

function array[int] of int: catalog_box_counts(array[int] of int: box_shape) =
    [sum(t in box_shape)(t = s) | s in 1..max(box_shape)];

% For each row of each object, the values of the box that its shape has there.
function array[int, int] of var int: catalog_of_boxes(array[int] of var int: shape, array[int] of int: box_shape,
    array[int, int] of int: values) :: promise_total =
  let {
    set of int: shapes = 1..max(box_shape);
    int: rows = max(catalog_box_counts(box_shape));
    array[int, int] of int: given = catalog_from_one(values);
    array[int] of set of int: boxes = [{b | b in 1..length(box_shape) where array1d(box_shape)[b] = s} | s in shapes];
    array[int, int] of int: box = array2d(shapes, 1..rows,
      [if card(own) = 0 then 1 else [b | b in own][min(r, card(own))] endif | own in boxes, r in 1..rows]);
  } in array2d(1..length(shape) * rows, index_set_2of2(given),
    [ [given[box[s, r], d] | s in shapes][place]
    | place in catalog_places(shape, shapes), r in 1..rows, d in index_set_2of2(given)]);

function array[int, int] of int: catalog_of_boxes(array[int] of int: shape, array[int] of int: box_shape,
    array[int, int] of int: values) =
  let {
    set of int: shapes = 1..max(box_shape);
    int: rows = max(catalog_box_counts(box_shape));
    array[int, int] of int: given = catalog_from_one(values);
    array[int] of set of int: boxes = [{b | b in 1..length(box_shape) where array1d(box_shape)[b] = s} | s in shapes];
    array[int, int] of int: box = array2d(shapes, 1..rows,
      [if card(own) = 0 then 1 else [b | b in own][min(r, card(own))] endif | own in boxes, r in 1..rows]);
  } in array2d(1..length(shape) * rows, index_set_2of2(given),
    [ [given[box[s, r], d] | s in shapes][place]
    | place in catalog_places(shape, shapes), r in 1..rows, d in index_set_2of2(given)]);

function array[int, int] of var int: catalog_box_origins(array[int] of var int: shape, array[int, int] of var int: x,
    array[int] of int: box_shape, array[int, int] of int: offset) :: promise_total =
  let {
    array[int, int] of var int: moved = catalog_of_boxes(shape, box_shape, offset);
    array[int, int] of var int: base = catalog_from_one(x);
    int: rows = max(catalog_box_counts(box_shape));
  } in array2d(index_set_1of2(moved), index_set_2of2(moved),
    [base[(r - 1) div rows + 1, d] + moved[r, d] | r in index_set_1of2(moved), d in index_set_2of2(moved)]);

function array[int, int] of int: catalog_box_origins(array[int] of int: shape, array[int, int] of int: x,
    array[int] of int: box_shape, array[int, int] of int: offset) =
  let {
    array[int, int] of int: moved = catalog_of_boxes(shape, box_shape, offset);
    array[int, int] of int: base = catalog_from_one(x);
    int: rows = max(catalog_box_counts(box_shape));
  } in array2d(index_set_1of2(moved), index_set_2of2(moved),
    [base[(r - 1) div rows + 1, d] + moved[r, d] | r in index_set_1of2(moved), d in index_set_2of2(moved)]);

% The rows of each object, without those that can only be repeats.
function array[int] of set of int: catalog_object_rows(array[int] of var int: shape, array[int] of int: box_shape) =
  catalog_rows_for([if has_bounds(v) then dom(v) else 1..max(box_shape) endif | v in shape], box_shape);

function array[int] of set of int: catalog_object_rows(array[int] of int: shape, array[int] of int: box_shape) =
  catalog_rows_for([{v} | v in shape], box_shape);

function array[int] of set of int: catalog_rows_for(array[int] of set of int: choices, array[int] of int: box_shape) =
  let { array[int] of int: boxes = catalog_box_counts(box_shape); int: rows = max(boxes) } in
  [ (o - 1) * rows + 1..(o - 1) * rows + max([1] ++ [boxes[s] | s in index_set(boxes) where s in choices[o]])
  | o in index_set(choices)];

predicate catalog_shapes_exist(array[int] of var int: shape, array[int] of int: box_shape) = catalog_point_into(shape,
    {s | s in box_shape});

test catalog_shapes_exist(array[int] of int: shape, array[int] of int: box_shape) = catalog_point_into(shape,
    {s | s in box_shape});

predicate catalog_objects_clear(array[int, int] of var int: origin, array[int, int] of var int: size, set of int: first,
    set of int: second, set of int: dims) =
  forall(i in first, j in second)(catalog_box_clear(origin, size, i, j, dims));

test catalog_objects_clear(array[int, int] of int: origin, array[int, int] of int: size, set of int: first,
    set of int: second, set of int: dims) =
  forall(i in first, j in second)(catalog_box_clear(origin, size, i, j, dims));
