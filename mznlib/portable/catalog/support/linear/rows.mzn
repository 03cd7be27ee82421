% The forms in this folder are for solvers that work on a linear relaxation. They are as exact as the automata, but
% state each fact as a few inequalities over bits, which take the values 0 and 1. Arrays are 1-based and not empty.
%
% A result is tied from both sides even where the model limits it from one only. MiniZinc reuses a function's result
% for a second, equal call without regard to that call's context, so the context of the first proves nothing.

include "catalog/support/arguments.mzn";

% MiniZinc's linear library gives this option a value, and no other library that ships with it does. A wrong
% guess would cost time and change no answer.
test catalog_linear() = occurs(mzn_opt_only_range_domains);

% The inequalities take their coefficients from the items' bounds.
test catalog_linear(array[int] of var int: x) = if catalog_linear() then catalog_bounded(x) else false endif;

function array[int] of var bool: catalog_truths(array[int] of var int: bits) :: promise_total =
  let { array[index_set(bits)] of var 0..1: bounded = bits } in [b = 1 | b in bounded];

function array[int] of var int: catalog_prefix_counts(array[int] of var int: bits) :: promise_total =
  let {
    array[int] of var int: total = [let { var 0..i: so_far } in so_far | i in index_set(bits)];
    constraint total[1] = bits[1] /\ forall(i in 2..length(bits))(total[i] = total[i - 1] + bits[i]);
  } in total;

% The result is the greatest of the terms and 0. Only a term that can reach it gets a bit to say that it does.
predicate catalog_linear_greatest(var int: result, array[int] of var int: terms) =
  result >= 0 /\ result <= max([0] ++ [ub(t) | t in terms]) /\ forall(t in terms)(t <= result) /\
  let {
    array[int] of var int: able = [t | t in terms where ub(t) >= max(1, lb(result))];
    array[index_set(able)] of var 0..1: reaches;
  } in
  result <= ub(result) * sum(reaches) /\
  forall(k in index_set(able))(result <= able[k] + (ub(result) - lb(able[k])) * (1 - reaches[k]));
