package org.javacat.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.javacat.tools.bench.Store;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "report",
        description = "Write DIR/report.html and the CSV files for a benchmark campaign, and print the ranking.",
        footer = "%nExits with 1 on a contradiction, a regression, or when no run worked.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ReportCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "DIR", description = "The campaign's folder. The campaign need not be complete.")
    private Path folder;

    @Mixin
    private Reporting reporting;

    @Override
    public Integer call() throws IOException {
        return reporting.report(
                new Store(folder), Terminal.of(spec.commandLine().getOut()));
    }
}
