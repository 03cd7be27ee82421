/**
 * The catalog's constraints that compare each item with the next. They count changes, or measure slopes and rises.
 */
@NullMarked
package org.javacat.catalog.changes;

import org.jspecify.annotations.NullMarked;
