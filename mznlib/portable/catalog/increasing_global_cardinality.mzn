include "catalog/support/occurrences.mzn";

/** @group catalog.counting
  The items of \a x never fall, and each of the \a values occurs at least its \a low and at most its \a up times.

  Edge cases: A value that is not listed may occur any number of times. The \a values may be in any order.

  Restrictions: \a values is not empty and repeats none. Each \a low is at least 0 and at most its \a up, which is at
  most the length of \a x.

  Also known as: increasing_global_cardinality_low_up, increasing_gcc, increasing_gcc_low_up

  Words: sorted with counts, phases in order, stage durations, symmetry breaking, first column of a roster,
  increasing_gcc

  Example: increasing_global_cardinality([2, 2, 4, 7, 7, 7], [7, 2, 5], [2, 1, 0], [3, 2, 1])
*/
predicate increasing_global_cardinality(
    array[int] of var int: x, array[int] of int: values, array[int] of int: low, array[int] of int: up) =
  catalog_check_length("increasing_global_cardinality", "VALUES", length(values), 1) /\
  catalog_check_quotas("increasing_global_cardinality", values, low, up, length(x)) /\
  if length(x) = 0 then true
  else fzn_increasing_global_cardinality(array1d(x), array1d(values), array1d(low), array1d(up)) endif;

test increasing_global_cardinality(
    array[int] of int: x, array[int] of int: values, array[int] of int: low, array[int] of int: up) =
  catalog_check_length("increasing_global_cardinality", "VALUES", length(values), 1) /\
  catalog_check_quotas("increasing_global_cardinality", values, low, up, length(x)) /\
  array1d(x) = sort(array1d(x)) /\ catalog_within_quotas(catalog_times_used(x, values), low, up);

% Decomposition
include "increasing.mzn";
include "catalog/support/letters.mzn";
include "catalog/support/occurrences.mzn";

predicate fzn_increasing_global_cardinality(
    array[int] of var int: x, array[int] of int: values, array[int] of int: low, array[int] of int: up) =
  let {
    int: n = length(x);
    int: k = length(values);
    array[int] of int: place = sort_by([c | c in 1..k], values);
    % A state is a value, by its rank, and how often it has come; 0 times stands for an unlisted value after it.
    array[int] of int: cap = [0] ++ [if up[c] < n then up[c] else max(1, low[c]) endif | c in place];
    int: states = sum(cap) + k + 1;
  } in
  increasing(x) /\
  if not catalog_suits_regular(n, states, k) then catalog_within_quotas(catalog_times_used(x, values), low, up)
  else
    let {
      array[int] of int: rank = [r | r in 0..k, j in 0..cap[r + 1]];
      array[int] of int: times = [j | r in 0..k, j in 0..cap[r + 1]];
      array[int] of int: entry = [sum(cap[1..r]) + r + 2 | r in 1..k];
      array[int] of int: due = [min([k + 1] ++ [s | s in r + 1..k where low[place[s]] > 0]) | r in rank];
      set of int: complete = {q | q in 1..states where if times[q] > 0 then times[q] >= low[place[rank[q]]] else true endif};
    } in
    catalog_regular_by_class(x, [{values[c]} | c in place],
      [ if r = rank[q] /\ times[q] > 0 then
          if times[q] < cap[r + 1] then q + 1 elseif up[place[r]] >= n then q else 0 endif
        elseif not (q in complete) then 0
        elseif r = 0 then q - times[q]
        elseif r > rank[q] /\ r <= due[q] /\ cap[r + 1] > 0 then entry[r]
        else 0 endif
      | q in 1..states, r in 0..k],
      1, {q | q in complete where due[q] > k})
  endif;

predicate fzn_increasing_global_cardinality_reif(
    array[int] of var int: x, array[int] of int: values, array[int] of int: low, array[int] of int: up, var bool: b) =
  b <-> forall(i in 2..length(x))(x[i - 1] <= x[i]) /\ catalog_within_quotas(catalog_times_used(x, values), low, up);
