% The automaton that all constraints on the shape of a sequence share. It reads the sequence as steps:
%
%   1 a rise after a valley    3 level after a rise    5 level after a fall    7 a fall after a peak
%   2 any other rise           4 level from the start  6 any other fall
%
% In this order each fact about a step is a bound on it, and step s mirrors to 8 - s. Where a function
% takes a sign, -1 mirrors it: rises become falls and peaks become valleys. Arrays are 1-based and not
% empty. MiniZinc builds the steps of a sequence once, however many constraints ask for them. A solver
% with a linear relaxation gets the same facts from the forms in linear/ instead.

include "regular.mzn";
include "catalog/support/counters.mzn";
include "catalog/support/linear/moves.mzn";

% The states are 1 before any move, 2 after a rise and 3 after a fall.
function array[int, int] of int: catalog_step_transitions() =
  [| 0, 2, 0, 1, 0, 3, 0
   | 0, 2, 2, 0, 0, 0, 3
   | 2, 0, 0, 0, 3, 3, 0 |];

% Step i leads to item i, so the first is always 4.
function array[int] of var int: catalog_steps(array[int] of var int: x) :: promise_total =
  let {
    array[index_set(x)] of var 1..7: step;
    constraint step[1] = 4;
    constraint forall(i in 2..length(x))((step[i] <= 2 <-> x[i - 1] < x[i]) /\ (step[i] >= 6 <-> x[i - 1] > x[i]));
    constraint regular(step, 3, 7, catalog_step_transitions(), 1, 1..3);
    % Implied, but a learning solver gets shorter reasons from these than from the automaton.
    constraint forall(i in 2..length(x))(
      (step[i] <= 3 <-> step[i] <= 2 \/ (step[i - 1] <= 3 /\ step[i] <= 5)) /\
      (step[i] >= 5 <-> step[i] >= 6 \/ (step[i - 1] >= 5 /\ step[i] >= 3)) /\
      (step[i] <= 1 <-> step[i] <= 2 /\ step[i - 1] >= 5) /\ (step[i] >= 7 <-> step[i] >= 6 /\ step[i - 1] <= 3));
  } in step;

function array[int] of var bool: catalog_steps_up_to(array[int] of var int: x, int: sign, int: last) :: promise_total =
  [if sign > 0 then s <= last else s >= 8 - last endif | s in catalog_steps(x)];

% True at i when item i is above the one before.
function array[int] of var bool: catalog_rises(array[int] of var int: x, int: sign) :: promise_total =
  if catalog_linear(x) then catalog_truths(row(catalog_jumps(x, 0), if sign > 0 then 1 else 2 endif))
  else catalog_steps_up_to(x, sign, 2) endif;

% True at i when the last strict move up to item i is a rise.
function array[int] of var bool: catalog_rising(array[int] of var int: x, int: sign) :: promise_total =
  if catalog_linear(x) then catalog_truths(catalog_rising_bits(catalog_signed(x, sign)))
  else catalog_steps_up_to(x, sign, 3) endif;

% True at i when item i - 1 is the last at the top of a peak.
function array[int] of var bool: catalog_peaks(array[int] of var int: x, int: sign) :: promise_total =
  if catalog_linear(x) then catalog_truths(catalog_peak_bits(catalog_signed(x, sign)))
  else catalog_steps_up_to(x, -sign, 1) endif;

% True at i when item i - 1 is the last of a peak's top or of a valley's bottom.
function array[int] of var bool: catalog_turns(array[int] of var int: x) :: promise_total =
  if catalog_linear(x) then [catalog_peaks(x, 1)[i] \/ catalog_peaks(x, -1)[i] | i in index_set(x)]
  else [s <= 1 \/ s >= 7 | s in catalog_steps(x)] endif;

% The steps on which a comparison holds between an item and the next.
function set of int: catalog_comparison_steps(int: code) = [3..5, {1, 2, 6, 7}, 1..2, 1..5, 6..7, 3..7][code];

% True at i when the comparison holds between items i - 1 and i.
function array[int] of var bool: catalog_changes(array[int] of var int: x, int: code) :: promise_total =
  if catalog_linear(x) then catalog_truths(catalog_change_bits(x, code))
  else
    let {
      array[int] of var int: step = catalog_steps(x);
      array[int] of var bool: holds = [false] ++ [catalog_compare(x[i - 1], code, x[i]) | i in 2..length(x)];
      constraint forall(i in 2..length(x) where code <= 2)(
        holds[i] <-> if code = 1 then step[i] > 2 /\ step[i] < 6 else step[i] <= 2 \/ step[i] >= 6 endif);
    } in holds
  endif;

% The result counts the positions that hold true, which are those after the first whose step is in counted.
% A small count is also folded into the states, and the automaton reads the result as its last letter.
predicate catalog_count_steps(var int: result, array[int] of var int: x, set of int: counted,
                              array[int] of var bool: holds) =
  let { int: most = if has_bounds(result) then min(ub(result), length(x)) else length(x) endif } in
  result = catalog_running_count(holds)[length(x)] /\
  if most in 0..12 /\ not catalog_linear(x) then
    let {
      array[int, int] of int: next = catalog_step_transitions();
      int: done = 3 * most + 4;
    } in
    regular([catalog_steps(x)[i] | i in 2..length(x)] ++ [8 + result], done, 8 + most,
      array2d(1..done, 1..8 + most,
        [ if s > 7 then bool2int(s = 8 + c) * done
          elseif next[q, s] = 0 \/ c + (s in counted) > most then 0
          else 3 * (c + (s in counted)) + next[q, s] endif
        | c in 0..most, q in 1..3, s in 1..8 + most] ++ [0 | s in 1..8 + most]),
      1, {done})
  else true endif;

% n pairs of neighbours stand in the comparison with the code ctr.
predicate catalog_count_changes(var int: n, array[int] of var int: x, int: ctr) =
  if catalog_linear(x) then n = sum(catalog_change_bits(x, ctr))
  else catalog_count_steps(n, x, catalog_comparison_steps(ctr), catalog_changes(x, ctr)) endif;

% x starts with this many equal items.
predicate catalog_first_run(var int: size, array[int] of var int: x) =
  % Step 4 is level from the start.
  size in index_set(x) /\
  forall(i in 2..length(x))(size >= i <-> catalog_steps(x)[i] = 4) /\
  forall(i in 2..length(x))(size >= i -> x[i] = x[1]);
