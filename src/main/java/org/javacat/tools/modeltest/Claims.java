package org.javacat.tools.modeltest;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The {@code % expect} lines that share their data. All must hold in one run. */
record Claims(List<Claim> claims) implements Expectation {
    @Override
    public List<String> flags() {
        List<String> flags = new ArrayList<>(List.of("--output-objective", "--output-mode", "dzn"));
        if (readsSolutions()) {
            flags.add("--output-output-item");
        }
        if (claims.stream().anyMatch(Claim.Count.class::isInstance)) {
            // Without the second flag, MiniZinc would hide a solver's repeated solutions.
            flags.addAll(List.of("-a", "--non-unique"));
        }
        return flags;
    }

    @Override
    public String extraItems() {
        return claims.stream()
                .filter(Claim.Assignments.class::isInstance)
                .flatMap(claim -> ((Claim.Assignments) claim).assignments().stream())
                .map(Claim.Assignment::outputItem)
                .collect(Collectors.joining("\n"));
    }

    @Override
    public boolean readsSolutions() {
        return claims.stream().anyMatch(Claim.Assignments.class::isInstance);
    }

    @Override
    public String describe() {
        return claims.stream().map(Claim::describe).collect(Collectors.joining(" and "));
    }

    @Override
    public Optional<Mismatch> judge(Run run) throws IOException, InterruptedException {
        for (Claim claim : claims) {
            if (!claim.holds(run)) {
                return Optional.of(new Mismatch(claim.describe(), claim.actual(run)));
            }
        }
        return Optional.empty();
    }
}
