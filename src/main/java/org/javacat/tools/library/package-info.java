/**
 * Makes the installed MiniZinc libraries from their sources. Only the build and the tests run it.
 */
@NullMarked
package org.javacat.tools.library;

import org.jspecify.annotations.NullMarked;
