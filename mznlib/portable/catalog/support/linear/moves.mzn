% Rises, falls and turns as bits. Step i leads to item i, so nothing happens at step 1.

include "catalog/support/linear/ties.mzn";

% Row 1 has a bit for each rise by more than the tolerance, and row 2 for each such fall.
function array[int, int] of var int: catalog_jumps(array[int] of var int: x, int: tolerance) :: promise_total =
  let {
    array[1..2, index_set(x)] of var 0..1: jump;
    constraint jump[1, 1] = 0 /\ jump[2, 1] = 0 /\ forall(i in 2..length(x))(jump[1, i] + jump[2, i] <= 1);
    constraint catalog_tie(x, tolerance, jump[1, ..], jump[1, ..], jump[2, ..], jump[2, ..]);
  } in jump;

% 1 at i when the comparison holds between items i - 1 and i.
function array[int] of var int: catalog_change_bits(array[int] of var int: x, int: code) :: promise_total =
  let { array[int, int] of var int: jump = catalog_jumps(x, 0) } in
  [0] ++ [ if code = 1 then 1 - jump[1, i] - jump[2, i] elseif code = 2 then jump[1, i] + jump[2, i]
           elseif code = 3 then jump[1, i] elseif code = 4 then 1 - jump[2, i]
           elseif code = 5 then jump[2, i] else 1 - jump[1, i] endif
         | i in 2..length(x)];

function array[int] of var int: catalog_increments(array[int] of var int: total) :: promise_total =
  [0] ++ [total[i] - total[i - 1] | i in 2..length(total)];

% Row 1 counts the ascents begun so far, and row 2 those that a fall has ended, which are the peaks. Level ground
% needs no bit: the direction holds until a strict move turns it. A branch on a count decides more than one on a bit.
function array[int, int] of var int: catalog_course(array[int] of var int: x) :: promise_total =
  let {
    int: n = length(x);
    array[int] of var int: begun = [let { var 0..i div 2: so_far } in so_far | i in 1..n];
    array[int] of var int: ended = [let { var 0..(i - 1) div 2: so_far } in so_far | i in 1..n];
    constraint forall(i in 2..n)(
      begun[i - 1] <= begun[i] /\ begun[i] <= ended[i - 1] + 1 /\ ended[i - 1] <= ended[i] /\ ended[i] <= begun[i - 1]);
    constraint catalog_tie(x, 0, [begun[i] - ended[i] | i in 1..n], catalog_increments(begun),
      [1 - begun[i] + ended[i] | i in 1..n], catalog_increments(ended));
  } in array2d(1..2, 1..n, begun ++ ended);

% 1 at i when the last strict move up to item i is a rise.
function array[int] of var int: catalog_rising_bits(array[int] of var int: x) :: promise_total =
  let { array[int, int] of var int: course = catalog_course(x) } in [course[1, i] - course[2, i] | i in index_set(x)];

% 1 at i when item i - 1 is the last at the top of a peak.
function array[int] of var int: catalog_peak_bits(array[int] of var int: x) :: promise_total =
  catalog_increments(row(catalog_course(x), 2));

function var int: catalog_linear_peaks(array[int] of var int: x) :: promise_total = catalog_course(x)[2, length(x)];

% Each ascent follows a valley, but for one that is the sequence's first move.
function var int: catalog_linear_valleys(array[int] of var int: x) :: promise_total =
  let {
    array[int] of var int: ascents = row(catalog_course(x), 1);
    array[int] of var int: starts = catalog_increments(ascents);
    var 0..1: opens_rising;
    constraint opens_rising <= ascents[length(x)];
    % Up to the first ascent the items stay level if it is the first move, and otherwise they have dropped.
    constraint forall(i in 2..length(x))(
      x[1] - x[i] <= max(0, ub(x[1]) - lb(x[i])) * (1 - opens_rising + ascents[i]) /\
      x[i - 1] - x[1] + 1 <= max(0, ub(x[i - 1]) - lb(x[1]) + 1) * (1 - starts[i] + opens_rising + ascents[i - 1]));
  } in ascents[length(x)] - opens_rising;

% The largest rise, or fall with a sign of -1. It waits a round, for the bounds that the model gives the result.
predicate catalog_linear_slope(var int: slope, array[int] of var int: x, int: sign) =
  let { var bool: later = catalog_slope_now(slope, x, sign) } in later;

predicate catalog_slope_now(var int: slope, array[int] of var int: x, int: sign) =
  forall(i in 2..length(x) where has_bounds(slope))(
    let { var int: move = catalog_move(x, i) } in
    move in if sign > 0 then lb(move)..ub(slope) else -ub(slope)..ub(move) endif) /\
  catalog_linear_greatest(slope, [sign * catalog_move(x, i) | i in 2..length(x)]);

predicate catalog_slope_now_reif(var int: slope, array[int] of var int: x, int: sign, var bool: b) =
  b /\ catalog_slope_now(slope, x, sign);
