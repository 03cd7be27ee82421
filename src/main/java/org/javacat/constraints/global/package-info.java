/** Global constraints: propagators with explanations, and encodings where clauses do as well. */
@NullMarked
package org.javacat.constraints.global;

import org.jspecify.annotations.NullMarked;
