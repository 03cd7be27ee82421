% Views of a sequence with optional items, from which the forms in mznlib/optional.txt are written. MiniZinc builds each
% view once, however many constraints ask for it. Every function is total. From catalog_items on, x is 1-based and not
% empty.
%
% A fixed function does not flatten the calls in its body, and would find no bounds on their results. So those that need
% views take them as arguments, which a let has named.

include "catalog/support/counters.mzn";

% The present items, once it is known which they are.
function array[int] of var int: catalog_kept(array[int] of var opt int: x) :: promise_total =
  let { array[int] of var bool: present = catalog_present(x); array[int] of var opt int: items = array1d(x) } in
  [deopt(items[i]) | i in index_set(items) where fix(present[i])];

function array[int] of int: catalog_kept(array[int] of opt int: x) = [deopt(v) | v in x where occurs(v)];

% Evaluating a constraint on fixed items checks its other arguments, whatever the answer is.
test catalog_checked(bool: answer) = bool2int(answer) >= 0;

function array[int] of int: catalog_zeros(int: size) = [0 | i in 1..size];

function array[int] of var bool: catalog_present(array[int] of var opt int: x) :: promise_total = [occurs(v) | v in x];

predicate catalog_has_items(array[int] of var opt int: x, int: least) =
  if least <= 0 then true elseif least = 1 then exists(catalog_present(x)) else sum(catalog_present(x)) >= least endif;

test catalog_may_be_present(var bool: present) = if is_fixed(present) then fix(present) else true endif;

% The value of each item. That of an absent one means nothing.
function array[int] of var int: catalog_items(array[int] of var opt int: x) :: promise_total =
  let { array[int] of var bool: present = catalog_present(x) } in
  [if catalog_may_be_present(present[i]) then deopt(x[i]) else 0 endif | i in index_set(x)];

% Whether the value of an item is 0 just when it is absent, which is how MiniZinc encodes a domain without 0.
test catalog_absent_is_0(var opt int: v, var bool: present, var int: item) =
  if not catalog_may_be_present(present) then true
  elseif not has_bounds(item) then false
  elseif is_fixed(present) then not (0 in dom(item))
  else not had_zero(v) endif;

% A range that holds the present items.
function set of int: catalog_present_hull(
    array[int] of var opt int: x, array[int] of var bool: present, array[int] of var int: item) =
  if catalog_bounded(item) then
    let {
      set of int: values = array_union(
        [dom(item[i]) diff if catalog_absent_is_0(x[i], present[i], item[i]) then {0} else {} endif | i in index_set(x)]);
    } in if card(values) = 0 then 0..0 else min(values)..max(values) endif
  else -infinity..infinity endif;

% The items, with a filler for each absent one.
function array[int] of var int: catalog_filled(array[int] of var opt int: x, int: filler) :: promise_total =
  let { array[int] of var bool: present = catalog_present(x); array[int] of var int: item = catalog_items(x) } in
  [ if filler = 0 /\ catalog_absent_is_0(x[i], present[i], item[i]) then item[i]
    else catalog_either(present[i], item[i], filler) endif
  | i in index_set(x)];

% A filler that is none of some values.
function int: catalog_outsider(set of int: values) = if 0 in values then min(values) - 1 else 0 endif;

% A filler that no present item can be. The items have bounds. Where it is 0, the filled items are the very variables
% that the model's other constraints and costs speak of.
function int: catalog_gap(array[int] of var opt int: x, array[int] of var bool: present, array[int] of var int: item) =
  if forall(i in index_set(x))(catalog_absent_is_0(x[i], present[i], item[i])) then 0
  else min(catalog_present_hull(x, present, item)) - 1 endif;

% At i, how many items up to it are present.
function array[int] of var int: catalog_ranks(array[int] of var opt int: x) :: promise_total =
  catalog_running_count(catalog_present(x));

function var int: catalog_count(array[int] of var opt int: x) :: promise_total = catalog_ranks(x)[length(x)];

% True at i when item i is present, and so is an earlier one.
function array[int] of var bool: catalog_linked(array[int] of var bool: present) :: promise_total =
  let { array[int] of var int: rank = catalog_running_count(present) } in
  [false] ++ [present[i] /\ rank[i - 1] > 0 | i in 2..length(present)];

% Each absent item repeats the present one before it, or else the first. So this has the shape of the present items, with
% more level ground, and its pair (i - 1, i) is a pair of theirs if i is linked. With no item at all it is the filler.
function array[int] of var int: catalog_holding(array[int] of var bool: present, array[int] of var int: item,
    set of int: hull, int: filler) :: promise_total =
  let {
    array[int] of var bool: linked = catalog_linked(present);
    array[index_set(item)] of var if filler in hull then hull else min(filler, min(hull))..max(filler, max(hull)) endif: held;
    constraint forall(i in index_set(item))(present[i] -> held[i] = item[i]);
    constraint forall(i in 2..length(item))(linked[i] \/ held[i] = held[i - 1]);
    constraint catalog_running_count(present)[length(item)] = 0 -> held[1] = filler;
  } in held;

function array[int] of var int: catalog_held(array[int] of var opt int: x, int: filler) :: promise_total =
  let { array[int] of var bool: present = catalog_present(x); array[int] of var int: item = catalog_items(x) } in
  catalog_holding(present, item, catalog_present_hull(x, present, item), filler);

function array[int] of var int: catalog_held(array[int] of var opt int: x) :: promise_total =
  let { array[int] of var bool: present = catalog_present(x); array[int] of var int: item = catalog_items(x) } in
  catalog_held(x, if catalog_bounded(item) then min(catalog_present_hull(x, present, item)) else 0 endif);

% The same for items with bounds, of which those that equal the gap are absent.
function array[int] of var int: catalog_held_between(array[int] of var int: x, int: gap) :: promise_total =
  let { set of int: values = dom_array(x) diff {gap}; int: least = if card(values) = 0 then gap else min(values) endif } in
  catalog_holding([v != gap | v in x], x, least..max(values union {least}), least);

% The present items first, and then copies of the last. Only rules that relate items at a distance need this.
function array[int] of var int: catalog_compacted(array[int] of var opt int: x) :: promise_total =
  let {
    int: n = length(x);
    array[int] of var int: held = catalog_held(x);
    array[int] of var int: rank = catalog_ranks(x);
    array[1..n] of var catalog_hull(held): packed;
    array[int] of var int: by_rank = [held[1]] ++ packed;
    constraint forall(i in 1..n)(by_rank[rank[i] + 1] = held[i]);
    constraint forall(k in 1..n)(rank[n] < k -> packed[k] = held[n]);
  } in packed;

% How many pairs of present items there are, of which the one that leads to item i counts if holds[i - 1].
function var int: catalog_count_links(array[int] of var opt int: x, array[int] of var bool: holds) :: promise_total =
  let { array[int] of var bool: linked = catalog_linked(catalog_present(x)) } in sum(i in 2..length(x))(linked[i] /\ holds[i - 1]);

% Whether each item of an array compares so with the next.
function array[int] of var bool: catalog_comparing(array[int] of var int: x, string: ctr) :: promise_total =
  [catalog_compare(x[i - 1], catalog_code(ctr), x[i]) | i in 2..length(x)];

% Every present item is one of some values.
predicate catalog_present_in(array[int] of var opt int: x, int: least, int: most) =
  forall(v in catalog_filled(x, least))(least <= v /\ v <= most);

predicate catalog_none_negative(array[int] of var opt int: x) = forall(v in catalog_filled(x, 0))(v >= 0);
