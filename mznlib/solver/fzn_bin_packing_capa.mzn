include "javacat/globals.mzn";

predicate fzn_bin_packing_capa(array[int] of int: capacity, array[int] of var int: bin, array[int] of int: weight) =
  javacat_bin_packing_load([let { var 0..c: load; } in load | c in capacity], javacat_first(index_set(capacity)), bin,
    weight);
