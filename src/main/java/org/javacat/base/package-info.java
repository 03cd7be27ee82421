/**
 * Small value types, the switches of techniques, and the exception for bad input. Every layer may use them, and they
 * use nothing.
 */
@NullMarked
package org.javacat.base;

import org.jspecify.annotations.NullMarked;
