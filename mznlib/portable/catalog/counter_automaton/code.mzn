% An automaton travels as an array of integers. A node is [operator, length of the node, operands...]:
%
%   terms    1 constant: v    2 counter: k    3 ITEM: 0    4 NEXT: 0    18 data: a value for each position
%            5 a + b    6 a - b    7 max    8 min    16 abs    17 if_else: guard, a, b    19 product: constant or data, a
%   guards   9 a <= b    10 and    11 or    14 not    15 one_of: a, then the ends of each range
%   others   12 update: counter node, a    13 arc: source, target, guard, updates...
%
% A node is known by the place p where it starts. What a term can read is in slots: ITEM, NEXT, then the counters.

function int: catalog_most_arcs() = 1024;

function int: catalog_after(array[int] of int: code, int: p) = p + code[p + 1];

function int: catalog_second(array[int] of int: code, int: p) = p + 2 + code[p + 3];

function int: catalog_slot(array[int] of int: code, int: p) =
  if code[p] = 2 then 2 + code[p + 2] elseif code[p] in 3..4 then code[p] - 2 else 0 endif;

% Where consecutive nodes start, from p up to but not including stop. It gives up just past the most arcs.
function array[int] of int: catalog_nodes(array[int] of int: code, int: p, int: stop) =
  catalog_nodes(code, p, stop, catalog_most_arcs() + 1);

function array[int] of int: catalog_nodes(array[int] of int: code, int: p, int: stop, int: most) =
  if p >= stop then []
  elseif most = 1 then [p]
  else
    let { array[int] of int: half = catalog_nodes(code, p, stop, most div 2) } in
    half ++ catalog_nodes(code, catalog_after(code, half[length(half)]), stop, most - most div 2)
  endif;

function array[int] of int: catalog_nodes(array[int] of int: code) = catalog_nodes(code, 1, length(code) + 1);

function array[int] of int: catalog_operands(array[int] of int: code, int: p) =
  if code[p] <= 4 \/ code[p] = 18 then []
  elseif code[p] in 14..16 then [p + 2]
  elseif code[p] = 13 then [p + 4] ++ catalog_updates(code, p)
  elseif code[p] = 17 then [p + 2, catalog_second(code, p), catalog_after(code, catalog_second(code, p))]
  else [p + 2, catalog_second(code, p)] endif;

function array[int] of int: catalog_updates(array[int] of int: code, int: arc) =
  catalog_nodes(code, catalog_after(code, arc + 4), catalog_after(code, arc));

% By arc and counter: the term that is assigned, or 0.
function array[int, int] of int: catalog_assigned(array[int] of int: code, array[int] of int: arcs, int: counters) =
  array2d(1..length(arcs), 1..counters, [term | p in arcs, term in
    let { array[int] of int: updates = catalog_updates(code, p) } in
    [sum(u in updates where code[u + 4] = k)(u + 5) | k in 1..counters]]);

% By state: the numbers of the arcs that leave it.
function array[int] of set of int: catalog_leaving(array[int] of int: code, array[int] of int: arcs, int: start) =
  [{a | a in index_set(arcs) where code[arcs[a] + 2] = s}
   | s in 1..max([start] ++ [max(code[p + 2], code[p + 3]) | p in arcs])];

% The value of a constant or of data at a step.
function int: catalog_datum(array[int] of int: code, int: p, int: step) =
  code[p + 1 + if code[p] = 1 then 1 else step endif];

function set of int: catalog_members(array[int] of int: code, int: p) =
  let { int: ends = catalog_second(code, p) } in
  array_union([code[ends + 2 * r]..code[ends + 2 * r + 1] | r in 0..(catalog_after(code, p) - ends) div 2 - 1]);
