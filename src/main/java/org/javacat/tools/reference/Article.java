package org.javacat.tools.reference;

import java.util.List;

/** Whatever the reference can find and explain. */
public sealed interface Article permits Entry, StandardName, SeriesName, Overview, Recipe {
    String name();

    /** A sentence or two, with argument names between backquotes. */
    String meaning();

    /** The phrases by which a modeller would look for it. */
    List<String> words();
}
