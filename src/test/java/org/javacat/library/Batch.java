package org.javacat.library;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.javacat.tools.reference.MiniZincRun;

/** Cases that run as one model, since each process costs more than a case does. */
record Batch(List<DrawnCase> cases, String solver, Path folder) {
    /** One wrong case can spoil its whole model, so a batch that fails is halved. */
    List<String> faults() throws IOException, InterruptedException {
        String model = model();
        String fault = fault(model);
        if (fault.isEmpty()) {
            return List.of();
        }
        List<String> faults = new ArrayList<>();
        if (cases.size() > 1) {
            faults.addAll(new Batch(cases.subList(0, cases.size() / 2), solver, folder).faults());
            if (faults.size() < 3) {
                faults.addAll(new Batch(cases.subList(cases.size() / 2, cases.size()), solver, folder).faults());
            }
        }
        if (faults.isEmpty()) {
            DrawnCase first = cases.get(0);
            Path kept = Files.createTempFile(folder, first.definition().name, ".mzn");
            faults.add("%s, %s, on %s, in %s: %s"
                    .formatted(first.form(), first.context(), solver, Files.writeString(kept, model), fault));
        }
        return faults;
    }

    private String model() {
        StringBuilder items = new StringBuilder();
        int first = 1;
        for (DrawnCase drawn : cases) {
            items.append(drawn.items(first)).append(drawn.assertions());
            first += drawn.rows().size();
        }
        return """
                %svar 1..%d: row;
                var bool: truth;
                solve :: int_search([row, truth], input_order, indomain_split) satisfy;
                output ["\\(row) \\(truth)"];
                %s""".formatted(
                        cases.stream()
                                .map(drawn -> Library.include(drawn.definition().name))
                                .distinct()
                                .collect(joining()),
                        first - 1,
                        items);
    }

    private String fault(String model) throws IOException, InterruptedException {
        MiniZincRun run = MiniZincRun.of(folder, solver, model, "-a");
        if (!run.err().isEmpty() || !run.out().matches("(?s).*=====(UNSATISFIABLE)?=====.*")) {
            return run.err().isEmpty() ? "the search did not end" : Library.shortened(run.err());
        }
        Set<String> found = new HashSet<>(run.out().lines().toList());
        int row = 0;
        for (DrawnCase drawn : cases) {
            for (int k = 0; k < drawn.rows().size(); k++) {
                row++;
                boolean holds = drawn.definition().holds(drawn.rows().get(k));
                for (boolean truth : List.of(false, true)) {
                    boolean allowed = drawn.context().allows(holds, truth);
                    if (allowed != found.contains(row + " " + truth)) {
                        return "%s, but row %d %s be %s"
                                .formatted(drawn.describe(k), row, allowed ? "cannot" : "can", truth);
                    }
                }
            }
        }
        return "";
    }
}
