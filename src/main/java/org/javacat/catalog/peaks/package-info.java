/**
 * The catalog's constraints on peaks and valleys. One on valleys is declared as the mirror image of its twin on peaks.
 */
@NullMarked
package org.javacat.catalog.peaks;

import org.jspecify.annotations.NullMarked;
