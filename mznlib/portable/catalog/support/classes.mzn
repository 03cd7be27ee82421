% Classes of values and their sizes. Arrays are 1-based and not empty, and every function is total.

include "global_cardinality.mzn";
include "regular.mzn";
include "catalog/support/counters.mzn";
include "catalog/support/fixed.mzn";
include "catalog/support/quotients.mzn";

% Whether counting by value takes less room than comparing every pair of items.
test catalog_few_values(array[int] of var int: x) =
  if catalog_bounded(x) then card(dom_array(x)) <= max(200, length(x)) else false endif;

function array[int] of var int: catalog_counts_of(array[int] of var int: x, set of int: values) :: promise_total =
  let {
    array[1..card(values)] of var 0..length(x): size;
    constraint global_cardinality(x, [v | v in values], size);
  } in size;

% For each item, how many items have its value.
function array[int] of var int: catalog_multiplicities(array[int] of var int: x) :: promise_total =
  [1 + sum(j in index_set(x) where j != i)(x[min(i, j)] = x[max(i, j)]) | i in index_set(x)];

% Sizes that include those of all classes in use. Any others are 0.
function array[int] of var int: catalog_class_sizes(array[int] of var int: x) :: promise_total =
  if catalog_few_values(x) then catalog_counts_of(x, dom_array(x)) else catalog_multiplicities(x) endif;

function var int: catalog_least_used(array[int] of var int: size, int: n) :: promise_total =
  let { var 0..n: least; constraint catalog_least_or_0(least, size, [s > 0 | s in size]) } in least;

% The states are the sizes of all classes but the last, as digits, and the balance is the last letter.
predicate catalog_balance_automaton(var int: result, array[int] of var int: x, array[int] of int: values) =
  let {
    int: n = length(x);
    int: k = length(values);
    array[int] of int: digit = [pow(n + 1, c - 1) | c in 1..k];
    int: done = digit[k] + 1;
    array[int] of var int: class = [1 + sum(c in 2..k)(v >= values[c]) | v in x];
  } in
  regular(class ++ [k + 1 + result], done, k + n,
    array2d(1..done, 1..k + n,
      [ let {
          array[int] of int: size = [q div digit[c] mod (n + 1) | c in 1..k - 1];
          array[int] of int: used = [u | u in size ++ [n - sum(size)] where u > 0];
        } in
        if s > k then bool2int(s = k + 1 + max(used) - min(used)) * done
        elseif s = k then q + 1
        elseif sum(size) < n then q + 1 + digit[s]
        else 0 endif
      | q in 0..done - 2, s in 1..k + n] ++ [0 | s in 1..k + n]),
    1, {done});

% The result is the size of the largest class of equal items minus that of the smallest.
predicate catalog_balance(var int: result, array[int] of var int: x) =
  let { int: n = length(x) } in
  result in 0..max(0, n - 2) /\
  if not catalog_few_values(x) then
    result = max(catalog_multiplicities(x)) - min(catalog_multiplicities(x))
  elseif card(dom_array(x)) <= 4 /\ pow(n + 1, min(4, card(dom_array(x)))) <= 2500 then
    catalog_balance_automaton(result, x, [v | v in dom_array(x)])
  else
    let {
      array[int] of var int: size = catalog_class_sizes(x);
      var int: most = max(size);
      var int: least = catalog_least_used(size, n);
      var 1..min(n, length(size)): used = sum(s in size)(s > 0);
    } in
    sum(size) = n /\ result = most - least /\
    % Implied: the other classes lie between the two, so a balance of 0 needs their number to divide n.
    forall(k in 1..ub(used))(used = k -> most + (k - 1) * least <= n /\ least + (k - 1) * most >= n)
  endif;
