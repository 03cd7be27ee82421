include "catalog/support/distances.mzn";
include "catalog/support/orbits.mzn";

/** @group catalog.graphs
  The cells can be laid on a grid as one connected shape, so that \a right, \a left, \a up and \a down give each
  cell's neighbour on that side, or 0 where it has none.

  Edge cases: One cell is a polyomino, and holes are allowed. The links must describe a real shape, as the catalog's
  purpose says: no two cells coincide, and cells that touch name each other. Its graph asks only that they be
  connected.

  Restrictions: The arrays have the same length and are not empty. Cells are the indices of \a right, and 0 is not one
  of them.

  Words: connected shape, tiles, contiguous cells, lattice animal, floor plan, single block, pentomino

  Example: polyomino([2, 0, 0], [0, 1, 0], [3, 0, 0], [0, 0, 1])
*/
predicate polyomino(array[int] of var int: right, array[int] of var int: left, array[int] of var int: up,
    array[int] of var int: down) =
  catalog_check_polyomino(right, left, up, down) /\
  let { array[int] of var int: given = array1d(right) ++ array1d(left) ++ array1d(up) ++ array1d(down) } in
  catalog_point_into(given, index_set(right) union {0}) /\
  catalog_lattice_shape(array2d(1..4, 1..length(right), catalog_cell_places(given, index_set(right))));

test polyomino(array[int] of int: right, array[int] of int: left, array[int] of int: up, array[int] of int: down) =
  catalog_check_polyomino(right, left, up, down) /\
  let { array[int] of int: given = array1d(right) ++ array1d(left) ++ array1d(up) ++ array1d(down) } in
  catalog_point_into(given, index_set(right) union {0}) /\
  catalog_lattice_shape(array2d(1..4, 1..length(right), catalog_cell_places(given, index_set(right))));

test catalog_check_polyomino(array[int] of var int: right, array[int] of var int: left, array[int] of var int: up,
    array[int] of var int: down) =
  catalog_check_length("polyomino", "CELLS", length(right), 1) /\
  catalog_check_zero_is_free("polyomino", "CELLS", index_set(right)) /\
  catalog_check_one_each("polyomino", "CELLS.left", length(left), length(right)) /\
  catalog_check_one_each("polyomino", "CELLS.up", length(up), length(right)) /\
  catalog_check_one_each("polyomino", "CELLS.down", length(down), length(right));

% Places from 1, with n + 1 for none.
function array[int] of var int: catalog_cell_places(array[int] of var int: given, set of int: cells) :: promise_total =
  let { array[int] of var int: place = catalog_places(given, cells) } in
  [if given[k] = 0 then card(cells) + 1 else place[k] endif | k in index_set(given)];

function array[int] of int: catalog_cell_places(array[int] of int: given, set of int: cells) =
  let { array[int] of int: place = catalog_places(given, cells) } in
  [if given[k] = 0 then card(cells) + 1 else place[k] endif | k in index_set(given)];

% A square of the grid is one number, and a step to a side adds to it. No shape is wide enough to wrap around.
function array[int] of int: catalog_cell_steps(int: n) = [1, -1, n + 1, -n - 1];

predicate catalog_lattice_shape(array[int, int] of var int: link) =
  let {
    int: n = card(index_set_2of2(link));
    array[int] of int: step = catalog_cell_steps(n);
    array[int] of var int: square = catalog_cell_squares(link);
  } in
  forall(steps in catalog_cell_distances(link))(steps < n) /\ catalog_unrepeated(square) /\
  forall(side in 1..4)(
    let {
      array[int] of var int: back = [link[[2, 1, 4, 3][side], i] | i in 1..n] ++ [0];
      array[int] of var int: beside = square ++ [0];
    } in
    forall(i in 1..n)(
      link[side, i] > n \/ (back[link[side, i]] = i /\ beside[link[side, i]] = square[i] + step[side]))) /\
  forall(side in [1, 3], i in 1..n)(
    link[side, i] <= n \/ forall(j in 1..n where j != i)(square[j] != square[i] + step[side]));

test catalog_lattice_shape(array[int, int] of int: link) =
  let {
    int: n = card(index_set_2of2(link));
    array[int] of int: step = catalog_cell_steps(n);
    array[int] of int: square = catalog_cell_squares(link);
  } in
  forall(steps in catalog_cell_distances(link))(steps < n) /\ catalog_unrepeated(square) /\
  forall(side in 1..4)(
    let {
      array[int] of int: back = [link[[2, 1, 4, 3][side], i] | i in 1..n] ++ [0];
      array[int] of int: beside = square ++ [0];
    } in
    forall(i in 1..n)(
      link[side, i] > n \/ (back[link[side, i]] = i /\ beside[link[side, i]] = square[i] + step[side]))) /\
  forall(side in [1, 3], i in 1..n)(
    link[side, i] <= n \/ forall(j in 1..n where j != i)(square[j] != square[i] + step[side]));

% Each cell's number of links to cell 1, or n when it has no way there.
function array[int] of var int: catalog_cell_distances(array[int, int] of var int: link) :: promise_total =
  let {
    int: n = card(index_set_2of2(link));
    array[1..n] of var 0..n: steps;
    array[int] of var int: or_none = steps ++ [n];
    constraint steps[1] = 0 /\ forall(i in 2..n)(steps[i] = min([n] ++ [1 + or_none[link[side, i]] | side in 1..4]));
  } in steps;

function array[int] of int: catalog_cell_distances(array[int, int] of int: link) =
  let { int: n = card(index_set_2of2(link)) } in
  catalog_relaxed([n * bool2int(i > 1) | i in 1..n], [{link[side, i] | side in 1..4} diff {n + 1} | i in 1..n]);

% The squares that the cells get by shortest ways to cell 1, which is on square 0. A fifth side stays in place.
function array[int] of var int: catalog_cell_squares(array[int, int] of var int: link) :: promise_total =
  let {
    int: n = card(index_set_2of2(link));
    array[int] of var int: steps = catalog_cell_distances(link) ++ [n];
    array[int] of var int: way =
      [min([5] ++ [5 - (5 - side) * bool2int(steps[link[side, i]] < steps[i]) | side in 1..4]) | i in 1..n];
  } in
  catalog_sum_ahead([-(catalog_cell_steps(n) ++ [0])[side] | side in way],
    [min(n, ([link[side, i] | side in 1..4] ++ [i])[way[i]]) | i in 1..n], n);

function array[int] of int: catalog_cell_squares(array[int, int] of int: link) =
  let {
    int: n = card(index_set_2of2(link));
    array[int] of int: steps = catalog_cell_distances(link) ++ [n];
    array[int] of int: way =
      [min([5] ++ [5 - (5 - side) * bool2int(steps[link[side, i]] < steps[i]) | side in 1..4]) | i in 1..n];
  } in
  catalog_sum_ahead([-(catalog_cell_steps(n) ++ [0])[side] | side in way],
    [min(n, ([link[side, i] | side in 1..4] ++ [i])[way[i]]) | i in 1..n], n);
