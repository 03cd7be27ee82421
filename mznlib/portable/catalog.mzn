% Constraints of the Global Constraint Catalog, by Nicolas Beldiceanu, Mats Carlsson and Jean-Xavier Rampon.
% Each can also be included alone, as in: include "catalog/inflexion.mzn";

include "catalog/all_equal_peak.mzn";
include "catalog/among_diff_0.mzn";
include "catalog/and.mzn";
include "catalog/balance_modulo.mzn";
include "catalog/change.mzn";
include "catalog/deepest_valley.mzn";
include "catalog/equilibrium.mzn";
include "catalog/highest_peak.mzn";
include "catalog/increasing_nvalue.mzn";
include "catalog/inflexion.mzn";
include "catalog/longest_change.mzn";
include "catalog/longest_decreasing_sequence.mzn";
include "catalog/longest_increasing_sequence.mzn";
include "catalog/max_decreasing_slope.mzn";
include "catalog/max_increasing_slope.mzn";
include "catalog/min_decreasing_slope.mzn";
include "catalog/min_increasing_slope.mzn";
include "catalog/min_width_peak.mzn";
include "catalog/min_width_valley.mzn";
include "catalog/peak.mzn";
include "catalog/sum_ctr.mzn";
include "catalog/valley.mzn";
