% Boxes with sides along the axes. A matrix has a row for each box and a column for each dimension, and is 1-based
% unless a comment says otherwise. Every function is total.

include "catalog/support/spans.mzn";

test catalog_check_box(string: name, string: argument, array[int] of int: lengths) =
  catalog_check_attributes(name, argument, lengths) /\ catalog_check_length(name, argument, lengths[1], 1);

test catalog_check_boxes(string: name, array[int, int] of var int: origin, array[int, int] of var int: size, array[int,
    int] of var int: finish) =
  let { int: boxes = card(index_set_1of2(origin)) } in
  catalog_check(
    card(index_set_1of2(size)) = boxes /\ card(index_set_1of2(finish)) = boxes /\
    length(size) = length(origin) /\ length(finish) = length(origin), name,
    "the arrays of ORTHOTOPES must have the same shape") /\
  catalog_check(boxes = 0 \/ length(origin) > 0, name, "ORTHOTOPES must have at least 1 dimension");

test catalog_check_boxes(string: name, array[int, int] of int: origin, array[int, int] of int: size,
    array[int, int] of int: finish) =
  let { int: boxes = card(index_set_1of2(origin)) } in
  catalog_check(
    card(index_set_1of2(size)) = boxes /\ card(index_set_1of2(finish)) = boxes /\
    length(size) = length(origin) /\ length(finish) = length(origin), name,
    "the arrays of ORTHOTOPES must have the same shape") /\
  catalog_check(boxes = 0 \/ length(origin) > 0, name, "ORTHOTOPES must have at least 1 dimension");

test catalog_check_dimension(string: name, string: argument, int: dim, set of int: dims) =
  catalog_check_between(name, argument, dim, min(dims), max(dims));

% These take any index sets.
function array[int, int] of var int: catalog_from_one(array[int, int] of var int: m) :: promise_total =
  array2d(1..card(index_set_1of2(m)), 1..card(index_set_2of2(m)), array1d(m));

function array[int, int] of int: catalog_from_one(array[int, int] of int: m) =
  array2d(1..card(index_set_1of2(m)), 1..card(index_set_2of2(m)), array1d(m));

function array[int, int] of var int: catalog_two_rows(array[int] of var int: first,
    array[int] of var int: second) :: promise_total =
  array2d(1..2, 1..length(first), array1d(first) ++ array1d(second));

function array[int, int] of int: catalog_two_rows(array[int] of int: first, array[int] of int: second) =
  array2d(1..2, 1..length(first), array1d(first) ++ array1d(second));

function array[int, int] of var int: catalog_ends(array[int, int] of var int: origin,
    array[int, int] of var int: size) :: promise_total =
  array2d(index_set_1of2(origin), index_set_2of2(origin), catalog_ends(array1d(origin), array1d(size)));

function array[int, int] of int: catalog_ends(array[int, int] of int: origin, array[int, int] of int: size) =
  array2d(index_set_1of2(origin), index_set_2of2(origin), catalog_ends(array1d(origin), array1d(size)));

predicate catalog_box_clear(array[int, int] of var int: origin, array[int, int] of var int: size, int: i, int: j,
    set of int: dims) =
  exists(d in dims)(catalog_clear_of(origin[i, d], size[i, d], origin[j, d], size[j, d]));

test catalog_box_clear(array[int, int] of int: origin, array[int, int] of int: size, int: i, int: j, set of int: dims) =
  exists(d in dims)(catalog_clear_of(origin[i, d], size[i, d], origin[j, d], size[j, d]));

% Box i lies within box j, with this margin on every side.
predicate catalog_box_within(array[int, int] of var int: origin, array[int, int] of var int: size, int: i, int: j,
    set of int: dims, int: margin) =
  forall(d in dims)(
    origin[j, d] + margin <= origin[i, d] /\ origin[i, d] + size[i, d] + margin <= origin[j, d] + size[j, d]);

test catalog_box_within(array[int, int] of int: origin, array[int, int] of int: size, int: i, int: j, set of int: dims,
    int: margin) =
  forall(d in dims)(
    origin[j, d] + margin <= origin[i, d] /\ origin[i, d] + size[i, d] + margin <= origin[j, d] + size[j, d]);

