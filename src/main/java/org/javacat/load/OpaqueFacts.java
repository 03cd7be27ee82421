package org.javacat.load;

import java.util.List;
import java.util.Objects;
import org.javacat.base.IntSet;
import org.javacat.catalog.Measure;
import org.javacat.catalog.peaks.PeakHeights;
import org.javacat.flatzinc.ArrayExpr;
import org.javacat.flatzinc.Constraint;
import org.javacat.flatzinc.Expr;
import org.javacat.presolve.BoundInference;
import org.javacat.unbounded.LinearPart;

/** What globals and catalog constraints say about arguments without bounds. Leaving one out loses only proofs. */
final class OpaqueFacts implements BoundInference.OpaqueRules, LinearPart.Comparisons {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    @Override
    public void infer(Constraint constraint, BoundInference bounds) {
        List<Expr> a = constraint.arguments();
        switch (constraint.name()) {
            case "fzn_highest_peak" -> boundHeight(a, PeakHeights.highestPeak(), bounds);
            case "fzn_deepest_valley" ->
                boundHeight(a, PeakHeights.highestPeak().mirror().negated(), bounds);
            case "fzn_longest_decreasing_sequence",
                    "fzn_longest_increasing_sequence",
                    "fzn_max_decreasing_slope",
                    "fzn_max_increasing_slope",
                    "fzn_min_decreasing_slope",
                    "fzn_min_increasing_slope" ->
                bounds.bound(a.get(0), 0, greatest(a.get(1), bounds) - least(a.get(1), bounds));
            case "fzn_and" -> {
                bounds.bound(a.get(0), 0, 1);
                boundEach(a.get(1), 0, 1, bounds);
            }
            case "fzn_cyclic_change", "fzn_cyclic_change_joker" -> {
                boundCounts(a, bounds);
                boundEach(a.get(2), 0, constraint.name().endsWith("joker") ? INFINITY : bounds.max(a.get(1)), bounds);
            }
            case "fzn_global_contiguity" -> boundEach(a.get(0), 0, 1, bounds);
            case "fzn_sum_of_increments" -> {
                bounds.bound(a.get(1), 0, INFINITY);
                boundEach(a.get(0), 0, bounds.max(a.get(1)), bounds);
            }
            case "fzn_equilibrium" -> {
                bounds.bound(a.get(1), 1, items(a.get(0)).size());
                bounds.bound(a.get(2), 1, items(a.get(0)).size());
            }
            case "javacat_inverse" -> {
                boundIndices(a.get(0), a.get(3), bounds);
                boundIndices(a.get(2), a.get(1), bounds);
            }
            case "fzn_on_restart_status", "javacat_restart_status" ->
                bounds.bound(a.get(0), 1, RestartPredicates.STATUSES);
            case "fzn_on_restart_uniform_int" -> bounds.bound(a.get(2), bounds.min(a.get(0)), bounds.max(a.get(1)));
            case "javacat_circuit" -> boundIndices(a.get(0), a.get(1), bounds);
            case "javacat_regular" -> boundEach(a.get(0), 1, bounds.max(a.get(2)), bounds);
            case "javacat_cost_regular" -> {
                int length = items(a.get(0)).size();
                boundEach(a.get(0), 1, bounds.max(a.get(2)), bounds);
                bounds.bound(a.get(7), length * least(a.get(6), bounds), length * greatest(a.get(6), bounds));
            }
            case "javacat_cardinality", "javacat_cardinality_within" -> {
                boundEach(a.get(2), 0, items(a.get(0)).size(), bounds);
                if (bounds.min(a.get(a.size() - 1)) == 1) {
                    boundEach(a.get(0), least(a.get(1), bounds), greatest(a.get(1), bounds), bounds);
                }
            }
            case "javacat_bin_packing_load" -> {
                int count = items(a.get(3)).size();
                double first = bounds.min(a.get(1));
                double low = count * Math.min(0, least(a.get(3), bounds));
                boundEach(a.get(0), low, count * Math.max(0, greatest(a.get(3), bounds)), bounds);
                boundEach(
                        a.get(2), first, bounds.max(a.get(1)) + items(a.get(0)).size(), bounds);
            }
            case "javacat_set_element2d" -> {
                bounds.boundBySet(a.get(0), setOf(a.get(2)));
                bounds.boundBySet(a.get(1), setOf(a.get(3)));
            }
            default -> {
                if (countsItems(constraint.name())) {
                    boundCounts(a, bounds);
                }
            }
        }
    }

    /** Whether all the variables before the array are numbers of items or of stretches. */
    private static boolean countsItems(String name) {
        return switch (name) {
            case "fzn_balance_modulo", "fzn_balance_interval" -> true;
            default -> countsByComparing(name);
        };
    }

