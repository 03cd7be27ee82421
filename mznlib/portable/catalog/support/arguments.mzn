% Argument checks, atoms and bounds that the public files share.

test catalog_check(bool: holds, string: name, string: rule) = assert(holds, name ++ ": " ++ rule);

test catalog_check_length(string: name, string: argument, int: size, int: least) =
  assert(size >= least, name ++ ": " ++ argument ++ " must have at least \(least) " ++
    if least = 1 then "item" else "items" endif ++ ", but has \(size)");

test catalog_check_same_length(string: name, int: first, int: second) =
  assert(first = second,
    name ++ ": both arrays must have the same length, but have \(first) and \(second) items");

test catalog_check_at_least(string: name, string: argument, int: value, int: least) =
  assert(value >= least, name ++ ": " ++ argument ++ " must be at least \(least), but is \(value)");

test catalog_check_between(string: name, string: argument, int: value, int: least, int: most) =
  assert(least <= value /\ value <= most,
    name ++ ": " ++ argument ++ " must be between \(least) and \(most), but is \(value)");

test catalog_check_atom(string: name, string: argument, string: atom, array[int] of string: allowed) =
  assert(exists(a in allowed)(a = atom),
    name ++ ": " ++ argument ++ " must be one of " ++ join(", ", [show(a) | a in allowed]) ++
    ", but is " ++ show(atom));

test catalog_check_comparison(string: name, string: argument, string: atom) =
  catalog_check_atom(name, argument, atom, catalog_comparisons());

test catalog_check_partitions(string: name, array[int] of set of int: partitions) =
  catalog_check_length(name, "PARTITIONS", length(partitions), 2) /\
  catalog_check(forall(p in partitions)(card(p) > 0), name, "each set of PARTITIONS must hold a value") /\
  catalog_check(card(array_union(partitions)) = sum(p in partitions)(card(p)), name,
    "the sets of PARTITIONS must not overlap");

% In FlatZinc an atom is its place in its list.
function array[int] of string: catalog_comparisons() = ["=", "!=", "<", "<=", ">", ">="];

function int: catalog_code(string: atom, array[int] of string: atoms) =
  sum(k in index_set(atoms) where atoms[k] = atom)(k);

function int: catalog_code(string: comparison) = catalog_code(comparison, catalog_comparisons());

predicate catalog_compare(var int: a, int: code, var int: b) =
  if code = 1 then a = b elseif code = 2 then a != b elseif code = 3 then a < b
  elseif code = 4 then a <= b elseif code = 5 then a > b else a >= b endif;

test catalog_compare(int: a, int: code, int: b) =
  if code = 1 then a = b elseif code = 2 then a != b elseif code = 3 then a < b
  elseif code = 4 then a <= b elseif code = 5 then a > b else a >= b endif;

test catalog_bounded(array[int] of var int: x) = length(x) > 0 /\ forall(v in x)(has_bounds(v));

% Whether the values of x are few enough to list.
test catalog_narrow(array[int] of var int: x) =
  if catalog_bounded(x) then ub_array(x) - lb_array(x) < 1000 else false endif;

function set of int: catalog_hull(array[int] of var int: x) =
  if catalog_bounded(x) then lb_array(x)..ub_array(x) else -infinity..infinity endif;

% The sizes that a difference between two items can have.
function set of int: catalog_gaps(array[int] of var int: x) =
  if length(x) < 2 then 0..0 elseif catalog_bounded(x) then 0..ub_array(x) - lb_array(x) else 0..infinity endif;

% The sizes that a rise (sign 1) or a fall (sign -1) between neighbours can have.
function set of int: catalog_slopes(array[int] of var int: x, int: sign) =
  if catalog_bounded(x) then
    0..max([0] ++ [if sign > 0 then ub(x[i]) - lb(x[i - 1]) else ub(x[i - 1]) - lb(x[i]) endif | i in 2..length(x)])
  else catalog_gaps(x) endif;

% The heights that a peak (sign 1) or a valley (sign -1) can have, and the catalog's value for none.
% FlatZinc spells out every value of a domain with a hole, so a wide one gets no hole.
function set of int: catalog_heights(array[int] of var int: x, int: sign) =
  let { int: none = -1000000 * sign } in
  if length(x) < 3 then {none}
  elseif catalog_narrow(x) then {none} union (lb_array(x) + bool2int(sign > 0)..ub_array(x) - bool2int(sign < 0))
  elseif catalog_bounded(x) then min(none, lb_array(x))..max(none, ub_array(x))
  else -infinity..infinity endif;

% The index that an array's first item would have to lose to be at 1.
function int: catalog_offset(array[int] of var int: x) = min(index_set(x)) - 1;

% The atoms that equilibrium takes.
function array[int] of string: catalog_measures() =
  ["among_diff_0", "and", "change", "deepest_valley", "highest_peak", "increasing_nvalue", "inflexion",
   "longest_change", "longest_decreasing_sequence", "longest_increasing_sequence", "max_decreasing_slope",
   "max_increasing_slope", "min_decreasing_slope", "min_increasing_slope", "min_width_peak",
   "min_width_valley", "peak", "sum_ctr", "valley"];
