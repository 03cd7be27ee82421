/**
 * Runs one worker on each thread. They hand in their solutions and bounds here, and the first proof ends them all.
 */
@NullMarked
package org.javacat.search.portfolio;

import org.jspecify.annotations.NullMarked;
