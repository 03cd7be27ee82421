/**
 * What the search is given: a loaded engine, its objective, its annotations and the options. The loader fills these in,
 * so the search knows no FlatZinc.
 */
@NullMarked
package org.javacat.search.task;

import org.jspecify.annotations.NullMarked;
