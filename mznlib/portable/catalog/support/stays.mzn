% Objects that are made of boxes and stay in place for a time. Rows are as in objects.mzn, and arrays are 1-based.

include "catalog/support/objects.mzn";

predicate catalog_stays_clear(array[int, int] of var int: origin, array[int, int] of var int: size,
    array[int] of set of int: rows, set of int: dims, array[int] of var int: start, array[int] of var int: duration) =
  forall(a, b in index_set(rows) where a < b)(
    catalog_clear_of(start[a], duration[a], start[b], duration[b]) \/
    catalog_objects_clear(origin, size, rows[a], rows[b], dims));

test catalog_stays_clear(array[int, int] of int: origin, array[int, int] of int: size, array[int] of set of int: rows,
    set of int: dims, array[int] of int: start, array[int] of int: duration) =
  forall(a, b in index_set(rows) where a < b)(
    catalog_clear_of(start[a], duration[a], start[b], duration[b]) \/
    catalog_objects_clear(origin, size, rows[a], rows[b], dims));

% Seen along dimension d, from below (side 0) or above (side 1), box j stands before box i.
predicate catalog_box_hides(array[int, int] of var int: origin, array[int, int] of var int: size, int: j, int: i,
    set of int: dims, int: d, int: side) =
  not catalog_box_clear(origin, size, min(i, j), max(i, j), dims diff {d}) /\
  if side = 0 then origin[j, d] + size[j, d] <= origin[i, d] else origin[i, d] + size[i, d] <= origin[j, d] endif;

test catalog_box_hides(array[int, int] of int: origin, array[int, int] of int: size, int: j, int: i, set of int: dims,
    int: d, int: side) =
  not catalog_box_clear(origin, size, min(i, j), max(i, j), dims diff {d}) /\
  if side = 0 then origin[j, d] + size[j, d] <= origin[i, d] else origin[i, d] + size[i, d] <= origin[j, d] endif;

% For each box and each view, 1 if the box has a face for it.
function array[int, int] of int: catalog_faces_for(array[int] of int: view_dim, array[int] of int: view_side, array[int,
    int] of int: face_dim, array[int, int] of int: face_side) =
  array2d(index_set_1of2(face_dim), index_set(view_dim),
    [ bool2int(exists(f in index_set_2of2(face_dim))(face_dim[b, f] = view_dim[v] /\ face_side[b, f] = view_side[v]))
    | b in index_set_1of2(face_dim), v in index_set(view_dim)]);

% Each object has a view for which it has a face, and no such face is hidden by an object that it has to pass.
predicate catalog_stays_in_view(array[int, int] of var int: origin, array[int, int] of var int: size,
    array[int, int] of var int: faces, array[int] of set of int: rows, set of int: dims, array[int] of int: view_dim,
    array[int] of int: view_side, array[int] of var int: start, array[int] of var int: duration) =
  forall(a in index_set(rows))(exists(v in index_set(view_dim))(
    exists(i in rows[a])(faces[i, v] = 1) /\
    forall(b in index_set(rows) where b != a)(
      catalog_clear_of(start[min(a, b)], duration[min(a, b)], start[max(a, b)], duration[max(a, b)]) \/
      (start[a] <= start[b] /\ start[b] + duration[b] <= start[a] + duration[a]) \/
      forall(i in rows[a], j in rows[b])(
        faces[i, v] = 0 \/ not catalog_box_hides(origin, size, j, i, dims, view_dim[v] + 1, view_side[v])))));

test catalog_stays_in_view(array[int, int] of int: origin, array[int, int] of int: size, array[int, int] of int: faces,
    array[int] of set of int: rows, set of int: dims, array[int] of int: view_dim, array[int] of int: view_side,
    array[int] of int: start, array[int] of int: duration) =
  forall(a in index_set(rows))(exists(v in index_set(view_dim))(
    exists(i in rows[a])(faces[i, v] = 1) /\
    forall(b in index_set(rows) where b != a)(
      catalog_clear_of(start[min(a, b)], duration[min(a, b)], start[max(a, b)], duration[max(a, b)]) \/
      (start[a] <= start[b] /\ start[b] + duration[b] <= start[a] + duration[a]) \/
      forall(i in rows[a], j in rows[b])(
        faces[i, v] = 0 \/ not catalog_box_hides(origin, size, j, i, dims, view_dim[v] + 1, view_side[v])))));
