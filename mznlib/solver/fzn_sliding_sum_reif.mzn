predicate fzn_sliding_sum_reif(int: low, int: up, int: window_size, array[int] of var int: xs, var bool: b) =
  let {
    array[int] of var int: x = array1d(xs);
    array[0..length(x)] of var int: prefix;
  } in
  prefix[0] = 0 /\ forall(i in index_set(x))(prefix[i] = prefix[i - 1] + x[i]) /\
  (b <-> forall(i in window_size..length(x))(prefix[i] - prefix[i - window_size] in low..up));
