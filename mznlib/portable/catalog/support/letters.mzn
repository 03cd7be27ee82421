% Automata that read the class of each item: the place of its set in a list, or 0. Arrays are 1-based.

include "regular.mzn";
include "catalog/support/keys.mzn";

% Whether an automaton over so many classes is small enough to write out for each item.
test catalog_suits_regular(int: items, int: states, int: classes) =
  states * (classes + 1) <= 10000 /\ items * states * (classes + 1) <= 1000000;

% Whether x has so few values that each can be a letter.
test catalog_few_letters(array[int] of var int: x) =
  if catalog_bounded(x) then ub_array(x) - lb_array(x) < 16 else false endif;

% next has a row for each state, and a column for each class from 0.
predicate catalog_regular_by_class(array[int] of var int: x, array[int] of set of int: parts, array[int] of int: next,
    int: start, set of int: accepting) =
  let {
    int: width = length(parts) + 1;
    int: states = length(next) div width;
  } in
  if catalog_few_letters(x) then
    let {
      int: low = lb_array(x);
      array[int] of int: class = [catalog_class_of(v, parts) | v in catalog_hull(x)];
    } in
    regular([v - low + 1 | v in x], states, length(class),
      array2d(1..states, index_set(class), [next[(q - 1) * width + c + 1] | q in 1..states, c in class]),
      start, accepting)
  else
    regular([c + 1 | c in catalog_classes_of(x, parts)], states, width, array2d(1..states, 1..width, next),
      start, accepting)
  endif;
