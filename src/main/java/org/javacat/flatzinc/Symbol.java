package org.javacat.flatzinc;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A token's text and, for a name, what it has been declared to be. */
final class Symbol {
    final String text;
    final int tokenType;

    @Nullable
    Expr value;

    private @Nullable Annotation atom;

    Symbol(String text, int tokenType) {
        this.text = text;
        this.tokenType = tokenType;
    }

    Annotation atom() {
        if (atom == null) {
            atom = new Annotation(text, List.of());
        }
        return atom;
    }

    /** Annotations are never declared, so inside one an unknown name is taken for another. */
    Expr valueOrAtom() {
        return value == null ? atom() : value;
    }
}
