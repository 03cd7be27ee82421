/**
 * The catalog's constraints on stretches of items that are alike. They count such stretches, or limit their sizes and
 * their order.
 */
@NullMarked
package org.javacat.catalog.groups;

import org.jspecify.annotations.NullMarked;
