% The occurrences of a pattern in a sequence of variables, which is 1-based and has two items or more. Letter i compares
% item i with the next, and marks item i. MiniZinc builds each of these once, however many constraints ask for it.
% A letter that is not read is level ground in place of an absent item: it goes as the next does, and measures nothing.

include "regular.mzn";
include "catalog/support/counters.mzn";
include "catalog/time_series/bounds.mzn";

% The transducer as a regular constraint. A symbol is a letter with its mark: 4 * (letter - 1) + mark, or 13 if not read.
function array[int] of var int: catalog_series_symbols(
    array[int] of var int: x, array[int] of var bool: read, int: pattern) :: promise_total =
  let {
    array[int] of int: targets = catalog_series_targets(pattern);
    array[int] of int: marks = catalog_series_marks(pattern);
    int: states = length(targets) div 3;
    int: symbols = if is_fixed(read) then 13 - forall(fix(read)) else 13 endif;
    array[1..length(x) - 1] of var {4 * ((arc - 1) mod 3) + marks[arc] | arc in index_set(marks)} union (13..symbols): symbol;
    constraint forall(i in index_set(symbol))(
      (symbol[i] <= 4 <-> x[i] < x[i + 1]) /\ (symbol[i] >= 9 /\ read[i] <-> x[i] > x[i + 1]) /\ (symbol[i] <= 12 <-> read[i]));
    constraint regular(symbol, states, symbols,
      array2d(1..states, 1..symbols,
        [ let { int: arc = 3 * (q - 1) + (s + 3) div 4 } in
          if s = 13 then q elseif marks[arc] = (s - 1) mod 4 + 1 then targets[arc] else 0 endif
        | q in 1..states, s in 1..symbols]),
      1, 1..states);
  } in symbol;

% True at i when letter i has one of some marks.
function array[int] of var bool: catalog_series_marked(
    array[int] of var int: x, array[int] of var bool: read, int: pattern, set of int: wanted) :: promise_total =
  let {
    array[int] of int: marks = catalog_series_marks(pattern);
    set of int: symbols = {4 * ((arc - 1) mod 3) + marks[arc] | arc in index_set(marks) where marks[arc] in wanted};
  } in [if card(symbols) = 0 then false else s in symbols endif | s in catalog_series_symbols(x, read, pattern)];

% True at i when the first decided letter from i on has one of some marks. It has an entry for the last item too.
function array[int] of var bool: catalog_series_turns_out(
    array[int] of var int: x, array[int] of var bool: read, int: pattern, set of int: wanted) :: promise_total =
  let {
    array[int] of var bool: now = catalog_series_marked(x, read, pattern, wanted);
    array[int] of var bool: maybe = catalog_series_marked(x, read, pattern, {2});
    array[int] of var bool: undecided = [maybe[i] \/ not read[i] | i in index_set(read)];
    array[index_set(x)] of var bool: holds;
    constraint not holds[length(x)];
    constraint forall(i in index_set(now))(holds[i] <-> now[i] \/ (undecided[i] /\ holds[i + 1]));
  } in holds;

% True at i when an occurrence marks item i.
function array[int] of var bool: catalog_series_members(
    array[int] of var int: x, array[int] of var bool: read, int: pattern) :: promise_total =
  catalog_series_turns_out(x, read, pattern, {3, 4});

% True at i when letter i is the last of an occurrence.
function array[int] of var bool: catalog_series_ends(
    array[int] of var int: x, array[int] of var bool: read, int: pattern) :: promise_total =
  let {
    array[int] of var bool: confirms = catalog_series_marked(x, read, pattern, {3, 4});
    array[int] of var bool: extends = catalog_series_turns_out(x, read, pattern, {4});
  } in [confirms[i] /\ not extends[i + 1] | i in index_set(confirms)];

% At each letter: the width, sum, least or greatest of the items that its occurrence has marked so far. Elsewhere that of
% its item alone.
function array[int] of var int: catalog_series_so_far(
    array[int] of var int: x, array[int] of var bool: read, int: pattern, int: feature) :: promise_total =
  let {
    int: n = length(x);
    array[int] of var bool: member = catalog_series_members(x, read, pattern);
    array[int] of var bool: ends = catalog_series_ends(x, read, pattern);
    int: widest = max(catalog_series_widths(x, pattern));
    array[int] of var int: own =
      [if feature = 2 then bool2int(read[i]) elseif feature = 3 then catalog_either(read[i], x[i], 0) else x[i] endif | i in 1..n - 1];
    array[1..n - 1] of var
      if feature = 2 then lb_array(own)..widest
      elseif feature = 3 /\ catalog_bounded(x) then
        min(lb_array(own), widest * lb_array(x))..max(ub_array(own), widest * ub_array(x))
      elseif feature = 3 then -infinity..infinity
      else catalog_hull(x) endif: total;
    constraint total[1] = own[1];
    constraint forall(i in 2..n - 1)(
      let {
        var bool: goes_on = member[i - 1] /\ not ends[i - 1];
        var int: earlier = catalog_either(goes_on, total[i - 1], if feature <= 3 then 0 else own[i] endif);
      } in
      total[i] = if feature <= 3 then earlier + own[i] elseif feature = 5 then max(earlier, own[i])
                 else min(earlier, own[i]) endif);
  } in total;

% At the last letter of each occurrence, its feature.
function array[int] of var int: catalog_series_amounts(
    array[int] of var int: x, array[int] of var bool: read, int: pattern, int: feature) :: promise_total =
  if feature = 7 then
    let {
      array[int] of var int: least = catalog_series_amounts(x, read, pattern, 4);
      array[int] of var int: greatest = catalog_series_amounts(x, read, pattern, 5);
    } in [greatest[i] - least[i] | i in index_set(least)]
  elseif feature = 6 then [x[i] | i in 1..length(x) - 1]
  elseif catalog_series_after(pattern) = 1 then catalog_series_so_far(x, read, pattern, feature)
  else
    let { array[int] of var int: total = catalog_series_so_far(x, read, pattern, feature) } in
    [ if feature = 2 then total[i] + 1 elseif feature = 3 then total[i] + x[i + 1]
      elseif feature = 5 then max(total[i], x[i + 1]) else min(total[i], x[i + 1]) endif
    | i in index_set(total)]
  endif;
