/**
 * How a constraint that knows good values offers them to the search. Constraints implement these interfaces and search
 * follows them, so neither knows the other, and the engine knows neither.
 */
@NullMarked
package org.javacat.advice;

import org.jspecify.annotations.NullMarked;
