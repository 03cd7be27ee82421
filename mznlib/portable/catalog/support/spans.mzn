% Stretches of time or space with an origin, a size and an end. Every function is total.

include "catalog/support/arguments.mzn";

test catalog_check_attributes(string: name, string: argument, array[int] of int: lengths) =
  catalog_check(min(lengths) = max(lengths), name,
    "the arrays of " ++ argument ++ " must have the same length, but have \(lengths) items");

test catalog_check_numbering(string: name, string: argument, array[int] of int: numbers) =
  catalog_check(array1d(numbers) = [k | k in 1..length(numbers)], name, argument ++ " must be 1, 2, 3 and so on");

predicate catalog_at_least(array[int] of var int: x, int: least) = forall(v in x)(v >= least);

test catalog_at_least(array[int] of int: x, int: least) = forall(v in x)(v >= least);

predicate catalog_spans(array[int] of var int: origin, array[int] of var int: size, array[int] of var int: finish) =
  catalog_at_least(size, 0) /\
  forall(i in 1..length(origin))(array1d(origin)[i] + array1d(size)[i] = array1d(finish)[i]);

test catalog_spans(array[int] of int: origin, array[int] of int: size, array[int] of int: finish) =
  catalog_at_least(size, 0) /\
  forall(i in 1..length(origin))(array1d(origin)[i] + array1d(size)[i] = array1d(finish)[i]);

% A missing size counts as 0, so that the caller's check can name the fault.
function array[int] of var int: catalog_ends(array[int] of var int: origin,
    array[int] of var int: size) :: promise_total =
  [array1d(origin)[i] + if i <= length(size) then array1d(size)[i] else 0 endif | i in 1..length(origin)];

function array[int] of int: catalog_ends(array[int] of int: origin, array[int] of int: size) =
  [array1d(origin)[i] + if i <= length(size) then array1d(size)[i] else 0 endif | i in 1..length(origin)];

% For globals and operators that refuse a domain with negative values.
function array[int] of var int: catalog_not_negative(array[int] of var int: x) :: promise_total =
  [if if has_bounds(v) then lb(v) >= 0 else false endif then v else max(0, v) endif | v in x];

function array[int] of int: catalog_not_negative(array[int] of int: x) = [max(0, v) | v in x];

% Two stretches share no point. One of size 0 has none.
predicate catalog_clear_of(var int: origin1, var int: size1, var int: origin2, var int: size2) =
  size1 <= 0 \/ size2 <= 0 \/ origin1 + size1 <= origin2 \/ origin2 + size2 <= origin1;

test catalog_clear_of(int: origin1, int: size1, int: origin2, int: size2) =
  size1 <= 0 \/ size2 <= 0 \/ origin1 + size1 <= origin2 \/ origin2 + size2 <= origin1;

% Whether each task runs at the instant. The arrays are 1-based.
function array[int] of var bool: catalog_running_at(var int: instant, array[int] of var int: start,
    array[int] of var int: finish) :: promise_total =
  [start[j] <= instant /\ instant < finish[j] | j in index_set(start)];

function array[int] of bool: catalog_running_at(int: instant, array[int] of int: start, array[int] of int: finish) =
  [start[j] <= instant /\ instant < finish[j] | j in index_set(start)];
