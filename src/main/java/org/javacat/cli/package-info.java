/** The command-line programs. */
@NullMarked
package org.javacat.cli;

import org.jspecify.annotations.NullMarked;
