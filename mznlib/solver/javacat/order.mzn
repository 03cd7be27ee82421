include "javacat/globals.mzn";

% Whether some earlier position holds, for each position.
function array[int] of var bool: javacat_earlier(array[int] of var bool: holds) :: promise_total =
  let {
    array[index_set(holds)] of var bool: earlier;
    constraint forall(i in index_set(holds))(earlier[i] <-> if i = 1 then false else earlier[i - 1] \/ holds[i - 1] endif);
  } in earlier;

predicate javacat_precedes(array[int] of var bool: first, array[int] of var bool: second) =
  let { array[int] of var bool: earlier = javacat_earlier(first); } in
  forall(i in index_set(second))(second[i] -> earlier[i]);

% No value is more than one above all before it and 0.
predicate javacat_grows_by_one(array[int] of var int: x) =
  let { array[int] of var int: highest = javacat_highest(x); } in forall(i in index_set(x))(x[i] <= highest[i - 1] + 1);

% The running maximum, cut off where it would have grown too fast.
function array[int] of var int: javacat_highest(array[int] of var int: x) :: promise_total =
  let {
    int: n = length(x);
    array[0..n] of var 0..n: highest;
    constraint highest[0] = 0 /\ forall(i in 1..n)(highest[i] = max(highest[i - 1], min(x[i], n)));
  } in highest;

% The first position of the greatest value.
function var int: javacat_first_greatest(array[int] of var int: x) :: promise_total =
  let {
    int: n = length(x);
    var 1..n: place;
    constraint
      if (if javacat_bounded(x) then max(ub_array(x), -lb_array(x)) <= 1000000000 div n else false endif) then
        % Scaling breaks the ties, so one maximum tells which positions can still win.
        let { array[int] of var int: rank = [n * x[i] - i | i in 1..n]; var int: best = max(rank); } in
        forall(i in 1..n)(place = i <-> rank[i] >= best)
      else
        let { var int: best = max(x); } in
        forall(i in 1..n)((place = i -> x[i] >= best) /\ (x[i] >= best -> place <= i))
      endif;
  } in place;

% For each position, the last value that is present up to there. Before the first one it means nothing.
function array[int] of var int: javacat_last_present(array[int] of var opt int: x) :: promise_total =
  let {
    array[index_set(x)] of var int: last;
    constraint forall(i in index_set(x))(
      last[i] = if i = 1 then javacat_start(x[i]) elseif occurs(x[i]) then javacat_start(x[i]) else last[i - 1] endif
    );
  } in last;
