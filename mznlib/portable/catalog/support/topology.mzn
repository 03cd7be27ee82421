% The relations between objects that are made of boxes.

include "catalog/support/objects.mzn";
include "catalog/support/packings.mzn";

% Each inner box lies within an outer one. It touches that box's border if touching is true, and otherwise does not.
predicate catalog_object_within(array[int, int] of var int: origin, array[int, int] of var int: size, set of int: inner,
    set of int: outer, set of int: dims, bool: touching) =
  forall(i in inner)(exists(j in outer)(
    if touching
    then catalog_box_within(origin, size, i, j, dims, 0) /\ not catalog_box_within(origin, size, i, j, dims, 1)
    else catalog_box_within(origin, size, i, j, dims, 1) endif));

test catalog_object_within(array[int, int] of int: origin, array[int, int] of int: size, set of int: inner,
    set of int: outer, set of int: dims, bool: touching) =
  forall(i in inner)(exists(j in outer)(
    if touching
    then catalog_box_within(origin, size, i, j, dims, 0) /\ not catalog_box_within(origin, size, i, j, dims, 1)
    else catalog_box_within(origin, size, i, j, dims, 1) endif));

predicate catalog_objects_relate(string: relation, array[int, int] of var int: origin, array[int, int] of var int: size,
    set of int: first, set of int: second, set of int: dims) =
  if relation = "contains" \/ relation = "covers" then
    catalog_object_within(origin, size, second, first, dims, relation = "covers")
  elseif relation = "inside" \/ relation = "coveredby" then
    catalog_object_within(origin, size, first, second, dims, relation = "coveredby")
  elseif relation = "equal" then
    forall(i in first)(exists(j in second)(catalog_box_same(origin, size, i, j, dims))) /\
    forall(j in second)(exists(i in first)(catalog_box_same(origin, size, i, j, dims)))
  elseif relation = "disjoint" then forall(i in first, j in second)(not catalog_box_near(origin, size, i, j, dims))
  elseif relation = "overlap" then not catalog_objects_clear(origin, size, first, second, dims)
  elseif relation = "meet" then
    catalog_objects_clear(origin, size, first, second, dims) /\
    exists(i in first, j in second)(catalog_box_near(origin, size, i, j, dims))
  else catalog_objects_clear(origin, size, first, second, dims) endif;

test catalog_objects_relate(string: relation, array[int, int] of int: origin, array[int, int] of int: size,
    set of int: first, set of int: second, set of int: dims) =
  if relation = "contains" \/ relation = "covers" then
    catalog_object_within(origin, size, second, first, dims, relation = "covers")
  elseif relation = "inside" \/ relation = "coveredby" then
    catalog_object_within(origin, size, first, second, dims, relation = "coveredby")
  elseif relation = "equal" then
    forall(i in first)(exists(j in second)(catalog_box_same(origin, size, i, j, dims))) /\
    forall(j in second)(exists(i in first)(catalog_box_same(origin, size, i, j, dims)))
  elseif relation = "disjoint" then forall(i in first, j in second)(not catalog_box_near(origin, size, i, j, dims))
  elseif relation = "overlap" then not catalog_objects_clear(origin, size, first, second, dims)
  elseif relation = "meet" then
    catalog_objects_clear(origin, size, first, second, dims) /\
    exists(i in first, j in second)(catalog_box_near(origin, size, i, j, dims))
  else catalog_objects_clear(origin, size, first, second, dims) endif;

% Every object stands in the relation to each later one. Where the relation is transitive, the next one is enough.
predicate catalog_topology(string: relation, int: k, set of int: dims, array[int] of var int: shape,
    array[int, int] of var int: x, array[int] of int: box_shape, array[int, int] of int: offset,
    array[int, int] of int: box_size) =
  catalog_check_objects(relation ++ "_sboxes", k, dims, shape, x, box_shape, offset, box_size) /\
  catalog_shapes_exist(shape, box_shape) /\
  let {
    int: n = length(shape);
    int: ahead = if relation = "contains" \/ relation = "inside" \/ relation = "equal" then 1 else n endif;
    set of int: columns = {d + 1 | d in dims};
    array[int, int] of var int: origin = catalog_box_origins(shape, x, box_shape, offset);
    array[int, int] of var int: size = catalog_of_boxes(shape, box_shape, box_size);
    array[int] of set of int: rows = catalog_object_rows(shape, box_shape);
  } in
  if relation = "non_overlap" /\ card(index_set_1of2(origin)) = n then catalog_packed(origin, size, columns)
  else
    forall(a in 1..n, b in a + 1..min(n, a + ahead))(
      catalog_objects_relate(relation, origin, size, rows[a], rows[b], columns))
  endif;

test catalog_topology(string: relation, int: k, set of int: dims, array[int] of int: shape, array[int, int] of int: x,
    array[int] of int: box_shape, array[int, int] of int: offset, array[int, int] of int: box_size) =
  catalog_check_objects(relation ++ "_sboxes", k, dims, shape, x, box_shape, offset, box_size) /\
  catalog_shapes_exist(shape, box_shape) /\
  let {
    int: n = length(shape);
    int: ahead = if relation = "contains" \/ relation = "inside" \/ relation = "equal" then 1 else n endif;
    set of int: columns = {d + 1 | d in dims};
    array[int, int] of int: origin = catalog_box_origins(shape, x, box_shape, offset);
    array[int, int] of int: size = catalog_of_boxes(shape, box_shape, box_size);
    array[int] of set of int: rows = catalog_object_rows(shape, box_shape);
  } in
  if relation = "non_overlap" /\ card(index_set_1of2(origin)) = n then catalog_packed(origin, size, columns)
  else
    forall(a in 1..n, b in a + 1..min(n, a + ahead))(
      catalog_objects_relate(relation, origin, size, rows[a], rows[b], columns))
  endif;
