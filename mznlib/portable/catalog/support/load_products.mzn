% The product of the heights of the tasks that run at one time. Arrays are 1-based, and every function is total.

include "catalog/support/spans.mzn";

% The limit divided by each factor in turn, which is 0 just when their product is above it. Nothing can overflow.
function var int: catalog_room_left(int: limit, array[int] of var int: factor) :: promise_total =
  let {
    array[0..length(factor)] of var 0..limit: room;
    constraint room[0] = limit /\ forall(j in index_set(factor))(room[j] = room[j - 1] div factor[j]);
  } in room[length(factor)];

function int: catalog_room_left(int: limit, array[int] of int: factor) =
  let { array[int] of int: large = [f | f in factor where f > 1] } in
  if limit = 0 \/ length(large) = 0 then limit
  else catalog_room_left(limit div large[1], [large[j] | j in 2..length(large)]) endif;

predicate catalog_product_fits(array[int] of var int: start, array[int] of var int: finish,
    array[int] of var int: height, int: limit) =
  forall(i in index_set(start))(
    let {
      array[int] of var bool: runs = catalog_running_at(start[i], start, finish);
      array[int] of var int: factor = [max(1,
        if j = i then height[j] else bool2int(runs[j]) * height[j] endif) | j in index_set(start)];
    } in finish[i] <= start[i] \/ catalog_room_left(limit, factor) >= 1);

test catalog_product_fits(array[int] of int: start, array[int] of int: finish, array[int] of int: height, int: limit) =
  forall(i in index_set(start))(
    let {
      array[int] of bool: runs = catalog_running_at(start[i], start, finish);
      array[int] of int: factor = [max(1,
        if j = i then height[j] else bool2int(runs[j]) * height[j] endif) | j in index_set(start)];
    } in finish[i] <= start[i] \/ catalog_room_left(limit, factor) >= 1);
