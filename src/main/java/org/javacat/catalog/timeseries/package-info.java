/**
 * The catalog's second volume. Each automaton is generated from a pattern's transducer, a feature and an aggregator,
 * and the checker works from the pattern's regular expression.
 */
@NullMarked
package org.javacat.catalog.timeseries;

import org.jspecify.annotations.NullMarked;
