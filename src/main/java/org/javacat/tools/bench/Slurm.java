package org.javacat.tools.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.javacat.base.InputException;
import org.javacat.tools.minizinc.Installation;
import org.javacat.tools.minizinc.ShellWords;
import org.javacat.tools.minizinc.TextFiles;

/** Runs a campaign as Slurm job arrays. The nodes must see the suite, javacat and the folder at the same paths. */
public record Slurm(Store store) {
    /** Slurm's default for {@code MaxJobCount}. */
    private static final int DEFAULT_JOB_COUNT = 10_000;

    /** Sites often allow a user far fewer queued jobs than the array size suggests. */
    private static final int LARGEST_ARRAY = 1000;

    private static final Pattern JOB = Pattern.compile("(?m)^(\\d+)(?:;(\\S+))?\\h*$");
    private static final Pattern ENDED =
            Pattern.compile("BOOT_FAIL|CANCELLED|COMPLETED|DEADLINE|FAILED|NODE_FAIL|OUT_OF_MEMORY|PREEMPTED|TIMEOUT");

    private static final Duration START_UP = Duration.ofMinutes(2);

    /** The runs of all the arrays. Task {@code i} makes every {@code tasks}-th one, from the {@code i}-th. */
    record Plan(int tasks, List<Campaign.Key> keys) {}

    /** The arrays that were taken, in words, and why {@code sbatch} refused the rest; empty if it took them all. */
    public record Submission(String jobs, String refusal) {}

    /** An id means something only on its cluster, which is empty for the local one. */
    private record Job(String id, String cluster) {
        static List<Job> in(String text) {
            return JOB.matcher(text)
                    .results()
                    .map(job -> new Job(job.group(1), Objects.requireNonNullElse(job.group(2), "")))
                    .toList();
        }

        String line() {
            return id + (cluster.isEmpty() ? "" : ";" + cluster) + "\n";
        }
    }

    private record Limits(int arraySize, int tasks) {}

    private record Reply(int code, String text) {}

    public Path logs() {
        return store.folder().resolve(Store.SLURM);
    }

    /** Submits the runs, at most {@code throttle} at a time unless that is 0. */
    public Submission submit(
            Campaign campaign, List<Campaign.Key> keys, Installation javacat, int throttle, List<String> options)
            throws IOException, InterruptedException {
        Limits limits = limits(options);
        Plan plan = new Plan(Math.min(keys.size(), limits.tasks()), keys);
        Store.write(logs().resolve("plan.json"), plan);
        int runsPerTask = (keys.size() + plan.tasks() - 1) / plan.tasks();
        Duration time = Runner.longestRun(campaign).multipliedBy(runsPerTask).plus(START_UP);
        List<String> common = new ArrayList<>(List.of(
                "sbatch",
                "--parsable",
                "--job-name=javacat-bench",
                "--export=ALL",
                "--cpus-per-task=" + mostThreads(campaign),
                "--time=" + (time.toMinutes() + 1),
                "--output=" + logs().toAbsolutePath().toString().replace("%", "%%") + "/%A_%a.log"));
        // Of a repeated option sbatch takes the last, so the user's come after ours, and the array's after those.
        common.addAll(options);

        List<Job> jobs = new ArrayList<>();
        int largest = limits.arraySize();
        int first = 0;
        while (first < plan.tasks()) {
            int size = Math.min(largest, plan.tasks() - first);
            List<String> command = new ArrayList<>(common);
            if (!jobs.isEmpty()) {
                // One cluster keeps the times comparable, and a throttle holds only within an array.
                Job previous = jobs.get(jobs.size() - 1);
                command.addAll(on(previous.cluster()));
                command.addAll(throttle == 0 ? List.of() : List.of("--dependency=afterany:" + previous.id()));
            }
            command.add("--array=0-" + (size - 1) + (throttle == 0 ? "" : "%" + throttle));
            command.add(script(javacat, first).toString());
            Reply reply = call(command);
            List<Job> taken = Job.in(reply.text());
            if (reply.code() == 0 && !taken.isEmpty()) {
                jobs.add(taken.get(0));
                TextFiles.writeAtomically(
                        jobFile(), jobs.stream().map(Job::line).collect(Collectors.joining()));
                first += size;
            } else if (size > 1 && reply.text().contains("Invalid job array specification")) {
                // With --clusters=all, the limit of the chosen cluster is not known beforehand.
                largest = size / 2;
            } else if (jobs.isEmpty()) {
                throw new InputException("sbatch did not take the job: " + reply.text());
            } else {
                return new Submission(describe(jobs), "sbatch did not take the rest: " + reply.text());
            }
        }
        return new Submission(describe(jobs), "");
    }

    /** An index may not pass {@code MaxArraySize}, so each array counts from 0 and its script adds the rest. */
    private Path script(Installation javacat, int first) throws IOException {
        Path script =
                logs().resolve(first == 0 ? "task.sh" : "task-" + first + ".sh").toAbsolutePath();
        List<String> task = List.of(
                javacat.launcher().toString(),
                "bench-task",
                store.folder().toAbsolutePath().toString());
        TextFiles.writeAtomically(
                script, "#!/bin/sh\nexec " + ShellWords.join(task) + " \"$((SLURM_ARRAY_TASK_ID + " + first + "))\"\n");
        return script;
    }

