package org.javacat.engine;

/**
 * A literal that is no bound, or else a lower bound of a key. See {@link IntVar#key()}.
 *
 * @param subject the literal, or the complement of the key
 */
public record Fact(int subject, long bound) {
    public Fact negate() {
        return new Fact(subject ^ 1, 1 - bound);
    }
}
