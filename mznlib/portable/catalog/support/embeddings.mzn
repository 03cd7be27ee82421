% Maps from the nodes of a fixed graph to those of another.

include "catalog/support/arcs.mzn";
include "catalog/support/pointers.mzn";

% image sends the nodes of the pattern to distinct nodes of the target, and each of its arcs to an arc.
predicate catalog_embeds(array[int] of set of int: pattern, array[int] of var set of int: target,
    array[int] of var int: image) =
  if length(pattern) > length(target) then false
  else
    catalog_injects(image, index_set(target)) /\
    let {
      array[int] of var int: node = array1d(index_set(pattern), image);
      array[int] of var int: place = array1d(index_set(pattern), catalog_places(image, index_set(target)));
    } in
    forall(i in index_set(pattern) where card(pattern[i]) > 0)(
      let { var set of int: heads = array1d(target)[place[i]] } in forall(j in pattern[i])(node[j] in heads))
  endif;

test catalog_embeds(array[int] of set of int: pattern, array[int] of set of int: target, array[int] of int: image) =
  if length(pattern) > length(target) then false
  else
    catalog_injects(image, index_set(target)) /\
    let {
      array[int] of int: node = array1d(index_set(pattern), image);
      array[int] of int: place = array1d(index_set(pattern), catalog_places(image, index_set(target)));
    } in
    forall(i in index_set(pattern) where card(pattern[i]) > 0)(
      let { set of int: heads = array1d(target)[place[i]] } in forall(j in pattern[i])(node[j] in heads))
  endif;