    private static boolean countsByComparing(String name) {
        return switch (name) {
            case "fzn_among_diff_0",
                    "fzn_balance",
                    "fzn_balance_partition",
                    "fzn_big_peak",
                    "fzn_big_valley",
                    "fzn_change",
                    "fzn_change_continuity",
                    "fzn_circular_change",
                    "fzn_full_group",
                    "fzn_group",
                    "fzn_group_skip_isolated_item",
                    "fzn_increasing_nvalue",
                    "fzn_inflexion",
                    "fzn_length_first_sequence",
                    "fzn_length_last_sequence",
                    "fzn_longest_change",
                    "fzn_min_width_peak",
                    "fzn_min_width_valley",
                    "fzn_nvisible_from_end",
                    "fzn_nvisible_from_start",
                    "fzn_peak",
                    "fzn_smooth",
                    "fzn_valley" -> true;
            default -> false;
        };
    }

    @Override
    public boolean onlyCompares(Constraint constraint, int position) {
        String name = PredicateTable.stem(constraint.name());
        return switch (name) {
            case "javacat_cumulative", "javacat_cumulative_opt", "javacat_disjunctive", "javacat_disjunctive_opt" ->
                position == 0;
            case "javacat_all_different",
                    "javacat_cardinality",
                    "javacat_cardinality_within",
                    "javacat_lex_int",
                    "javacat_value_precede_chain",
                    "fzn_all_equal_peak",
                    "fzn_all_equal_peak_max",
                    "fzn_all_equal_valley",
                    "fzn_all_equal_valley_min",
                    "fzn_decreasing_peak",
                    "fzn_decreasing_valley",
                    "fzn_deepest_valley",
                    "fzn_highest_peak",
                    "fzn_increasing_peak",
                    "fzn_increasing_valley",
                    "fzn_longest_decreasing_sequence",
                    "fzn_longest_increasing_sequence",
                    "fzn_max_decreasing_slope",
                    "fzn_max_increasing_slope",
                    "fzn_min_decreasing_slope",
                    "fzn_min_increasing_slope",
                    "fzn_min_dist_between_inflexion",
                    "fzn_min_size_full_zero_stretch",
                    "fzn_no_peak",
                    "fzn_no_valley",
                    "fzn_sliding_card_skip0" -> constraint.arguments().get(position) instanceof ArrayExpr;
            default -> countsByComparing(name) && constraint.arguments().get(position) instanceof ArrayExpr;
        };
    }

    @Override
    public List<Expr> distinctItems(Constraint constraint) {
        List<Expr> arguments = constraint.arguments();
        return constraint.name().equals("javacat_all_different")
                        && setOf(arguments.get(1)).isEmpty()
                ? items(arguments.get(0))
                : List.of();
    }

    private static void boundCounts(List<Expr> arguments, BoundInference bounds) {
        int array = 0;
        while (!(arguments.get(array) instanceof ArrayExpr)) {
            array++;
        }
        for (Expr count : arguments.subList(0, array)) {
            bounds.bound(count, 0, items(arguments.get(array)).size());
        }
    }

    /** It is an item, or the value that stands for none. */
    private static void boundHeight(List<Expr> arguments, Measure measure, BoundInference bounds) {
        double none = Objects.requireNonNull(measure.valueOn(new long[1])).doubleValue();
        Expr items = arguments.get(1);
        bounds.bound(arguments.get(0), Math.min(none, least(items, bounds)), Math.max(none, greatest(items, bounds)));
    }

    private static void boundIndices(Expr array, Expr first, BoundInference bounds) {
        boundEach(array, bounds.min(first), bounds.max(first) + items(array).size() - 1, bounds);
    }

    private static void boundEach(Expr array, double low, double high, BoundInference bounds) {
        for (Expr item : items(array)) {
            bounds.bound(item, low, high);
        }
    }

    private static double least(Expr array, BoundInference bounds) {
        double least = items(array).isEmpty() ? 0 : INFINITY;
        for (Expr item : items(array)) {
            least = Math.min(least, bounds.min(item));
        }
        return least;
    }

    private static double greatest(Expr array, BoundInference bounds) {
        double greatest = items(array).isEmpty() ? 0 : -INFINITY;
        for (Expr item : items(array)) {
            greatest = Math.max(greatest, bounds.max(item));
        }
        return greatest;
    }

    private static List<Expr> items(Expr array) {
        return ((ArrayExpr) array).items();
    }

    private static IntSet setOf(Expr set) {
        return ((Expr.SetConst) set).value();
    }
}
