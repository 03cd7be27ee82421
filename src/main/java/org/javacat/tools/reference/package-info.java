/**
 * The catalog's reference, read from the doc comments of the MiniZinc library. It lists, searches and explains the
 * entries.
 */
@NullMarked
package org.javacat.tools.reference;

import org.jspecify.annotations.NullMarked;