predicate catalog_box_same(array[int, int] of var int: origin, array[int, int] of var int: size, int: i, int: j,
    set of int: dims) =
  forall(d in dims)(origin[i, d] = origin[j, d] /\ size[i, d] = size[j, d]);

test catalog_box_same(array[int, int] of int: origin, array[int, int] of int: size, int: i, int: j, set of int: dims) =
  forall(d in dims)(origin[i, d] = origin[j, d] /\ size[i, d] = size[j, d]);

% The boxes overlap or touch, if only at a corner.
predicate catalog_box_near(array[int, int] of var int: origin, array[int, int] of var int: size, int: i, int: j,
    set of int: dims) =
  forall(d in dims)(origin[i, d] <= origin[j, d] + size[j, d] /\ origin[j, d] <= origin[i, d] + size[i, d]);

test catalog_box_near(array[int, int] of int: origin, array[int, int] of int: size, int: i, int: j, set of int: dims) =
  forall(d in dims)(origin[i, d] <= origin[j, d] + size[j, d] /\ origin[j, d] <= origin[i, d] + size[i, d]);

% Boxes of positive size share part of a face.
predicate catalog_box_contact(array[int, int] of var int: origin, array[int, int] of var int: size, int: i, int: j) =
  catalog_box_near(origin, size, i, j, index_set_2of2(origin)) /\
  sum(d in index_set_2of2(origin))(
    origin[i, d] + size[i, d] <= origin[j, d] \/ origin[j, d] + size[j, d] <= origin[i, d]) = 1;

test catalog_box_contact(array[int, int] of int: origin, array[int, int] of int: size, int: i, int: j) =
  catalog_box_near(origin, size, i, j, index_set_2of2(origin)) /\
  sum(d in index_set_2of2(origin))(
    origin[i, d] + size[i, d] <= origin[j, d] \/ origin[j, d] + size[j, d] <= origin[i, d]) = 1;

predicate catalog_box_on(array[int, int] of var int: origin, array[int, int] of var int: size, int: i, int: j,
    int: vertical) =
  origin[i, vertical] = origin[j, vertical] + size[j, vertical] /\
  catalog_box_within(origin, size, i, j, index_set_2of2(origin) diff {vertical}, 0);

test catalog_box_on(array[int, int] of int: origin, array[int, int] of int: size, int: i, int: j, int: vertical) =
  origin[i, vertical] = origin[j, vertical] + size[j, vertical] /\
  catalog_box_within(origin, size, i, j, index_set_2of2(origin) diff {vertical}, 0);

% Along dimension d, boxes that overlap coincide.
predicate catalog_in_columns(array[int, int] of var int: origin, array[int, int] of var int: size, int: d) =
  forall(i, j in index_set_1of2(origin) where i < j)(
    catalog_clear_of(origin[i, d], size[i, d], origin[j, d], size[j, d]) \/ catalog_box_same(origin, size, i, j, {d}));

test catalog_in_columns(array[int, int] of int: origin, array[int, int] of int: size, int: d) =
  forall(i, j in index_set_1of2(origin) where i < j)(
    catalog_clear_of(origin[i, d], size[i, d], origin[j, d], size[j, d]) \/ catalog_box_same(origin, size, i, j, {d}));

% Along dimension d, of two boxes that overlap one lies within the other.
predicate catalog_nested(array[int, int] of var int: origin, array[int, int] of var int: size, int: d) =
  forall(i, j in index_set_1of2(origin) where i < j)(
    catalog_clear_of(origin[i, d], size[i, d], origin[j, d], size[j, d]) \/
    catalog_box_within(origin, size, i, j, {d}, 0) \/ catalog_box_within(origin, size, j, i, {d}, 0));

test catalog_nested(array[int, int] of int: origin, array[int, int] of int: size, int: d) =
  forall(i, j in index_set_1of2(origin) where i < j)(
    catalog_clear_of(origin[i, d], size[i, d], origin[j, d], size[j, d]) \/
    catalog_box_within(origin, size, i, j, {d}, 0) \/ catalog_box_within(origin, size, j, i, {d}, 0));
