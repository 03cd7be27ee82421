package org.javacat.base;

/** A fault in what the user gave us. Its message is one line, fit to print without a stack trace. */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }
}
