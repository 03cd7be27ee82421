/**
 * What constraints tell the search: good values, dead values, and what a model asks of each restart. Constraints fill
 * these in and search reads them, so neither knows the other, and the engine knows neither.
 */
@NullMarked
package org.javacat.advice;

import org.jspecify.annotations.NullMarked;
