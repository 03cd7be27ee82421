package org.javacat.tools.minizinc;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** MiniZinc prints an enum objective by name. Only the model and its data say which name is the greater. */
public record EnumValues(MiniZinc minizinc, InstalledSolver solver, List<String> modelAndData) {
    public static final Duration LIMIT = Duration.ofSeconds(60);

    private static final String MARK = "javacat positions:";

    /** The position in its enum of each name, from 1. Empty if the model does not know them all. */
    public Map<String, BigDecimal> positions(List<String> names) throws IOException, InterruptedException {
        Map<String, BigDecimal> positions = new HashMap<>();
        if (names.isEmpty()) {
            return positions;
        }
        // The abort carries the answer, and spares flattening the constraints.
        String item = names.stream()
                .map(name -> "(" + name + ") + 0")
                .collect(Collectors.joining(
                        ", ", "bool: javacat_positions = abort(\"" + MARK + "\" ++ show([", "]));\n"));
        Path file = TextFiles.writeTemporary("javacat-enum", ".mzn", item);
        try {
            List<String> arguments = new ArrayList<>(modelAndData);
            arguments.add(file.toString());
            String message =
                    minizinc.solve(solver, arguments, LIMIT, solution -> {}).message();
            String[] numbers = message.replaceFirst("(?s).*" + MARK + "\\[([\\d, ]+)].*", "$1")
                    .split(", ", -1);
            for (int i = 0; i < names.size() && numbers.length == names.size() && numbers[i].matches("\\d+"); i++) {
                positions.put(names.get(i), new BigDecimal(numbers[i]));
            }
            return positions;
        } finally {
            Files.deleteIfExists(file);
        }
    }

    /** The positions of those objectives that are names. */
    public Map<String, BigDecimal> objectives(List<ReportedSolution> solutions)
            throws IOException, InterruptedException {
        return positions(solutions.stream()
                .map(ReportedSolution::objectiveName)
                .filter(Objects::nonNull)
                .distinct()
                .toList());
    }
}
