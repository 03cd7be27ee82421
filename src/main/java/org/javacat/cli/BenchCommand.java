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
import org.javacat.tools.bench.Campaign;
import org.javacat.tools.bench.Instance;
import org.javacat.tools.bench.LooseFiles;
import org.javacat.tools.bench.Runner;
import org.javacat.tools.bench.Slurm;
import org.javacat.tools.bench.Store;
import org.javacat.tools.bench.Suite;
import org.javacat.tools.minizinc.Installation;
import org.javacat.tools.minizinc.InstalledSolvers;
import org.javacat.tools.minizinc.MiniZinc;
import org.javacat.tools.minizinc.Parallel;
import org.javacat.tools.minizinc.ShellWords;
import org.javacat.tools.minizinc.SolverSpec;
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
    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "SUITE",
            index = "0",
            description = "A model and its data files, a folder of them, or a CSV file: problem,model,data_file.")
    private Path suite;

    /** More of the suite's files, and the further solvers of {@code --solver a b}. */
    @Parameters(index = "1..*", hidden = true)
    private List<String> moreWords = new ArrayList<>();

    @Option(
            names = "--solver",
            paramLabel = "SOLVER",
            description = "A solver, as '[LABEL=]ID [FLAGS]'. May be repeated (default: javacat,"
                    + " javacat-decomposed and, where installed, gecode).")
    private List<String> solvers = new ArrayList<>();

    @Option(
            names = "--optional-solver",
            paramLabel = "SOLVER",
            description = "The same, but left out where it is not installed.")
    private List<String> optionalSolvers = new ArrayList<>();

    @Option(
            names = {"-t", "--time-limit"},
            paramLabel = "SECONDS",
            converter = Options.Seconds.class,
            description = "For each run, flattening included (default: 60).")
    private Duration timeLimit = Duration.ofSeconds(60);

    @Option(
            names = {"-o", "--out"},
            paramLabel = "DIR",
            description = "The folder for the results (default: bench-results).")
    private Path out = Path.of("bench-results");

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

    @Option(names = "--slurm", description = "Submit the runs as Slurm job arrays, and wait for them.")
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
        MiniZinc minizinc = MiniZinc.current();
        Store store = new Store(out);
        Campaign campaign = campaign(minizinc, terminal);
        for (Campaign.Entrant entrant : campaign.solvers()) {
            // Stored results can be completed, whatever their flags.
            if (!store.knows(entrant)) {
                entrant.spec().requireThreadCount();
            }
        }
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
                Parallel.forEach(
                        pending, atOnce, new Runner(minizinc, campaign, store, pending, false)::run, progress::add);
            } else if (!pending.isEmpty()) {
                List<String> options = sbatchOptions.stream()
                        .flatMap(text -> ShellWords.split(text).stream())
                        .toList();
                SlurmSession session = new SlurmSession(store, terminal, progress, detach);
                session.run(
                        pending,
                        job,
                        keys -> new Slurm(store).submit(campaign, keys, minizinc.installation(), jobs, options));
                if (detach) {
                    return 0;
                }
            }
        } finally {
            terminal.endProgress();
        }
        return reporting.report(store, terminal);
    }

    private List<Instance> instances(InstalledSolvers installed) throws IOException {
        List<Path> files = new ArrayList<>(List.of(suite));
        moreWords.stream().filter(word -> isFile(word, installed)).map(Path::of).forEach(files::add);
        List<Instance> instances = (files.size() == 1 ? Suite.read(suite) : LooseFiles.read(files))
                .stream()
                        .filter(instance -> only.matcher(instance.name()).find())
                        .toList();
        if (instances.isEmpty()) {
            throw new InputException("no instance in " + suite + " has a name that matches " + only);
        }
        return instances;
    }

    /** A solver's flags may end in a data file too. */
    private boolean isFile(String word, InstalledSolvers installed) {
        boolean isFolder = Files.isDirectory(Path.of(word)) && LooseFiles.isModelOrData(suite.toString());
        return (isFolder && !installed.has(word))
                || (LooseFiles.isModelOrData(word) && (Files.exists(Path.of(word)) || !word.contains(" -")));
    }

    private Campaign campaign(MiniZinc minizinc, Terminal terminal) throws IOException, InterruptedException {
        InstalledSolvers installed = minizinc.solvers();
        List<Instance> instances = instances(installed);
        List<String> named = new ArrayList<>(solvers);
        moreWords.stream().filter(word -> !isFile(word, installed)).forEach(named::add);
        List<String> optionals = new ArrayList<>(optionalSolvers);
        if (named.isEmpty()) {
            named.addAll(List.of("javacat", "javacat-decomposed"));
            optionals.addAll(optionals.isEmpty() ? List.of("gecode") : List.of());
        }
        List<SolverSpec> specs =
                new ArrayList<>(named.stream().map(SolverSpec::parse).toList());
        for (SolverSpec optional : optionals.stream().map(SolverSpec::parse).toList()) {
            installed
                    .obstacle(optional)
                    .ifPresentOrElse(
                            obstacle -> terminal.line(optional.id() + " " + obstacle + ", and is left out."),
                            () -> specs.add(optional));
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
}
