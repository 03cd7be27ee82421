/** Benchmark campaigns: runs solvers on a suite, checks their answers, ranks them and writes a report. */
@NullMarked
package org.javacat.bench;

import org.jspecify.annotations.NullMarked;
