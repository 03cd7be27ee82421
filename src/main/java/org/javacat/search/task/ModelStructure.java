package org.javacat.search.task;

import java.util.List;

/**
 * How a model ties its variables together. Its variables are nodes here, since many have no integer in the engine.
 *
 * @param identities by node: the identity of its integer, or {@link #NONE}
 * @param scopes by constraint: its nodes
 */
@SuppressWarnings("ArrayRecordComponent") // A large model has millions of entries.
public record ModelStructure(int[] identities, int[][] scopes, List<Grid> grids) {
    public static final int NONE = -1;

    /** An array of the model: the identity in each cell or {@link #NONE}, with the last index running fastest. */
    public record Grid(int[] identities, int[] extents) {}
}
