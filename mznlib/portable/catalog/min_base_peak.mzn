include "catalog/min_width_peak.mzn";
