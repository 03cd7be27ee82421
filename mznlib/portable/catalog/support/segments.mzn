% Points and segments in the plane. Arrays are 1-based, and every function is total.

include "catalog/support/pointers.mzn";
include "catalog/support/spans.mzn";

% Whether 0 lies between a and b, strictly so if gap is 1.
predicate catalog_straddles(var int: a, var int: b, int: gap) = min(a, b) <= -gap /\ max(a, b) >= gap;

test catalog_straddles(int: a, int: b, int: gap) = min(a, b) <= -gap /\ max(a, b) >= gap;

% The pairs of segments that meet, or with gap 1 those that cross at one point inside both. The ends of each must
% straddle the line of the other. Segments on one line do so weakly, and then their extents decide.
function var int: catalog_crossings(array[int] of var int: x1, array[int] of var int: y1, array[int] of var int: x2,
    array[int] of var int: y2, int: gap) :: promise_total =
  let {
    set of int: segments = index_set(x1);
    array[int] of var int: dx = [x2[i] - x1[i] | i in segments];
    array[int] of var int: dy = [y2[i] - y1[i] | i in segments];
    array[int] of var int: low_x = [min(x1[i], x2[i]) | i in segments where gap = 0];
    array[int] of var int: up_x = [max(x1[i], x2[i]) | i in segments where gap = 0];
    array[int] of var int: low_y = [min(y1[i], y2[i]) | i in segments where gap = 0];
    array[int] of var int: up_y = [max(y1[i], y2[i]) | i in segments where gap = 0];
  } in
  sum(i, j in segments where i < j)(
    let {
      var int: across = x1[j] - x1[i];
      var int: along = y1[j] - y1[i];
      var int: turn = dx[i] * dy[j] - dy[i] * dx[j];
      var int: side_of_i = dx[i] * along - dy[i] * across;
      var int: side_of_j = dy[j] * across - dx[j] * along;
    } in
    bool2int(
      catalog_straddles(side_of_i, side_of_i + turn, gap) /\ catalog_straddles(side_of_j, side_of_j - turn, gap) /\
      if gap = 1 then true
      else low_x[i] <= up_x[j] /\ low_x[j] <= up_x[i] /\ low_y[i] <= up_y[j] /\ low_y[j] <= up_y[i] endif));

function int: catalog_crossings(array[int] of int: x1, array[int] of int: y1, array[int] of int: x2,
    array[int] of int: y2, int: gap) =
  let {
    set of int: segments = index_set(x1);
    array[int] of int: dx = [x2[i] - x1[i] | i in segments];
    array[int] of int: dy = [y2[i] - y1[i] | i in segments];
    array[int] of int: low_x = [min(x1[i], x2[i]) | i in segments where gap = 0];
    array[int] of int: up_x = [max(x1[i], x2[i]) | i in segments where gap = 0];
    array[int] of int: low_y = [min(y1[i], y2[i]) | i in segments where gap = 0];
    array[int] of int: up_y = [max(y1[i], y2[i]) | i in segments where gap = 0];
  } in
  sum(i, j in segments where i < j)(
    let {
      int: across = x1[j] - x1[i];
      int: along = y1[j] - y1[i];
      int: turn = dx[i] * dy[j] - dy[i] * dx[j];
      int: side_of_i = dx[i] * along - dy[i] * across;
      int: side_of_j = dy[j] * across - dx[j] * along;
    } in
    bool2int(
      catalog_straddles(side_of_i, side_of_i + turn, gap) /\ catalog_straddles(side_of_j, side_of_j - turn, gap) /\
      if gap = 1 then true
      else low_x[i] <= up_x[j] /\ low_x[j] <= up_x[i] /\ low_y[i] <= up_y[j] /\ low_y[j] <= up_y[i] endif));

% This succ has any index set.
function var int: catalog_arc_crossings(array[int] of var int: succ, array[int] of int: x,
    array[int] of int: y) :: promise_total =
  let { array[int] of var int: head = catalog_places(succ) } in catalog_crossings(x, y, [x[h] | h in head],
    [y[h] | h in head], 1);

function int: catalog_arc_crossings(array[int] of int: succ, array[int] of int: x, array[int] of int: y) =
  let { array[int] of int: head = catalog_places(succ) } in catalog_crossings(x, y, [x[h] | h in head],
    [y[h] | h in head], 1);

% The triples of points on one line. Each product serves many triples.
function var int: catalog_aligned_triples(array[int] of var int: x, array[int] of var int: y) :: promise_total =
  let {
    set of int: points = index_set(x);
    array[int, int] of var int: area = array2d(points, points,
      [if i < j then x[i] * y[j] - x[j] * y[i] else 0 endif | i, j in points]);
  } in sum(i in points, j in i + 1..length(x), k in j + 1..length(x))(area[i, j] + area[j, k] = area[i, k]);

function int: catalog_aligned_triples(array[int] of int: x, array[int] of int: y) =
  let {
    set of int: points = index_set(x);
    array[int, int] of int: area = array2d(points, points, [if i < j then x[i] * y[j] - x[j] * y[i] else 0 endif | i,
      j in points]);
  } in sum(i in points, j in i + 1..length(x), k in j + 1..length(x))(area[i, j] + area[j, k] = area[i, k]);

% The pairs of edges whose ends come in opposite orders, if each layer's positions differ. Edges are indices of those.
function var int: catalog_layer_crossings(array[int] of var int: position1, array[int] of var int: position2,
    array[int] of int: end1, array[int] of int: end2) :: promise_total =
  sum(e, f in index_set(end1) where end1[e] < end1[f] /\ end2[e] != end2[f])(
    (position1[end1[e]] < position1[end1[f]]) = (position2[end2[e]] > position2[end2[f]]));

function int: catalog_layer_crossings(array[int] of int: position1, array[int] of int: position2,
    array[int] of int: end1, array[int] of int: end2) =
  sum(e, f in index_set(end1) where end1[e] < end1[f] /\ end2[e] != end2[f])(
    (position1[end1[e]] < position1[end1[f]]) = (position2[end2[e]] > position2[end2[f]]));
