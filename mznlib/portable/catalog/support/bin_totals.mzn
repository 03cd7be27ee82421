% The total weight in each bin. The items' arrays are 1-based, and bins are indices of total.

include "bin_packing_load.mzn";
include "catalog/support/spans.mzn";

% The last equation is implied, and links the bins.
predicate catalog_bin_sums(array[int] of var int: bin, array[int] of var int: weight, array[int] of var int: total) =
  forall(v in bin)(v in index_set(total)) /\
  forall(b in index_set(total))(total[b] = sum(i in index_set(bin))(bool2int(bin[i] = b) * weight[i])) /\
  sum(total) = sum(weight);

test catalog_bin_sums(array[int] of int: bin, array[int] of int: weight, array[int] of int: total) =
  forall(v in bin)(v in index_set(total)) /\
  forall(b in index_set(total))(total[b] = sum(i in index_set(bin))(bool2int(bin[i] = b) * weight[i])) /\
  sum(total) = sum(weight);

predicate catalog_bin_totals(array[int] of var int: bin, array[int] of var int: weight, array[int] of var int: total) =
  if forall(w in weight)(if is_fixed(w) then fix(w) >= 0 else false endif)
  then bin_packing_load(array1d(total), [v - catalog_offset(total) | v in bin], fix(weight))
  else catalog_bin_sums(bin, weight, total) endif;

predicate catalog_bin_totals_reif(array[int] of var int: bin, array[int] of var int: weight,
    array[int] of var int: total, var bool: holds) =
  holds <-> catalog_bin_sums(bin, weight, total);

test catalog_bin_totals(array[int] of int: bin, array[int] of int: weight,
    array[int] of int: total) = catalog_bin_sums(bin, weight, total);
