package org.javacat.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.javacat.base.InputException;
import org.javacat.minizinc.Installation;
import org.javacat.minizinc.MiniZinc;
import org.javacat.minizinc.ShellWords;
import org.javacat.minizinc.TextFiles;

/** Runs a campaign as a Slurm job array. The nodes must see the suite, javacat and the folder at the same paths. */
public record Slurm(Store store) {
    /** Sites often allow a user far fewer queued jobs than the array size suggests. */
    private static final int MOST_TASKS = 1000;

    private static final Duration START_UP = Duration.ofMinutes(2);

    /** The runs of a job array. Task {@code i} makes every {@code tasks}-th one, from the {@code i}-th. */
    record Plan(int tasks, List<Campaign.Key> keys) {}

    private record Reply(int code, String text) {}

    public Path logs() {
        return store.folder().resolve(Store.SLURM);
    }

    /** Submits the runs, at most {@code throttle} at a time unless that is 0, and returns the job's id. */
    public String submit(
            Campaign campaign, List<Campaign.Key> keys, Installation javacat, int throttle, List<String> options)
            throws IOException, InterruptedException {
        Plan plan = new Plan(Math.min(keys.size(), largestArray()), keys);
        Store.write(logs().resolve("plan.json"), plan);
        Path script = logs().resolve("task.sh").toAbsolutePath();
        List<String> task = List.of(
                javacat.launcher().toString(),
                "bench-task",
                store.folder().toAbsolutePath().toString());
        TextFiles.writeAtomically(script, "#!/bin/sh\nexec " + ShellWords.join(task) + " \"$SLURM_ARRAY_TASK_ID\"\n");

        Duration longestRun =
                Runner.limit(campaign).plus(Runner.checkLimit(campaign)).plus(MiniZinc.GRACE.multipliedBy(2));
        int runsPerTask = (keys.size() + plan.tasks() - 1) / plan.tasks();
        List<String> command = new ArrayList<>(List.of(
                "sbatch",
                "--parsable",
                "--job-name=javacat-bench",
                "--export=ALL",
                "--cpus-per-task=" + mostThreads(campaign),
                "--time=" + (longestRun.multipliedBy(runsPerTask).plus(START_UP).toMinutes() + 1),
                "--output=" + logs().toAbsolutePath().toString().replace("%", "%%") + "/%A_%a.log"));
        // Of a repeated option sbatch takes the last, so the user's come after ours, and the array after those.
        command.addAll(options);
        command.add("--array=0-" + (plan.tasks() - 1) + (throttle == 0 ? "" : "%" + throttle));
        command.add(script.toString());
        Reply reply = call(command);
        Matcher id = Pattern.compile("(?m)^(\\d+)(;.*)?$").matcher(reply.text());
        if (reply.code() != 0 || !id.find()) {
            throw new InputException("sbatch did not take the job: " + reply.text());
        }
        TextFiles.writeAtomically(logs().resolve("job"), id.group(1) + "\n");
        return id.group(1);
    }

    /** The id of this folder's job, while any of its tasks is queued or running. */
    public Optional<String> activeJob() throws IOException, InterruptedException {
        Path file = logs().resolve("job");
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        String id = TextFiles.read(file).strip();
        Reply reply = call(List.of("squeue", "--noheader", "--format=%F", "--jobs=" + id));
        if (reply.code() == 0
                && reply.text().lines().anyMatch(line -> line.strip().equals(id))) {
            return Optional.of(id);
        }
        if (reply.code() != 0 && !reply.text().contains("Invalid job id")) {
            throw new InputException("cannot tell whether Slurm job " + id + " is still running (" + reply.text()
                    + "); if it is not, delete " + file);
        }
        Files.delete(file);
        return Optional.empty();
    }

    /** The runs that one task of the array still has to make. */
    public List<Campaign.Key> share(int task) throws IOException {
        Plan plan = Store.read(logs().resolve("plan.json"), Plan.class);
        return IntStream.range(0, plan.keys().size())
                .filter(i -> i % plan.tasks() == task)
                .mapToObj(plan.keys()::get)
                .filter(key -> !store.has(key))
                .toList();
    }

    private static int largestArray() throws InterruptedException {
        Reply reply = call(List.of("scontrol", "show", "config"));
        if (reply.code() != 0) {
            throw new InputException("Slurm does not answer: " + reply.text());
        }
        int largest = Pattern.compile("(?:MaxArraySize\\s*= |max_array_tasks=)(\\d+)")
                .matcher(reply.text())
                .results()
                .mapToInt(limit -> Integer.parseInt(limit.group(1)))
                .reduce(MOST_TASKS, Math::min);
        if (largest == 0) {
            throw new InputException("this Slurm cluster has job arrays switched off");
        }
        return largest;
    }

    private static int mostThreads(Campaign campaign) {
        Pattern threads = Pattern.compile("(?:^| )(?:-p|--parallel) ?(\\d{1,6})\\b");
        return campaign.solvers().stream()
                .flatMap(solver ->
                        threads.matcher(String.join(" ", solver.spec().flags())).results())
                .mapToInt(flag -> Integer.parseInt(flag.group(1)))
                .reduce(1, Math::max);
    }

    private static Reply call(List<String> command) throws InterruptedException {
        try {
            Process process =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            process.getOutputStream().close();
            String text = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
            return new Reply(process.waitFor(), text);
        } catch (IOException e) {
            return new Reply(-1, "Slurm's " + command.get(0) + " is not on the path");
        }
    }
}
