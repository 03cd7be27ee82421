package org.javacat.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.javacat.tools.bench.Campaign;
import org.javacat.tools.bench.Runner;
import org.javacat.tools.bench.Slurm;
import org.javacat.tools.bench.Store;
import org.javacat.tools.minizinc.MiniZinc;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "bench-task", hidden = true, description = "Make the runs of one task of a Slurm job array.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class BenchTaskCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "DIR")
    private Path folder;

    @Parameters(index = "1", paramLabel = "TASK")
    private int task;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Store store = new Store(folder);
        List<Campaign.Key> keys = new Slurm(store).share(task);
        Runner runner = new Runner(MiniZinc.current(), store.campaign(), store, keys, true);
        BenchProgress progress =
                new BenchProgress(Terminal.of(spec.commandLine().getOut()), keys.size(), keys.size());
        for (Campaign.Key key : keys) {
            progress.add(runner.run(key));
        }
        return 0;
    }
}
