package org.javacat.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.javacat.base.InputException;
import org.javacat.bench.Campaign.Checking;
import org.javacat.minizinc.InstalledSolvers;
import org.javacat.minizinc.MiniZinc;
import org.javacat.minizinc.Outcome;
import org.javacat.minizinc.Solution;
import org.javacat.minizinc.SolutionChecker;
import org.javacat.minizinc.SolutionChecker.Check;
import org.javacat.minizinc.SolutionChecker.Verdict;
import org.javacat.minizinc.Solver;
import org.jspecify.annotations.Nullable;

/** Makes one run of a campaign, re-checks its solutions and records it. Safe to call from several threads. */
public final class Runner {
    private static final Duration SHORTEST_CHECK_LIMIT = Duration.ofSeconds(60);

    private final MiniZinc minizinc;
    private final Campaign campaign;
    private final Store store;
    private final Map<String, Solver> solvers = new HashMap<>();
    private final Map<String, Instance> instances = new HashMap<>();
    private final SolutionChecker checker;
    private final Machine machine = Machine.current();

    /** Finds the solvers that {@code keys} need, and makes sure that they are the campaign's versions. */
    public Runner(MiniZinc minizinc, Campaign campaign, Store store, List<Campaign.Key> keys)
            throws IOException, InterruptedException {
        this.minizinc = minizinc;
        this.campaign = campaign;
        this.store = store;
        InstalledSolvers installed = minizinc.solvers();
        for (Campaign.Entrant entrant : campaign.solvers()) {
            if (keys.stream().anyMatch(key -> key.solver().equals(entrant.spec().label()))) {
                Solver solver = installed.resolve(entrant.spec());
                if (!Campaign.Entrant.of(solver).equals(entrant)) {
                    throw new InputException("the campaign is for " + entrant.id() + " " + entrant.version()
                            + ", and this machine has " + solver.id() + " " + solver.version());
                }
                solvers.put(solver.label(), solver);
            }
        }
        campaign.instances().forEach(instance -> instances.put(instance.name(), instance));
        checker = new SolutionChecker(minizinc, installed.resolve(campaign.checker()), checkLimit(campaign));
    }

    static Duration limit(Campaign campaign) {
        return Duration.ofMillis(Math.round(campaign.timeLimit() * 1000));
    }

    static Duration checkLimit(Campaign campaign) {
        return limit(campaign).compareTo(SHORTEST_CHECK_LIMIT) > 0 ? limit(campaign) : SHORTEST_CHECK_LIMIT;
    }

    public Run run(Campaign.Key key) throws IOException, InterruptedException {
        Solver solver = Objects.requireNonNull(solvers.get(key.solver()));
        List<String> files =
                Objects.requireNonNull(instances.get(key.instance())).files();
        List<String> arguments = new ArrayList<>(List.of("-i", "-s", "--output-mode", "dzn", "--output-objective"));
        boolean ownSeed = solver.spec().flags().stream().anyMatch(flag -> flag.matches("-r|--(random-)?seed"));
        if (solver.standardFlags().contains("-r") && !ownSeed) {
            arguments.addAll(List.of("-r", Long.toString(key.seed())));
        }
        arguments.addAll(files);

        String started = Instant.now().toString();
        List<Run.Point> trace = new ArrayList<>();
        List<Solution> toCheck = new ArrayList<>();
        Outcome outcome = minizinc.solve(solver, arguments, limit(campaign), solution -> {
            if (trace.isEmpty() || differ(trace.get(trace.size() - 1).objective(), solution.objective())) {
                trace.add(new Run.Point(solution.seconds(), solution.objective()));
            }
            if (campaign.checking() != Checking.ALL) {
                toCheck.clear();
            }
            toCheck.add(solution);
        });

        Solution shown = outcome.last();
        Check check = new Check(Verdict.UNCHECKED, "");
        for (Solution solution : campaign.checking() == Checking.NONE ? List.<Solution>of() : toCheck) {
            check = checker.checkDzn(modelArguments(solver, files), solution.dzn());
            if (check.verdict() == Verdict.INVALID) {
                shown = solution;
                break;
            }
        }
        Solution last = outcome.last();
        Double flatten = number(outcome.statistics().get("flatTime"));
        Run run = new Run(
                key.instance(),
                key.solver(),
                key.seed(),
                goal(outcome),
                outcome.status(),
                outcome.ending(),
                last == null ? null : last.objective(),
                outcome.seconds(),
                flatten,
                flatten == null ? null : Math.round(Math.max(outcome.seconds() - flatten, 0) * 1000) / 1000.0,
                trace,
                check.verdict(),
                outcome.ending().isFault() ? outcome.fault() : check.reason(),
                shown == null ? "" : shown.dzn(),
                outcome.statistics(),
                started,
                machine,
                outcome.command());
        store.save(run);
        return run;
    }

    /** A solver's flags may give the model data or an include folder, which the check needs too. */
    private static List<String> modelArguments(Solver solver, List<String> files) {
        List<String> arguments = new ArrayList<>(files);
        List<String> flags = solver.spec().flags();
        for (int i = 0; i < flags.size(); i++) {
            if (flags.get(i).matches("-[DdI]|--(cmdline-data|data|search-dir)") && i + 1 < flags.size()) {
                arguments.addAll(flags.subList(i, i + 2));
            } else if (flags.get(i).matches("-[DI].+")) {
                arguments.add(flags.get(i));
            }
        }
        return arguments;
    }

    private static boolean differ(@Nullable BigDecimal a, @Nullable BigDecimal b) {
        return a != null && b != null && a.compareTo(b) != 0;
    }

    private static Run.Goal goal(Outcome outcome) {
        JsonNode method = outcome.statistics().get("method");
        return switch (method == null ? "" : method.asText()) {
            case "satisfy" -> Run.Goal.SATISFY;
            case "minimize" -> Run.Goal.MINIMIZE;
            case "maximize" -> Run.Goal.MAXIMIZE;
            default -> Run.Goal.UNKNOWN;
        };
    }

    private static @Nullable Double number(@Nullable JsonNode value) {
        return value != null && value.isNumber() ? Double.valueOf(value.asDouble()) : null;
    }
}
