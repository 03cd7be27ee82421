/** What the catalog's constraints mean, and how they are posted. */
@NullMarked
package org.javacat.catalog;

import org.jspecify.annotations.NullMarked;
