include "javacat/resources.mzn";

predicate fzn_bin_packing_reif(int: capacity, array[int] of var int: bin, array[int] of int: weight, var bool: b) =
  if length(bin) = 0 then b
  elseif javacat_few_bins(bin) then
    b <-> forall(v in dom_array(bin))(sum(i in index_set(bin))(weight[i] * (bin[i] = v)) <= capacity)
  else javacat_cumulative_iff(array1d(bin), [1 | w in weight], array1d(weight), capacity, [true | w in weight], b) endif;
