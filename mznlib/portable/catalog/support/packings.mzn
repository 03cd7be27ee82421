% Boxes that do not overlap. Matrices are as in boxes.mzn.

include "diffn_nonstrict.mzn";
include "catalog/support/boxes.mzn";

predicate catalog_packed_by_pairs(array[int, int] of var int: origin, array[int, int] of var int: size,
    set of int: dims) =
  forall(i, j in index_set_1of2(origin) where i < j)(catalog_box_clear(origin, size, i, j, dims));

test catalog_packed_by_pairs(array[int, int] of int: origin, array[int, int] of int: size, set of int: dims) =
  forall(i, j in index_set_1of2(origin) where i < j)(catalog_box_clear(origin, size, i, j, dims));

predicate catalog_packed(array[int, int] of var int: origin, array[int, int] of var int: size, set of int: dims) =
  if card(dims) = 2 /\ catalog_bounded(array1d(origin) ++ array1d(size)) then
    diffn_nonstrict(col(origin, min(dims)), col(origin, max(dims)),
      catalog_not_negative(col(size, min(dims))), catalog_not_negative(col(size, max(dims))))
  else catalog_packed_by_pairs(origin, size, dims) endif;

predicate catalog_packed_reif(array[int, int] of var int: origin, array[int, int] of var int: size, set of int: dims,
    var bool: holds) =
  holds <-> catalog_packed_by_pairs(origin, size, dims);

test catalog_packed(array[int, int] of int: origin, array[int, int] of int: size,
    set of int: dims) = catalog_packed_by_pairs(origin, size, dims);

% This takes any index sets.
predicate catalog_packing(array[int, int] of var int: origin, array[int, int] of var int: size,
    array[int, int] of var int: finish) =
  catalog_spans(array1d(origin), array1d(size), array1d(finish)) /\
  catalog_packed(catalog_from_one(origin), catalog_from_one(size), 1..card(index_set_2of2(origin)));

test catalog_packing(array[int, int] of int: origin, array[int, int] of int: size, array[int, int] of int: finish) =
  catalog_spans(array1d(origin), array1d(size), array1d(finish)) /\
  catalog_packed(catalog_from_one(origin), catalog_from_one(size), 1..card(index_set_2of2(origin)));

predicate catalog_supported(array[int, int] of var int: origin, array[int, int] of var int: size, int: vertical) =
  forall(i in index_set_1of2(origin))(
    bool2int(origin[i, vertical] = 1) +
    sum(j in index_set_1of2(origin) where j != i)(catalog_box_on(origin, size, i, j, vertical)) = 1);

test catalog_supported(array[int, int] of int: origin, array[int, int] of int: size, int: vertical) =
  forall(i in index_set_1of2(origin))(
    bool2int(origin[i, vertical] = 1) +
    sum(j in index_set_1of2(origin) where j != i)(catalog_box_on(origin, size, i, j, vertical)) = 1);
