include "catalog/equilibrium.mzn";
