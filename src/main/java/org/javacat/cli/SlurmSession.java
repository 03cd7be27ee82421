package org.javacat.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.javacat.base.InputException;
import org.javacat.tools.bench.Campaign;
import org.javacat.tools.bench.Slurm;
import org.javacat.tools.bench.Store;
import org.javacat.tools.minizinc.Parallel;

/** Submits a campaign's runs to Slurm, or picks up the job that is making them, and shows them as they land. */
record SlurmSession(Store store, Terminal terminal, BenchProgress progress, boolean detach) {
    private static final long LONGEST_POLL_MILLIS = 30_000;

    void run(
            List<Campaign.Key> pending,
            Optional<String> activeJob,
            Parallel.Job<List<Campaign.Key>, Slurm.Submission> sbatch)
            throws IOException, InterruptedException {
        List<Campaign.Key> left = new ArrayList<>(pending);
        Slurm.Submission submission =
                activeJob.isPresent() ? new Slurm.Submission(activeJob.get(), "") : sbatch.run(pending);
        while (true) {
            terminal.line("Slurm job " + submission.jobs()
                    + " goes on if this command ends; the same command picks it up again.");
            boolean partial = !submission.refusal().isEmpty();
            if (partial && detach) {
                throw new InputException(submission.refusal() + "; repeat the command when that job has ended");
            }
            if (detach) {
                return;
            }
            if (partial) {
                terminal.line(submission.refusal() + "; it is submitted when that job has ended.");
            }
            int before = left.size();
            await(left);
            if (left.isEmpty()) {
                return;
            }
            if (!partial || left.size() == before) {
                throw new InputException("the Slurm job ended with " + left.size() + " runs unmade; see the logs in "
                        + new Slurm(store).logs() + ". The same command submits them again.");
            }
            submission = sbatch.run(List.copyOf(left));
        }
    }

    /** Polls less and less often, as a busy Slurm controller would wish. */
    private void await(List<Campaign.Key> left) throws IOException, InterruptedException {
        progress.begin(Double.NaN);
        boolean active = true;
        for (long pause = 1000; active; pause = Math.min(pause * 11 / 10, LONGEST_POLL_MILLIS)) {
            Thread.sleep(pause);
            active = new Slurm(store).activeJob().isPresent();
            for (Campaign.Key key : left.stream().filter(store::has).toList()) {
                left.remove(key);
                progress.add(store.run(key));
            }
        }
    }
}
