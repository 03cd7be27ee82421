% Limits on the lengths of stretches. Arrays are 1-based and x is not empty. The class of an item is the place of its
% set in parts, or 0.

include "catalog/support/letters.mzn";

test catalog_check_stretches(string: name, string: argument, int: size, int: count,
    array[int] of int: shortest, array[int] of int: longest) =
  catalog_check_length(name, "VARIABLES", size, 1) /\ catalog_check_length(name, argument, count, 1) /\
  catalog_check(length(shortest) = count /\ length(longest) = count, name,
    argument ++ " has \(count) items, but there are \(length(shortest)) lmin and \(length(longest)) lmax") /\
  forall(k in 1..count)(
    catalog_check(array1d(shortest)[k] <= size, name,
      argument ++ ".lmin must be at most the length \(size), but is \(array1d(shortest)[k])") /\
    catalog_check_at_least(name, argument ++ ".lmax", array1d(longest)[k], array1d(shortest)[k]));

% For each item, how many items up to it are of its class without a break.
function array[int] of var int: catalog_ages(array[int] of var int: class) :: promise_total =
  let {
    array[index_set(class)] of var 1..length(class): age;
    constraint age[1] = 1;
    constraint forall(i in 2..length(class))(
      age[i] <= age[i - 1] + 1 /\ (class[i] = class[i - 1] <-> age[i] > 1) /\ (age[i] > 1 -> age[i] > age[i - 1]));
  } in age;

% Its size does not depend on the limits, and it works in any context. A ring is read twice, and the second lap counts.
predicate catalog_stretches_by_age(array[int] of var int: x, array[int] of set of int: parts,
    array[int] of int: shortest, array[int] of int: longest, bool: ring) =
  let {
    int: n = length(x);
    array[int] of var int: class = catalog_classes_of(x, parts);
    array[int] of var int: age = catalog_ages(if ring then class ++ class else class endif);
    array[int] of int: least = array1d(0..length(parts), [0] ++ [max(0, s) | s in shortest]);
    array[int] of int: most =
      array1d(0..length(parts), [if l < n then max(0, l) else 2 * n endif | l in [n] ++ longest]);
  } in
  forall(i in 1..n)(
    let { var int: reached = age[length(age) - n + i] } in
    reached <= most[class[i]] /\
    (reached >= least[class[i]] \/ if i < n \/ ring then class[i] = class[i mod n + 1] else false endif));

% State 1 is outside all stretches, and the others are a class and a length. A ring is read until its first items have
% come again; a second copy of the states lets its first stretch be short, and its last one may be too.
predicate catalog_stretches(array[int] of var int: x, array[int] of set of int: parts,
    array[int] of int: shortest, array[int] of int: longest, bool: ring) =
  let {
    int: n = length(x);
    int: k = length(parts);
    array[int] of int: cap = [if longest[c] < n then max(0, longest[c]) else max(1, shortest[c]) endif | c in 1..k];
    int: size = 1 + sum(cap);
    int: states = if ring then 2 * size else size endif;
  } in
  if not catalog_suits_regular(n, states, k) then catalog_stretches_by_age(x, parts, shortest, longest, ring)
  else
    let {
      array[int] of int: class = [0] ++ [c | c in 1..k, j in 1..cap[c]];
      array[int] of int: age = [0] ++ [j | c in 1..k, j in 1..cap[c]];
      array[int] of int: entry = [if cap[c] = 0 then 0 else 2 + sum(cap[1..c]) - cap[c] endif | c in 1..k];
      set of int: complete = {1} union {q | q in 2..size where age[q] >= shortest[class[q]]};
      array[int] of int: next =
        [ if c > 0 /\ c = class[q] then
            if age[q] < cap[c] then copy + q + 1 elseif longest[c] >= n then copy + q else 0 endif
          elseif copy = 0 /\ not (q in complete) then 0
          elseif c = 0 then 1
          elseif q = 1 /\ entry[c] > 0 then copy + entry[c]
          else entry[c] endif
        | copy in {0, states - size}, q in 1..size, c in 0..k];
    } in
    if ring then catalog_regular_by_class(x ++ x[1..min(n, max(cap) + 1)], parts, next, size + 1, 1..states)
    else catalog_regular_by_class(x, parts, next, 1, complete) endif
  endif;

test catalog_stretches_hold(array[int] of int: x, array[int] of set of int: parts,
    array[int] of int: shortest, array[int] of int: longest, bool: ring) =
  let {
    int: n = length(x);
    array[int] of int: class = catalog_classes_of(x, parts);
    array[int] of int: turn = [i | i in 1..n where if i < n \/ ring then class[i] != class[i mod n + 1] else true endif];
    array[int] of int: last = if length(turn) = 0 then [0, n] else [turn[length(turn)] - n] ++ turn endif;
  } in
  forall(j in 2..length(last) where class[last[j]] > 0)(
    last[j] - last[j - 1] in array1d(shortest)[class[last[j]]]..array1d(longest)[class[last[j]]]);
