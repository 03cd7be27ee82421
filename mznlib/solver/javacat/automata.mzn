include "javacat/globals.mzn";

% The place of a value in the alphabet, or 0.
function var int: javacat_letter(var int: x, set of int: S) =
  if card(S) = 0 then 0
  elseif (if has_bounds(x) then dom(x) subset S else false endif) then x + 1 - min(S)
  else let { var int: near = javacat_within(x, min(S) - 1..max(S) + 1) + 1 - min(S); } in near * (near <= card(S)) endif;

% Runs an automaton on any input, and returns the cell of its table that each step uses, or 0 once it is stuck.
% The last state comes after those.
function array[int] of var int: javacat_run(array[int] of var int: x, int: Q, set of int: S, array[int, int] of int: d,
  int: q0) :: promise_total =
  let {
    int: width = card(S);
    array[int] of var int: input = array1d(x);
    array[int] of int: next = array1d(d);
    array[int] of int: steps = [
      let { int: cell = if q = 0 \/ a = 0 then 0 else (q - 1) * width + a endif; } in
      [q, a, cell, if cell = 0 then 0 else next[cell] endif][column]
    | q in 0..Q, a in 0..width, column in 1..4];
    array[0..length(x)] of var 0..Q: state;
    array[1..length(x)] of var 0..Q * width: cells;
    constraint state[0] = q0;
    constraint forall(i in index_set(input))(
      javacat_table_int([state[i - 1], javacat_letter(input[i], S), cells[i], state[i]], steps)
    );
  } in cells ++ [state[length(x)]];

predicate javacat_nfa(array[int] of var int: x, int: Q, set of int: S, array[int, int] of set of int: d, int: q0,
  set of int: F) =
  let {
    array[int] of var int: input = array1d(x);
    array[int] of int: steps = [[q, a, r][column] | q in 1..Q, a in S, r in d[q, a] intersect (1..Q), column in 1..3];
    array[0..length(x)] of var 1..Q: state;
  } in
  state[0] = q0 /\ state[length(x)] in F /\
  forall(i in index_set(input))(javacat_table_int([state[i - 1], input[i], state[i]], steps));

% Follows all runs at once.
predicate javacat_nfa_accepts(array[int] of var int: x, int: Q, set of int: S, array[int, int] of set of int: d,
  int: q0, set of int: F, var bool: b) =
  let {
    array[int] of var int: input = array1d(x);
    array[1..Q, 1..Q] of set of int: letters = array2d(1..Q, 1..Q, [{a | a in S where r in d[q, a]} | q, r in 1..Q]);
    array[1..Q] of set of int: before = [{q | q in 1..Q where card(letters[q, r]) > 0} | r in 1..Q];
    array[0..length(x), 1..Q] of var bool: active;
  } in
  forall(q in 1..Q)(active[0, q] = (q = q0)) /\
  forall(i in index_set(input), r in 1..Q)(
    active[i, r] <-> exists(q in before[r])(active[i - 1, q] /\ input[i] in letters[q, r])
  ) /\
  (b <-> exists(q in F intersect (1..Q))(active[length(x), q]));
