package org.javacat.tools.minizinc;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.javacat.base.InputException;

/** The solvers that {@code minizinc} lists. Finds the one that a user means, and gives it the catalog library. */
public final class InstalledSolvers {
    private static final String DECOMPOSED = "javacat-decomposed";

    private final MiniZinc minizinc;
    private final JsonNode listed;
    private final Path standardFolder;
    private final Installation installation;
    private final Path cache;

    InstalledSolvers(MiniZinc minizinc, JsonNode listed, Path standardFolder, Path cache) {
        this.minizinc = minizinc;
        this.listed = listed;
        this.standardFolder = standardFolder;
        this.installation = minizinc.installation();
        this.cache = cache;
    }

    public boolean has(String id) {
        return isFile(id) ? Files.isRegularFile(Path.of(id)) : find(id).isPresent();
    }

    /** Why a solver cannot run here, if so. MiniZinc also lists those whose library or program is missing. */
    public Optional<String> obstacle(SolverSpec spec) throws IOException, InterruptedException {
        if (!has(spec.id())) {
            return Optional.of("is not installed");
        }
        JsonNode configuration =
                isFile(spec.id()) ? read(Path.of(spec.id())) : find(spec.id()).orElseThrow();
        Path program =
                Path.of(configuration.path("extraInfo").path("executable").asText());
        if (Files.isRegularFile(program)
                && Files.isExecutable(program)
                && library(configuration, spec).map(Files::isDirectory).orElse(true)
                && configuration.path("requiredFlags").isEmpty()) {
            return Optional.empty();
        }
        // Only a run shows whether a library loads and has its licence. The user's data is not for this model.
        InstalledSolver solver = resolve(new SolverSpec(spec.label(), spec.id(), spec.solverFlags()));
        Path model = TextFiles.writeTemporary("javacat-probe", ".mzn", "var 1..2: x; solve maximize x;\n");
        try {
            Outcome outcome = minizinc.solve(solver, List.of(model.toString()), MiniZinc.GRACE, solution -> {});
            return outcome.ending().isFault() && outcome.solutions() == 0
                    ? Optional.of("cannot run ("
                            + outcome.message().lines().findFirst().orElse("") + ")")
                    : Optional.empty();
        } finally {
            Files.deleteIfExists(model);
        }
    }

    public InstalledSolver resolve(SolverSpec spec) throws IOException {
        JsonNode configuration = isFile(spec.id())
                ? read(Path.of(spec.id()))
                : find(spec.id())
                        .orElseThrow(() -> new InputException("MiniZinc lists no solver '" + spec.id() + "'; it has: "
                                + listed.valueStream()
                                        .map(InstalledSolvers::shortId)
                                        .distinct()
                                        .collect(Collectors.joining(", "))));
        String id = configuration.path("id").asText();
        Optional<Path> library = library(configuration, spec);
        String selector = isFile(spec.id()) || spec.id().contains("@") ? spec.id() : id;
        boolean ownLibrary = spec.flags().stream().anyMatch(flag -> flag.matches("-G.*|--(mzn-)?globals-dir"));
        if (!ownLibrary && !isFile(spec.id()) && library.isPresent() && GecodeLibrary.isOutdated(id, library.get())) {
            selector = GecodeLibrary.repair(configuration, library.get(), cache).toString();
        }
        List<String> arguments = new ArrayList<>(List.of("--solver", selector));
        arguments.addAll(spec.flags());
        // An -I folder would hide the files of a solver that knows the catalog itself.
        boolean knowsCatalog = !ownLibrary
                && library.map(folder -> Files.exists(folder.resolve("catalog.mzn")))
                        .orElse(false);
        if (!knowsCatalog && Files.isDirectory(installation.portableLibrary())) {
            arguments.addAll(List.of("-I", installation.portableLibrary().toString()));
        }
        Set<String> flags = configuration
                .path("stdFlags")
                .valueStream()
                .map(JsonNode::asText)
                .collect(Collectors.toSet());
        return new InstalledSolver(spec, id, configuration.path("version").asText(), List.copyOf(arguments), flags);
    }

    /** The solver that completes and re-checks other solvers' solutions, on the standard decompositions. */
    public SolverSpec defaultChecker() {
        return SolverSpec.parse(has("org.gecode.gecode") ? "gecode -G std" : DECOMPOSED);
    }

    /** Gecode has 32-bit integers: it cannot read larger ones, and finds no solution that needs one. */
    public SolutionChecker checker(SolverSpec first, Duration limit) throws IOException {
        List<InstalledSolver> solvers = new ArrayList<>(List.of(resolve(first)));
        if (has(DECOMPOSED) && !solvers.get(0).id().endsWith(DECOMPOSED)) {
            solvers.add(resolve(SolverSpec.parse(DECOMPOSED)));
        }
        return new SolutionChecker(minizinc, solvers, limit);
    }

    private Optional<JsonNode> find(String wanted) {
        String[] parts = wanted.toLowerCase(Locale.ROOT).split("@", 2);
        String name = parts[0];
        List<Predicate<JsonNode>> ways = List.of(
                solver -> solver.path("id").asText().equalsIgnoreCase(name),
                solver -> shortId(solver).equalsIgnoreCase(name),
                solver -> solver.path("tags")
                        .valueStream()
                        .anyMatch(tag -> tag.asText().equalsIgnoreCase(name)));
        return ways.stream()
                .flatMap(way -> listed.valueStream().filter(way).sorted(Comparator.comparing(this::preference)))
                .filter(solver ->
                        parts.length == 1 || solver.path("version").asText().equalsIgnoreCase(parts[1]))
                .findFirst();
    }

    private int preference(JsonNode solver) {
        JsonNode extra = solver.path("extraInfo");
        if (Path.of(extra.path("configFile").asText()).startsWith(installation.home())) {
            return 0;
        }
        return extra.path("isDefault").asBoolean() ? 1 : 2;
    }

    private Optional<Path> library(JsonNode configuration, SolverSpec spec) {
        String resolved = configuration.path("extraInfo").path("mznlib").asText();
        String library = resolved.isEmpty() ? configuration.path("mznlib").asText() : resolved;
        if (library.isEmpty()) {
            return Optional.empty();
        }
        if (library.startsWith("-G")) {
            return Optional.of(standardFolder.resolve(library.substring(2)));
        }
        String file = isFile(spec.id())
                ? spec.id()
                : configuration.path("extraInfo").path("configFile").asText();
        return Optional.of(Path.of(file).resolveSibling(library));
    }

    private static JsonNode read(Path file) throws IOException {
        try {
            return MessageStream.JSON.readTree(TextFiles.read(file));
        } catch (JsonProcessingException e) {
            throw new InputException(file + " is not a solver configuration: " + e.getOriginalMessage(), e);
        }
    }

    private static boolean isFile(String id) {
        return id.endsWith(".msc");
    }

    private static String shortId(JsonNode solver) {
        String id = solver.path("id").asText();
        return id.substring(id.lastIndexOf('.') + 1);
    }
}
