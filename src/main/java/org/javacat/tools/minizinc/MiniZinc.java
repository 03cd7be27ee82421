package org.javacat.tools.minizinc;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.javacat.base.InputException;

/** The {@code minizinc} program: the one on the path, or the one that the variable {@code MINIZINC} names. */
public final class MiniZinc {
    /** How long after its time limit a run is killed. */
    public static final Duration GRACE = Duration.ofSeconds(10);

    private static final String SOLVER_PATH = "MZN_SOLVER_PATH";
    private static final Pattern VERSION = Pattern.compile("version ((\\d+)\\.(\\d+)\\S*)");

    private final Installation installation;
    private final Map<String, String> environment;
    private final String executable;
    private final String solverPath;
    private final List<String> wrapper;
    private final String version;

    public MiniZinc(Installation installation, Map<String, String> environment)
            throws IOException, InterruptedException {
        this.installation = installation;
        this.environment = Map.copyOf(environment);
        executable = environment.getOrDefault("MINIZINC", "minizinc");
        String inherited = environment.getOrDefault(SOLVER_PATH, "");
        solverPath = installation.solverConfigurations() + (inherited.isEmpty() ? "" : File.pathSeparator + inherited);
        wrapper = ChildProcess.wrapper();
        Matcher found = VERSION.matcher(ask("--version"));
        if (!found.find()) {
            throw new InputException(executable + " --version does not print a MiniZinc version");
        }
        version = found.group(1);
        if (Integer.parseInt(found.group(2)) == 2 && Integer.parseInt(found.group(3)) < 6) {
            throw new InputException("MiniZinc 2.6 or later is needed for its JSON stream, and this is " + version);
        }
    }

    /** The program as this process's environment and installation set it up. */
    public static MiniZinc current() throws IOException, InterruptedException {
        return new MiniZinc(Installation.current(), System.getenv());
    }

    public String version() {
        return version;
    }

    public Installation installation() {
        return installation;
    }

    public InstalledSolvers solvers() throws IOException, InterruptedException {
        JsonNode listed = MessageStream.JSON.readTree(ask("--solvers-json"));
        Path standard = Path.of(MessageStream.JSON
                .readTree(ask("--config-dirs"))
                .path("mznStdlibDir")
                .asText());
        return new InstalledSolvers(this, listed, standard, cache());
    }

    /** Java's {@code user.home} comes from the password file, and is wrong in containers and on many clusters. */
    private Path cache() {
        Path caches = Path.of(environment.getOrDefault("XDG_CACHE_HOME", ""));
        String home = environment.getOrDefault("HOME", "");
        return caches.isAbsolute()
                ? caches.resolve("javacat")
                : Path.of(home.isEmpty() ? System.getProperty("user.home") : home, ".cache", "javacat");
    }

    /** Solves, and gives each solution to {@code listener} as it arrives, on another thread. */
    public Outcome solve(
            InstalledSolver solver, List<String> arguments, Duration limit, Consumer<ReportedSolution> listener)
            throws IOException, InterruptedException {
        List<String> words = new ArrayList<>(solver.arguments());
        words.addAll(List.of("--time-limit", Long.toString(limit.toMillis())));
        for (String argument : arguments) {
            words.add(ModelFiles.readable(argument, cache()));
        }
        String command = SOLVER_PATH + "=" + ShellWords.quote(solverPath) + " " + ShellWords.quote(executable) + " "
                + ShellWords.join(words);
        // The statistics say whether flattening finished, and which way the model optimises.
        words.addAll(0, List.of("--json-stream", "--compiler-statistics"));
        MessageStream stream = new MessageStream(limit, listener);
        return stream.outcome(run(words, limit.plus(GRACE), stream::accept), solver, command);
    }

    /** A path as an argument: short where it is below the working folder, and never mistaken for a flag. */
    public static String argument(Path file) {
        Path here = Path.of("").toAbsolutePath();
        Path absolute = file.toAbsolutePath();
        String text = (absolute.startsWith(here) ? here.relativize(absolute) : absolute).toString();
        return text.startsWith("-") ? "./" + text : text;
    }

    private String ask(String flag) throws InterruptedException {
        StringWriter answer = new StringWriter();
        String fault;
        try {
            ChildProcess.Exit exit = run(
                    List.of(flag),
                    Duration.ofMinutes(1),
                    (line, seconds) -> answer.append(line).append('\n'));
            if (exit.code() == 0) {
                return answer.toString();
            }
            fault = exit.errorText();
        } catch (IOException e) {
            fault = String.valueOf(e.getMessage());
        }
        throw new InputException("cannot run " + executable + " " + flag + " (" + fault
                + "); install MiniZinc, or name the program in the variable MINIZINC");
    }

    private ChildProcess.Exit run(List<String> arguments, Duration deadline, ObjDoubleConsumer<String> lines)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(wrapper);
        command.add(executable);
        command.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().putAll(environment);
        builder.environment().put(SOLVER_PATH, solverPath);
        return ChildProcess.run(builder, deadline, lines);
    }
}