    /** This folder's jobs in words, while any of their tasks has not ended. */
    public Optional<String> activeJob() throws IOException, InterruptedException {
        if (!Files.exists(jobFile())) {
            return Optional.empty();
        }
        List<Job> jobs = Job.in(TextFiles.read(jobFile()));
        for (int i = jobs.size() - 1; i >= 0; i--) {
            if (isActive(jobs.get(i))) {
                return Optional.of(describe(jobs));
            }
        }
        Files.delete(jobFile());
        return Optional.empty();
    }

    private boolean isActive(Job job) throws InterruptedException {
        // By its manual, squeue lists only pending, running and completing jobs unless it is asked for all.
        List<String> command = new ArrayList<>(
                List.of("squeue", "--noheader", "--states=all", "--format=%F %T", "--jobs=" + job.id()));
        command.addAll(on(job.cluster()));
        Reply reply = call(command);
        if (reply.code() != 0 && !reply.text().contains("Invalid job id")) {
            throw new InputException("cannot tell whether Slurm job " + describe(List.of(job)) + " is still running ("
                    + reply.text() + "); if it is not, delete " + jobFile());
        }
        return reply.text()
                .lines()
                .map(line -> line.strip().split("\\s+", 2))
                .anyMatch(words -> words[0].equals(job.id())
                        && !ENDED.matcher(words[words.length - 1]).matches());
    }

    private Path jobFile() {
        return logs().resolve("job");
    }

    private static String describe(List<Job> jobs) {
        String cluster = jobs.get(0).cluster();
        return jobs.stream().map(Job::id).collect(Collectors.joining(","))
                + (cluster.isEmpty() ? "" : " on cluster " + cluster);
    }

    private static List<String> on(String cluster) {
        return cluster.isEmpty() ? List.of() : List.of("--clusters=" + cluster);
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

    /** The tightest limits among the clusters that may get the job. */
    private static Limits limits(List<String> options) throws InterruptedException {
        StringBuilder settings = new StringBuilder();
        for (String cluster : clusters(options).split(",", -1)) {
            // scontrol takes one cluster at a time.
            List<String> command = new ArrayList<>(List.of("scontrol"));
            command.addAll(on(cluster.equals("all") ? "" : cluster));
            command.addAll(List.of("show", "config"));
            Reply reply = call(command);
            if (reply.code() != 0) {
                throw new InputException("Slurm does not answer: " + reply.text());
            }
            settings.append(reply.text()).append('\n');
        }
        int arraySize = least("MaxArraySize|max_array_tasks", settings, LARGEST_ARRAY);
        if (arraySize == 0) {
            throw new InputException("this Slurm cluster has job arrays switched off");
        }
        // Each task counts toward MaxJobCount, which all users share.
        return new Limits(arraySize, Math.max(least("MaxJobCount", settings, DEFAULT_JOB_COUNT) / 2, 1));
    }

    private static int least(String names, CharSequence settings, int most) {
        return Pattern.compile("(?i)\\b(?:" + names + ")\\h*=\\h*(\\d{1,9})")
                .matcher(settings)
                .results()
                .mapToInt(limit -> Integer.parseInt(limit.group(1)))
                .reduce(most, Math::min);
    }

    /** The clusters that {@code sbatch} will choose from, separated by commas. Empty for the local one. */
    private static String clusters(List<String> options) {
        Map<String, String> environment = System.getenv();
        String clusters = environment.getOrDefault("SBATCH_CLUSTERS", environment.getOrDefault("SLURM_CLUSTERS", ""));
        for (int i = 0; i < options.size(); i++) {
            Matcher option = Pattern.compile("(?:-M|--clusters?(?:=|$))(.*)").matcher(options.get(i));
            if (option.matches()) {
                clusters = option.group(1).isEmpty() && i + 1 < options.size() ? options.get(i + 1) : option.group(1);
            }
        }
        return clusters;
    }

    private static int mostThreads(Campaign campaign) {
        return campaign.solvers().stream()
                .flatMap(solver -> solver.spec().threads().stream())
                .filter(threads -> threads.matches("\\d{1,9}"))
                .mapToInt(Integer::parseInt)
                .reduce(1, Math::max);
    }

    private static Reply call(List<String> command) throws InterruptedException {
        try {
            ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
            if (!command.get(0).equals("sbatch")) {
                // A user's default filters, or another default cluster, would hide the job.
                builder.environment()
                        .keySet()
                        .removeIf(name -> name.startsWith("SQUEUE_") || name.equals("SLURM_CLUSTERS"));
            }
            Process process = builder.start();
            process.getOutputStream().close();
            String text = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
            return new Reply(process.waitFor(), text);
        } catch (IOException e) {
            return new Reply(-1, "Slurm's " + command.get(0) + " is not on the path");
        }
    }
}
