/**
 * The two programs, fzn-javacat and javacat. They read arguments and print results, and leave the work to the API and
 * the tools.
 */
@NullMarked
package org.javacat.cli;

import org.jspecify.annotations.NullMarked;
