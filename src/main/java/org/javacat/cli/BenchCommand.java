package org.javacat.cli;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.javacat.base.InputException;
import org.javacat.bench.Campaign;
import org.javacat.bench.Instance;
import org.javacat.bench.Runner;
import org.javacat.bench.Slurm;
import org.javacat.bench.Store;
import org.javacat.bench.Suite;
import org.javacat.minizinc.Installation;
import org.javacat.minizinc.InstalledSolvers;
import org.javacat.minizinc.MiniZinc;
import org.javacat.minizinc.Parallel;
import org.javacat.minizinc.ShellWords;
import org.javacat.minizinc.SolverSpec;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "bench",
        description = "Run solvers on a suite, check their answers, rank them and write a report.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = "%nThe same command resumes a campaign. Exits with 1 on a contradiction, a regression, or when no run"
                + " worked, and with 2 when it could not run.")
@SuppressWarnings({"NullAway.Init", "FieldCanBeFinal"}) // picocli sets the fields.
final class BenchCommand implements Callable<Integer> {
    private static final long LONGEST_POLL_MILLIS = 30_000;

    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "SUITE",
            index = "0",
            description = "A folder of models and data, or a CSV file: problem,model,data_file.")
    private Path suite;

    @Parameters(index = "1..*", hidden = true)
    private List<String> moreSolvers = new ArrayList<>();

    @Option(
            names = "--solver",
            required = true,
            paramLabel = "SOLVER",
            description = "A solver, as '[LABEL=]ID [FLAGS]'. May be repeated.")
    private List<String> solvers;

    @Option(
            names = "--optional-solver",
            paramLabel = "SOLVER",
            description = "The same, but left out where it is not installed.")
    private List<String> optionalSolvers = new ArrayList<>();

    @Option(
            names = {"-t", "--time-limit"},
            required = true,
            paramLabel = "SECONDS",
            converter = Options.Seconds.class,
            description = "For each run, flattening included.")
    private Duration timeLimit;

    @Option(
            names = {"-o", "--out"},
            required = true,
            paramLabel = "DIR",
            description = "The folder for the results.")
    private Path out;

    @Option(names = "--only", paramLabel = "REGEX", description = "Run only the instances whose name contains a match.")
    private Pattern only = Pattern.compile("");

    @Option(
            names = "--repeats",
            paramLabel = "N",
            converter = Options.Count.class,
            description = "Runs of each solver on each instance, each with the next seed (default: 1).")
    private int repeats = 1;

    @Option(names = "--seed", paramLabel = "N", description = "The first random seed (default: 1).")
    private int seed = 1;

    @Option(
            names = {"-j", "--jobs"},
            paramLabel = "N",
            converter = Options.Count.class,
            description = "Runs at a time (default: 1; with --slurm, as many as Slurm allows).")
    private int jobs;

    @Option(
            names = "--check",
            paramLabel = "last|all|none",
            description = "Which solutions of a run to re-check against the model (default: last).")
    private Campaign.Checking checking = Campaign.Checking.LAST;

    @Option(
            names = "--checker",
            paramLabel = "SOLVER",
            description = "The solver for re-checks (default: 'gecode -G std', or else javacat-decomposed).")
    private @Nullable String checker;

    @Option(names = "--retry-faults", description = "Repeat the runs that hung, crashed or did not compile.")
    private boolean retryFaults;

    @Option(names = "--slurm", description = "Submit the runs as a Slurm job array, and wait for it.")
    private boolean onSlurm;

    @Option(
            names = "--sbatch",
            paramLabel = "OPTIONS",
            description = "Options for sbatch, as in --sbatch='--partition=long --mem=8G'.")
    private List<String> sbatchOptions = new ArrayList<>();

    @Option(names = "--detach", description = "With --slurm, return once the job is submitted.")
    private boolean detach;

    @Mixin
    private Reporting reporting;

    @Override
    @SuppressWarnings("try") // The lock is held, not used.
    public Integer call() throws IOException, InterruptedException {
        if (!onSlurm && (detach || !sbatchOptions.isEmpty())) {
            throw new InputException("--detach and --sbatch need --slurm");
        }
        if (Files.isRegularFile(out)) {
            throw new InputException("--out needs a folder, and " + out + " is a file");
        }
        Terminal terminal = Terminal.of(spec.commandLine().getOut());
        List<Instance> instances = instances();
        MiniZinc minizinc = MiniZinc.current();
        Campaign campaign = campaign(instances, minizinc, terminal);
        Store store = new Store(out);
        reporting.baseline(store).ifPresent(baseline -> baseline.requireComparable(campaign));
        try (Closeable lock = store.lock()) {
            Optional<String> job = new Slurm(store).activeJob();
            if (job.isPresent() && !onSlurm) {
                throw new InputException("Slurm job " + job.get() + " is still filling " + out
                        + "; add --slurm to wait for it, or cancel it with scancel");
            }
            if (job.isPresent() && !store.campaign().keys().containsAll(campaign.keys())) {
                throw new InputException("Slurm job " + job.get() + " must end before runs are added to " + out);
            }
            store.begin(campaign, job.isPresent());
            if (retryFaults && job.isEmpty()) {
                store.dropFaults(campaign.keys());
            }
            List<Campaign.Key> pending =
                    campaign.keys().stream().filter(key -> !store.has(key)).toList();
            int total = campaign.keys().size();
            terminal.line(total + " runs"
                    + (pending.size() == total ? "" : ", of which " + (total - pending.size()) + " are done"));
            BenchProgress progress = new BenchProgress(terminal, total, pending.size());
            if (!onSlurm) {
                int atOnce = Math.max(jobs, 1);
                progress.begin(campaign.timeLimit() * pending.size() / atOnce);
                Parallel.forEach(pending, atOnce, new Runner(minizinc, campaign, store, pending)::run, progress::add);
            } else if (!pending.isEmpty()) {
                List<String> options = sbatchOptions.stream()
                        .flatMap(text -> ShellWords.split(text).stream())
                        .toList();
                String id = job.isPresent()
                        ? job.get()
                        : new Slurm(store).submit(campaign, pending, minizinc.installation(), jobs, options);
                terminal.line("Slurm job " + id + " goes on if this command ends; the same command picks it up again.");
                if (detach) {
                    return 0;
                }
                await(store, pending, progress);
            }
        } finally {
            terminal.endProgress();
        }
        return reporting.report(store, terminal);
    }

    private List<Instance> instances() throws IOException {
        List<Instance> instances = Suite.read(suite).stream()
                .filter(instance -> only.matcher(instance.name()).find())
                .toList();
        if (instances.isEmpty()) {
            throw new InputException("no instance in " + suite + " has a name that matches " + only);
        }
        return instances;
    }

    private Campaign campaign(List<Instance> instances, MiniZinc minizinc, Terminal terminal)
            throws IOException, InterruptedException {
        InstalledSolvers installed = minizinc.solvers();
        List<SolverSpec> specs = new ArrayList<>();
        solvers.forEach(text -> specs.add(SolverSpec.parse(text)));
        moreSolvers.forEach(text -> specs.add(SolverSpec.parse(text)));
        for (SolverSpec optional :
                optionalSolvers.stream().map(SolverSpec::parse).toList()) {
            if (installed.has(optional.id())) {
                specs.add(optional);
            } else {
                terminal.line(optional.id() + " is not installed, and is left out.");
            }
        }
        SolverSpec.requireDistinctLabels(specs);
        List<Campaign.Entrant> entrants = new ArrayList<>();
        for (SolverSpec solver : specs) {
            entrants.add(Campaign.Entrant.of(installed.resolve(solver)));
        }
        return new Campaign(
                Campaign.FORMAT,
                Installation.version(),
                minizinc.version(),
                timeLimit.toMillis() / 1000.0,
                LongStream.range(seed, (long) seed + repeats).boxed().toList(),
                checking,
                installed
                        .resolve(checker == null ? installed.defaultChecker() : SolverSpec.parse(checker))
                        .spec(),
                entrants,
                instances);
    }

    /** Polls less and less often, as a busy Slurm controller would wish. */
    private static void await(Store store, List<Campaign.Key> pending, BenchProgress progress)
            throws IOException, InterruptedException {
        Slurm slurm = new Slurm(store);
        List<Campaign.Key> left = new ArrayList<>(pending);
        progress.begin(Double.NaN);
        boolean active = true;
        for (long pause = 1000; active; pause = Math.min(pause * 11 / 10, LONGEST_POLL_MILLIS)) {
            Thread.sleep(pause);
            active = slurm.activeJob().isPresent();
            for (Campaign.Key key : left.stream().filter(store::has).toList()) {
                left.remove(key);
                progress.add(store.run(key));
            }
        }
        if (!left.isEmpty()) {
            throw new InputException("the Slurm job ended with " + left.size() + " runs unmade; see the logs in "
                    + slurm.logs() + ". The same command submits them again.");
        }
    }
}
