include "javacat/globals.mzn";

% Absent items go into one more bin.
predicate fzn_bin_packing_load_opt(array[int] of var int: load, array[int] of var opt int: bin,
  array[int] of int: weight) =
  let {
    int: first = javacat_first(index_set(load));
    int: spare = first + length(load);
    var int: left_out = sum(i in index_set(bin))(weight[i] * absent(bin[i]));
  } in
  forall(v in bin)(occurs(v) -> javacat_start(v) != spare) /\
  fzn_bin_packing_load(array1d(first..spare, array1d(load) ++ [left_out]), [v default spare | v in bin], array1d(weight));
