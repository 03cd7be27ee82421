include "regular.mzn";

predicate fzn_among_diff_0(var int: n, array[int] of var int: x) =
  let { int: done = length(x) + 2 } in
  if done > 20 then n = sum(v in x)(v != 0)
  else
    % The count is the state, and the automaton reads the result as its last letter.
    n in 0..length(x) /\
    regular([1 + (v != 0) | v in x] ++ [3 + n], done, done + 1,
      array2d(1..done, 1..done + 1,
        [ if q = done then 0 elseif s <= 2 then min(q + s - 1, done - 1) elseif s = q + 2 then done else 0 endif
        | q in 1..done, s in 1..done + 1]),
      1, {done})
  endif;
