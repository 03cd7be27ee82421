include "catalog/support/arguments.mzn";
include "catalog/support/components.mzn";

/** @group catalog.graphs
  \a points fills a grid of \a columns by \a rows by \a layers, row after row. \a groups counts its regions: two or
  more points with the same value, not 0, that are joined side by side.

  Edge cases: A point with no equal neighbour is not a region, as in the catalog's graph. Points that only share a
  corner are not joined. Separate regions of one value count separately.

  Restrictions: The three sizes are at least 1, and their product is the length of \a points.

  Words: connected regions, contiguous zones, districting, land use, wiring, islands in a grid, flood fill, layout

  Example: connect_points(3, 3, 1, 2, [5, 5, 0, 0, 5, 7, 4, 0, 7])
*/
predicate connect_points(int: columns, int: rows, int: layers, var int: groups, array[int] of var int: points) =
  groups = connect_points(columns, rows, layers, points);

test connect_points(int: columns, int: rows, int: layers, int: groups, array[int] of int: points) =
  groups = connect_points(columns, rows, layers, points);

/** @group catalog.graphs
  The same, on a matrix.
*/
predicate connect_points(var int: groups, array[int, int] of var int: points) = groups = connect_points(points);

test connect_points(int: groups, array[int, int] of int: points) = groups = connect_points(points);

/** @group catalog.graphs
  The same, on an array of three dimensions.
*/
predicate connect_points(var int: groups, array[int, int, int] of var int: points) = groups = connect_points(points);

test connect_points(int: groups, array[int, int, int] of int: points) = groups = connect_points(points);

/** @group catalog.graphs
  Returns the \a groups for which connect_points holds.
*/
function var int: connect_points(int: columns, int: rows, int: layers, array[int] of var int: points) :: promise_total =
  let {
    constraint catalog_check_at_least("connect_points", "SIZE1", columns, 1);
    constraint catalog_check_at_least("connect_points", "SIZE2", rows, 1);
    constraint catalog_check_at_least("connect_points", "SIZE3", layers, 1);
    constraint catalog_check(length(points) = columns * rows * layers, "connect_points",
      "POINTS must have SIZE1 * SIZE2 * SIZE3 = \(columns * rows * layers) items, but has \(length(points))");
    array[int] of var int: flat = array1d(points);
    % With the longest axis outermost, neighbours get near numbers.
    array[int] of int: size = sort([columns, rows, layers]);
    array[int] of int: stride = sort_by([1, columns, columns * rows], [columns, rows, layers]);
  } in
  catalog_grid_regions(size,
    [ flat[1 + i * stride[1] + j * stride[2] + k * stride[3]]
    | k in 0..size[3] - 1, j in 0..size[2] - 1, i in 0..size[1] - 1]);

function int: connect_points(int: columns, int: rows, int: layers, array[int] of int: points) =
  let {
    constraint catalog_check_at_least("connect_points", "SIZE1", columns, 1);
    constraint catalog_check_at_least("connect_points", "SIZE2", rows, 1);
    constraint catalog_check_at_least("connect_points", "SIZE3", layers, 1);
    constraint catalog_check(length(points) = columns * rows * layers, "connect_points",
      "POINTS must have SIZE1 * SIZE2 * SIZE3 = \(columns * rows * layers) items, but has \(length(points))");
    array[int] of int: flat = array1d(points);
    array[int] of int: size = sort([columns, rows, layers]);
    array[int] of int: stride = sort_by([1, columns, columns * rows], [columns, rows, layers]);
  } in
  catalog_grid_regions(size,
    [ flat[1 + i * stride[1] + j * stride[2] + k * stride[3]]
    | k in 0..size[3] - 1, j in 0..size[2] - 1, i in 0..size[1] - 1]);

/** @group catalog.graphs
  Returns the \a groups of a matrix.
*/
function var int: connect_points(array[int, int] of var int: points) :: promise_total =
  connect_points(card(index_set_2of2(points)), card(index_set_1of2(points)), 1, array1d(points));

function int: connect_points(array[int, int] of int: points) =
  connect_points(card(index_set_2of2(points)), card(index_set_1of2(points)), 1, array1d(points));

/** @group catalog.graphs
  Returns the \a groups of an array of three dimensions.
*/
function var int: connect_points(array[int, int, int] of var int: points) :: promise_total =
  connect_points(card(index_set_3of3(points)), card(index_set_2of3(points)), card(index_set_1of3(points)),
    array1d(points));

function int: connect_points(array[int, int, int] of int: points) =
  connect_points(card(index_set_3of3(points)), card(index_set_2of3(points)), card(index_set_1of3(points)),
    array1d(points));

function var int: catalog_grid_regions(array[int] of int: size, array[int] of var int: x) :: promise_total =
  let {
    int: n = length(x);
    array[int] of int: stride = [1, size[1], size[1] * size[2]];
    array[int, int] of var bool: back = array2d(1..n, 1..stride[3],
      [ if exists(axis in 1..3)(d = stride[axis] /\ (j - 1) div d mod size[axis] > 0) then x[j] != 0 /\ x[j] = x[j - d]
        else false endif
      | j in 1..n, d in 1..stride[3]]);
    array[int] of var bool: leader = catalog_leaders(back);
    var 0..n div 2: regions = sum(j in 1..n)(leader[j] /\ exists(d in stride where j + d <= n)(back[j + d, d]));
  } in regions;

function int: catalog_grid_regions(array[int] of int: size, array[int] of int: x) =
  let {
    int: n = length(x);
    array[int] of int: stride = [1, size[1], size[1] * size[2]];
    array[int, int] of bool: back = array2d(1..n, 1..stride[3],
      [ if exists(axis in 1..3)(d = stride[axis] /\ (j - 1) div d mod size[axis] > 0) then x[j] != 0 /\ x[j] = x[j - d]
        else false endif
      | j in 1..n, d in 1..stride[3]]);
    array[int] of bool: leader = catalog_leaders(back);
    0..n div 2: regions = sum(j in 1..n)(leader[j] /\ exists(d in stride where j + d <= n)(back[j + d, d]));
  } in regions;
