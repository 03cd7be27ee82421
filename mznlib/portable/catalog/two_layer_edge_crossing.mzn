include "catalog/support/segments.mzn";

/** @group catalog.boxes
  Vertices lie on two parallel lines, at the distinct places \a position1 and \a position2. Each edge joins its
  \a end1, an index of the first array, to its \a end2, an index of the second. \a crossings is the number of pairs of
  edges that cross.

  Edge cases: Edges that share a vertex do not cross. Two vertices of one line at the same place make the constraint
  false.

  Restrictions: \a end1 and \a end2 have the same length, and hold indices of their layers.

  Words: crossing minimisation, bipartite drawing, layered graph, channel routing, dock door assignment

  Example: two_layer_edge_crossing(1, [1, 2], [5, 3], [1, 2, 2], [1, 2, 1])
*/
predicate two_layer_edge_crossing(var int: crossings, array[int] of var int: position1,
    array[int] of var int: position2, array[int] of $$A: end1, array[int] of $$B: end2) =
  catalog_check_two_layer_edge_crossing(position1, position2, end1, end2) /\
  catalog_unrepeated(position1) /\ catalog_unrepeated(position2) /\
  crossings = catalog_layer_crossings(position1, position2, array1d(end1), array1d(end2));

test two_layer_edge_crossing(int: crossings, array[int] of int: position1, array[int] of int: position2,
    array[int] of $$A: end1, array[int] of $$B: end2) =
  catalog_check_two_layer_edge_crossing(position1, position2, end1, end2) /\
  catalog_unrepeated(position1) /\ catalog_unrepeated(position2) /\
  crossings = catalog_layer_crossings(position1, position2, array1d(end1), array1d(end2));

/** @group catalog.boxes
  Returns the \a crossings for which two_layer_edge_crossing holds, and is undefined where there is none.
*/
function var int: two_layer_edge_crossing(array[int] of var int: position1, array[int] of var int: position2,
    array[int] of $$A: end1, array[int] of $$B: end2) =
  let {
    var int: crossings = if catalog_check_two_layer_edge_crossing(position1, position2, end1, end2)
      then catalog_layer_crossings(position1, position2, array1d(end1), array1d(end2)) else 0 endif;
    constraint two_layer_edge_crossing(crossings, position1, position2, end1, end2);
  } in crossings;

function int: two_layer_edge_crossing(array[int] of int: position1, array[int] of int: position2,
    array[int] of $$A: end1, array[int] of $$B: end2) =
  let {
    int: crossings = if catalog_check_two_layer_edge_crossing(position1, position2, end1, end2)
      then catalog_layer_crossings(position1, position2, array1d(end1), array1d(end2)) else 0 endif;
    constraint two_layer_edge_crossing(crossings, position1, position2, end1, end2);
  } in crossings;

test catalog_check_two_layer_edge_crossing(array[int] of var int: position1, array[int] of var int: position2,
    array[int] of int: end1, array[int] of int: end2) =
  catalog_check_attributes("two_layer_edge_crossing", "EDGES", [length(end1), length(end2)]) /\
  catalog_check(catalog_point_into(end1, index_set(position1)), "two_layer_edge_crossing",
    "each EDGES.vertex1 must be an index of VERTICES_LAYER1") /\
  catalog_check(catalog_point_into(end2, index_set(position2)), "two_layer_edge_crossing",
    "each EDGES.vertex2 must be an index of VERTICES_LAYER2");

test catalog_check_two_layer_edge_crossing(array[int] of int: position1, array[int] of int: position2,
    array[int] of int: end1, array[int] of int: end2) =
  catalog_check_attributes("two_layer_edge_crossing", "EDGES", [length(end1), length(end2)]) /\
  catalog_check(catalog_point_into(end1, index_set(position1)), "two_layer_edge_crossing",
    "each EDGES.vertex1 must be an index of VERTICES_LAYER1") /\
  catalog_check(catalog_point_into(end2, index_set(position2)), "two_layer_edge_crossing",
    "each EDGES.vertex2 must be an index of VERTICES_LAYER2");
