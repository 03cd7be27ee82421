% Ties the steps of a sequence to four arrays of bits: whether step i, which leads to item i, may and whether it must
% rise by more than a tolerance, and the same for a fall. The caller sees to it that a step which must go one way may
% go that way only, and that from step 3 on a "may" turns on only with its "must".

include "catalog/support/linear/rows.mzn";

% The compiler keeps one variable for each difference, so a bound that the model or a slope puts on it shows here.
function var int: catalog_move(array[int] of var int: x, int: i) :: promise_total = x[i] - x[i - 1];

% Implied, and far tighter than the rows on single steps where the items' bounds differ, as over a demand. An item is
% at least the floor of a neighbour, unless the sequence can move up on the way there. Side 1 looks ahead and side -1
% back. A sign of -1 does the same for ceilings.
predicate catalog_lift(array[int] of var int: x, int: sign, int: side, int: tolerance, array[int] of var int: may,
    array[int] of var int: must) =
  let { int: sight = 4; array[int] of int: least = [if sign > 0 then lb(v) else -ub(v) endif | v in x] } in
  forall(i in if min(least) < max(least) then index_set(x) else {} endif where i + side in index_set(x))(
    let {
      array[int] of int: seen =
        [least[i + side * k] - k * tolerance | k in 0..sight where i + side * k in index_set(x)];
      array[int] of int: gain = [max(0, seen[k + 1] - max(seen[1..k])) | k in 1..length(seen) - 1];
    } in
    forall(depth in {1, length(gain)} where sum(gain[min(2, depth)..depth]) > 0)(
      sign * x[i] >= least[i] + sum(k in 1..depth where gain[k] > 0)(
        let { int: first = min(i, i + side * k) + 1 } in
        gain[k] * (1 - may[first] - sum(j in first + 1..first + k - 1)(must[j])))));

predicate catalog_tie_now(array[int] of var int: x, int: tolerance, array[int] of var int: may_rise,
    array[int] of var int: must_rise, array[int] of var int: may_fall, array[int] of var int: must_fall) =
  forall(i in 2..length(x))(
    let { var int: move = catalog_move(x, i); int: jump = 2 * tolerance + 1 } in
    move <= tolerance + (ub(move) - tolerance) * may_rise[i] - jump * must_fall[i] /\
    move >= -tolerance + (lb(move) + tolerance) * may_fall[i] + jump * must_rise[i]) /\
  forall(sign in [1, -1])(
    catalog_lift(x, sign, sign, tolerance, may_rise, must_rise) /\
    catalog_lift(x, sign, -sign, tolerance, may_fall, must_fall));

% The compiler expands a reified call in the round after the one that makes it. Two rounds on, it has read the whole
% model and the slopes have bounded the moves, so the coefficients are small whatever the order of the constraints.
predicate catalog_tie(array[int] of var int: x, int: tolerance, array[int] of var int: may_rise,
    array[int] of var int: must_rise, array[int] of var int: may_fall, array[int] of var int: must_fall) =
  catalog_tie_after(2, x, tolerance, may_rise, must_rise, may_fall, must_fall);

predicate catalog_tie_after(int: rounds, array[int] of var int: x, int: tolerance, array[int] of var int: may_rise,
    array[int] of var int: must_rise, array[int] of var int: may_fall, array[int] of var int: must_fall) =
  if rounds = 0 then catalog_tie_now(x, tolerance, may_rise, must_rise, may_fall, must_fall)
  else
    let { var bool: later = catalog_tie_after(rounds - 1, x, tolerance, may_rise, must_rise, may_fall, must_fall) }
    in later
  endif;

predicate catalog_tie_after_reif(int: rounds, array[int] of var int: x, int: tolerance,
    array[int] of var int: may_rise, array[int] of var int: must_rise, array[int] of var int: may_fall,
    array[int] of var int: must_fall, var bool: b) =
  b /\ catalog_tie_now(x, tolerance, may_rise, must_rise, may_fall, must_fall);
