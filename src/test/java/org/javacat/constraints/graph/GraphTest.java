package org.javacat.constraints.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.javacat.advice.Guide;
import org.javacat.constraints.support.SampleDomains;
import org.javacat.engine.Audit;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;
import org.javacat.engine.Reason;
import org.junit.jupiter.api.Test;

class GraphTest {
    /** The edges are the first variables of the audit. */
    private static EdgeGraph randomGraph(Audit audit, int nodes, int edges, boolean directed) {
        int[] from = audit.random.ints(edges, 0, nodes).toArray();
        int[] to = audit.random.ints(edges, 0, nodes).toArray();
        return new EdgeGraph(nodes, from, to, literals(audit, edges), directed);
    }

    private static int[] literals(Audit audit, int count) {
        return IntStream.range(0, count)
                .map(i -> audit.randomVarOrRepeat(0, 1).atLeast(1))
                .toArray();
    }

    private static long[] reach(EdgeGraph graph, long[] chosen, long root) {
        long[] reached = new long[graph.nodeCount];
        reached[(int) root] = 1;
        for (int round = 0; round < reached.length; round++) {
            for (int arc = 0; arc < graph.tail.length; arc++) {
                reached[graph.head[arc]] |= reached[graph.tail[arc]] & chosen[graph.edgeOf(arc)];
            }
        }
        return reached;
    }

    @Test
    void reachingMatchesBruteForce() {
        for (int seed = 0; seed < 2 * SampleDomains.SEEDS; seed++) {
            Audit audit = new Audit(seed);
            int nodes = 1 + audit.random.nextInt(4);
            int edges = audit.random.nextInt(8);
            EdgeGraph graph = randomGraph(audit, nodes, edges, seed % 2 == 0);
            int[] reached = literals(audit, nodes);
            IntVar root = audit.randomVar(-1, nodes - 1);
            long[] weights = audit.random.longs(edges, 0, seed % 3 == 0 ? 1 : 5).toArray();
            ReachingCost.post(
                    audit.engine, graph, root, reached, weights, audit.randomVar(2, 7), null, new ArrayList<>());
            audit.check(v -> v[edges + nodes] >= 0
                    && Arrays.equals(reach(graph, v, v[edges + nodes]), Arrays.copyOfRange(v, edges, edges + nodes))
                    && IntStream.range(0, edges)
                                    .mapToLong(e -> v[e] * weights[e])
                                    .sum()
                            <= v[v.length - 1]);
        }
    }

    @Test
    void forestMatchesBruteForce() {
        for (int seed = 0; seed < SampleDomains.SEEDS; seed++) {
            Audit audit = new Audit(seed);
            int edges = audit.random.nextInt(8);
            EdgeGraph graph = randomGraph(audit, 1 + audit.random.nextInt(6), edges, false);
            audit.engine.post(new Forest(audit.engine, graph));
            audit.check(v -> IntStream.range(0, edges).allMatch(edge -> {
                long[] others = v.clone();
                others[edge] = 0;
                return v[edge] == 0 || reach(graph, others, graph.tail[edge])[graph.head[edge]] == 0;
            }));
        }
    }

    @Test
    void boundOfASpanningTreeIsItsLeastWeight() {
        for (int seed = 0; seed < 20; seed++) {
            int n = 20;
            long[] weights = new Random(seed).longs((long) n * n, 0, 100).toArray();
            Engine engine = new Engine();
            EdgeGraph graph = new EdgeGraph(
                    n,
                    IntStream.range(0, n * n).map(e -> e / n).toArray(),
                    IntStream.range(0, n * n).map(e -> e % n).toArray(),
                    IntStream.range(0, n * n).map(e -> engine.newLiteral()).toArray(),
                    false);
            int[] all = new int[n];
            Arrays.fill(all, Lit.TRUE);
            IntVar budget = engine.newVar(0, 100_000);
            List<Guide> guides = new ArrayList<>();
            ReachingCost.post(engine, graph, engine.constant(0), all, weights, budget, budget, guides);
            assertTrue(engine.propagate());
            long[] inTree = new long[n];
            inTree[0] = 1;
            long least = 0;
            for (int size = 1; size < n; size++) {
                int best = -1;
                for (int e = 0; e < n * n; e++) {
                    best = inTree[e / n] != inTree[e % n] && (best < 0 || weights[e] < weights[best]) ? e : best;
                }
                inTree[best / n] = 1;
                inTree[best % n] = 1;
                least += weights[best];
            }
            assertEquals(least, budget.min());
            Guide guide = guides.get(0);
            long[] proposal = guide.propose();
            for (int i = 0; i < proposal.length; i++) {
                assertTrue(guide.variables()[i].fix(proposal[i], Reason.FACT));
            }
            assertTrue(budget.setMax(least, Reason.FACT) && engine.propagate());
        }
    }
}
