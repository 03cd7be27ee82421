package org.javacat.library;

import java.util.List;

/** The definitions of related constraints. {@link Families} lists them. */
interface Family {
    List<Meaning> definitions();
}
