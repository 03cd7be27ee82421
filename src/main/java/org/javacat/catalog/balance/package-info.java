/**
 * The catalog's constraints on evenness. The balance family compares the sizes of classes by a flow, and equilibrium
 * compares a measure of the two parts of a sequence.
 */
@NullMarked
package org.javacat.catalog.balance;

import org.jspecify.annotations.NullMarked;
