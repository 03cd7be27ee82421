package org.javacat.api;

import org.javacat.base.InputException;

/** A model that cannot be read or solved. The message is one line, with file, line and column where they exist. */
public final class ModelException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    ModelException(InputException cause) {
        super(cause.getMessage(), cause);
    }
}
