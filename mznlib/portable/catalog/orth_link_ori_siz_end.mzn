include "catalog/support/boxes.mzn";

/** @group catalog.boxes
  In each dimension of a box, \a origin plus \a size is \a finish.

  Edge cases: A size may be 0. A negative size makes the constraint false.

  Restrictions: The arrays have the same length, and are not empty.

  Words: start plus duration is end, box corners, extent, link origin size and end

  Example: orth_link_ori_siz_end([1, 4], [2, 0], [3, 4])
*/
predicate orth_link_ori_siz_end(array[int] of var int: origin, array[int] of var int: size,
    array[int] of var int: finish) =
  catalog_check_box("orth_link_ori_siz_end", "ORTHOTOPE", [length(origin), length(size), length(finish)]) /\
  catalog_spans(origin, size, finish);

test orth_link_ori_siz_end(array[int] of int: origin, array[int] of int: size, array[int] of int: finish) =
  catalog_check_box("orth_link_ori_siz_end", "ORTHOTOPE", [length(origin), length(size), length(finish)]) /\
  catalog_spans(origin, size, finish);
