% Connected components of an undirected graph on the nodes 1..n. back[j, d] is the edge between j and j - d, and is
% false where there is no such node. So a graph whose edges join near numbers takes little room. Functions are total.

include "catalog/support/distances.mzn";

% The edges of a matrix of arcs, whatever their direction.
function array[int, int] of var bool: catalog_edges(array[int, int] of var bool: arc) :: promise_total =
  let {
    set of int: nodes = index_set_1of2(arc);
    int: width = max([1] ++ [abs(i - j) | i, j in nodes where catalog_may_hold(arc[i, j])]);
  } in array2d(nodes, 1..width,
    [if d < j then arc[j - d, j] \/ arc[j, j - d] else false endif | j in nodes, d in 1..width]);

function array[int, int] of bool: catalog_edges(array[int, int] of bool: arc) =
  let {
    set of int: nodes = index_set_1of2(arc);
    int: width = max([1] ++ [abs(i - j) | i, j in nodes where catalog_may_hold(arc[i, j])]);
  } in array2d(nodes, 1..width,
    [if d < j then arc[j - d, j] \/ arc[j, j - d] else false endif | j in nodes, d in 1..width]);

% For each node, n times the number of nodes before the first of its component, plus its distance from that one.
function array[int] of var int: catalog_levels(array[int, int] of var bool: back) :: promise_total =
  let {
    int: n = card(index_set_1of2(back));
    int: width = card(index_set_2of2(back));
    array[int] of int: shifts = [d * side | d in 1..width, side in [-1, 1]];
  } in
  catalog_least_costs([n * (j - 1) | j in 1..n],
    array2d(1..n, index_set(shifts), [j + d | j in 1..n, d in shifts]),
    array2d(1..n, index_set(shifts),
      [if j + d in 1..n then back[max(j, j + d), abs(d)] else false endif | j in 1..n, d in shifts]));

function array[int] of int: catalog_levels(array[int, int] of bool: back) =
  let {
    int: n = card(index_set_1of2(back));
    int: width = card(index_set_2of2(back));
    array[int] of int: shifts = [d * side | d in 1..width, side in [-1, 1]];
  } in
  catalog_least_costs([n * (j - 1) | j in 1..n],
    array2d(1..n, index_set(shifts), [j + d | j in 1..n, d in shifts]),
    array2d(1..n, index_set(shifts),
      [if j + d in 1..n then back[max(j, j + d), abs(d)] else false endif | j in 1..n, d in shifts]));

% Whether each node is the first of its component. Clauses propagate better than levels, while they are not too many.
function array[int] of var bool: catalog_leaders(array[int, int] of var bool: back) :: promise_total =
  if sum(j in index_set_1of2(back))(pow(min(j, card(index_set_2of2(back))), 2)) <= 80000
  then catalog_leaders_by_elimination(back) else catalog_leaders_by_level(back) endif;

function array[int] of bool: catalog_leaders(array[int, int] of bool: back) = catalog_leaders_by_level(back);

function array[int] of var bool: catalog_leaders_by_level(array[int, int] of var bool: back) :: promise_total =
  let { array[int] of var int: level = catalog_levels(back) } in
  [level[j] >= length(level) * (j - 1) | j in index_set(level)];

function array[int] of bool: catalog_leaders_by_level(array[int, int] of bool: back) =
  let { array[int] of int: level = catalog_levels(back) } in
  [level[j] >= length(level) * (j - 1) | j in index_set(level)];

% joined[j, d] says that a path between j and j - d has only later nodes in between. The first of those splits it.
function array[int] of var bool: catalog_leaders_by_elimination(array[int, int] of var bool: back) :: promise_total =
  let {
    int: n = card(index_set_1of2(back));
    int: width = card(index_set_2of2(back));
    array[1..n, 1..width] of var bool: joined;
    constraint forall(j in reverse([i | i in 1..n]), d in 1..width)(
      joined[j, d] =
        if d >= j then false
        else back[j, d] \/ exists(e in 1..min(width - d, n - j))(joined[j + e, e] /\ joined[j + e, e + d]) endif);
  } in [not exists(d in 1..width)(joined[j, d]) | j in 1..n];

function var int: catalog_component_count(array[int, int] of var bool: arc) :: promise_total =
  if length(arc) = 0 then 0 else sum(catalog_leaders(catalog_edges(arc))) endif;

function int: catalog_component_count(array[int, int] of bool: arc) =
  if length(arc) = 0 then 0 else sum(catalog_leaders(catalog_edges(arc))) endif;
