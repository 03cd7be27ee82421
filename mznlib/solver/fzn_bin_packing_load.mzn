include "javacat/globals.mzn";

predicate fzn_bin_packing_load(array[int] of var int: load, array[int] of var int: bin, array[int] of int: weight) =
  javacat_bin_packing_load(load, javacat_first(index_set(load)), bin, weight);
