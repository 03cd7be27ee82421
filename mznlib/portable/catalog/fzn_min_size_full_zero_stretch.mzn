include "regular.mzn";

predicate fzn_min_size_full_zero_stretch(int: size, array[int] of var int: x) =
  % State 1 waits for an item that is not 0, state 2 + k has read k zeros after one, and the last has found a stretch.
  let { int: found = size + 3 } in
  if size = length(x) then true
  else
    regular([1 + (v != 0) | v in x], found, 2,
      array2d(1..found, 1..2,
        [ if q = found then found
          elseif s = 2 then if q > 2 then found else 2 endif
          elseif q = 1 \/ q = found - 1 then 1
          else q + 1 endif
        | q in 1..found, s in 1..2]),
      1, {found})
  endif;
