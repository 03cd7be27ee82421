/**
 * Checks each inference of a run against the constraint that it came from. The check of a constraint stands beside its
 * propagator; this package has what those share, and the counts.
 */
@NullMarked
package org.javacat.audit;

import org.jspecify.annotations.NullMarked;
