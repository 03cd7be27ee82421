/**
 * Benchmark campaigns. It runs solvers on a suite, checks and stores their answers, ranks them and writes a report.
 */
@NullMarked
package org.javacat.tools.bench;

import org.jspecify.annotations.NullMarked;
