package org.javacat.api;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.javacat.audit.AuditCounts;
import org.javacat.base.InputException;
import org.javacat.base.Technique;
import org.javacat.base.Techniques;
import org.javacat.flatzinc.Assignment;
import org.javacat.load.ModelSolver;
import org.javacat.search.portfolio.Statistics;
import org.javacat.search.task.Method;
import org.javacat.search.task.SearchOptions;
import org.jspecify.annotations.Nullable;

/** One search, with its limits and what it has found. */
final class Run implements ModelSolver.Listener {
    private static final long WATCH_NANOS = 10_000_000;

    private final FlatZincModel model;
    private final long solutionLimit;
    private final Consumer<Solution> listener;
    private final Consumer<String> warnings;
    private final Consumer<String> progress;
    private final ProgressLog log;
    private final Techniques techniques;
    private final @Nullable AuditCounts audit;
    private final Map<Technique, String> runNames = new LinkedHashMap<>();
    private final ModelSolver search;
    private final long start = System.nanoTime();
    private long solutions;
    private volatile @Nullable Solution last;
    private volatile @Nullable RuntimeException logFailure;
    private volatile boolean ended;

    Run(
            FlatZincModel model,
            SearchOptions options,
            long solutionLimit,
            Consumer<Solution> listener,
            Consumer<String> warnings,
            Consumer<String> progress) {
        this.model = model;
        this.solutionLimit = solutionLimit;
        this.listener = listener;
        this.warnings = warnings;
        this.progress = progress;
        log = new ProgressLog(progress, model);
        techniques = options.techniques();
        audit = options.audit();
        for (Technique technique : Technique.values()) {
            runNames.put(technique, statisticOf(technique));
        }
        search = new ModelSolver(model.scaled.integers(), options, this);
    }

    Result finish(@Nullable Duration timeLimit) {
        for (String warning : model.scaled.warnings()) {
            warning(warning);
        }
        Thread caller = Thread.currentThread();
        Thread watcher = new Thread(() -> watch(caller, timeLimit), "javacat-watcher");
        watcher.setDaemon(true);
        watcher.start();
        try {
            ModelSolver.Result result = search.solve();
            log.write();
            RuntimeException thrown = logFailure;
            if (thrown != null) {
                throw thrown;
            }
            boolean unbounded = result.status() == ModelSolver.Status.UNBOUNDED;
            return new Result(status(result.status()), unbounded, last, statistics());
        } catch (InputException e) {
            throw new ModelException(e);
        } finally {
            ended = true;
        }
    }

    void stop() {
        search.stop();
    }

    private void watch(Thread caller, @Nullable Duration timeLimit) {
        while (!ended) {
            boolean late = timeLimit != null && timeLimit.compareTo(Duration.ofNanos(System.nanoTime() - start)) <= 0;
            if (late || caller.isInterrupted()) {
                stop();
                return;
            }
            try {
                log.writeIfDue(System.nanoTime() - start);
            } catch (RuntimeException thrown) {
                logFailure = thrown;
                stop();
            }
            LockSupport.parkNanos(WATCH_NANOS);
        }
    }

    @Override
    public void solution(Assignment values) {
        model.scaled.check(values);
        Solution solution = new Solution(model, values);
        last = solution;
        listener.accept(solution);
        if (++solutions == solutionLimit) {
            stop();
        }
    }

    @Override
    public void solutionFound(Method method) {
        log.solution(Objects.requireNonNull(last).scaledObjective(), method);
    }

    @Override
    public void boundRaised(Method method) {
        OptionalLong bound = search.objectiveBound();
        if (bound.isPresent()) {
            log.bound(bound.getAsLong(), method);
        }
    }

    @Override
    public void warning(String message) {
        warnings.accept(message);
    }

    @Override
    public void note(String message) {
        progress.accept(message);
    }

    private static Status status(ModelSolver.Status status) {
        return switch (status) {
            case SATISFIED, UNBOUNDED -> Status.SATISFIED;
            case ALL_SOLUTIONS -> Status.ALL_SOLUTIONS;
            case OPTIMAL -> Status.OPTIMAL;
            case UNSATISFIABLE -> Status.UNSATISFIABLE;
            case UNKNOWN -> Status.UNKNOWN;
        };
    }

    Map<String, Number> statistics() {
        Statistics counts = search.statistics();
        Map<String, Number> named = new LinkedHashMap<>();
        ModelSolver.Times times = search.times();
        named.put("initTime", times.loadSeconds());
        named.put("solveTime", times.searchSeconds());
        named.put("solutions", counts.solutions());
        Solution best = last;
        if (best != null && model.hasObjective()) {
            named.put("objective", model.objective(best.scaledObjective().getAsLong()));
        }
        OptionalLong bound = search.objectiveBound();
        if (bound.isPresent()) {
            named.put("objectiveBound", model.objective(bound.getAsLong()));
        }
        named.put("variables", counts.intVariables() + counts.boolVariables());
        named.put("intVariables", counts.intVariables());
        named.put("boolVariables", counts.boolVariables());
        named.put("propagators", counts.propagators());
        named.put("propagations", counts.propagations());
        named.put("nodes", counts.nodes());
        named.put("failures", counts.failures());
        named.put("restarts", counts.restarts());
        named.put("nogoods", counts.nogoods());
        named.put("nogoodsKept", counts.nogoodsKept());
        named.put("peakDepth", counts.peakDepth());
        for (Map.Entry<Technique, String> runs : runNames.entrySet()) {
            named.put(runs.getValue(), techniques.runs(runs.getKey()));
        }
        if (audit != null) {
            audit.addTo(named);
        }
        return named;
    }

    /** Such as {@code runsOfLocalSearch}. */
    private static String statisticOf(Technique technique) {
        StringBuilder name = new StringBuilder("runsOf");
        for (String word : technique.label().split("-", -1)) {
            name.append(Character.toUpperCase(word.charAt(0))).append(word, 1, word.length());
        }
        return name.toString();
    }
}
