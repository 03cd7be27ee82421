package org.javacat.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.javacat.tools.minizinc.Workbench;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Campaigns on mocks of two clusters: the local one, and {@code far}, whose arrays have at most two tasks. */
class SlurmIT {
    private static final String CAMPAIGN = "bench most.mzn --solver quick -t 60 -o r --slurm ";
    private static final String OPTIONS = """
            #!/bin/sh
            cluster=$SLURM_CLUSTERS
            for word; do
                [ "$before" != -M ] || cluster=$word
                case $word in
                    --clusters=*) cluster=${word#*=} ;;
                    --array=0-*) last=${word#*0-}; last=${last%\\%*} ;;
                    --jobs=*) job=${word#*=} ;;
                    --states=all) every=yes ;;
                esac
                before=$word
            done
            size=1001
            [ "$cluster" != all ] || cluster=far
            [ "$cluster" != far ] || size=2
            """;

    private Workbench bench;
    private Javacat javacat;

    @BeforeEach
    void setUp(@TempDir Path folder) throws IOException {
        bench = new Workbench(folder);
        javacat = new Javacat(bench);
        bench.write("most.mzn", "var 1..7: x; solve maximize x;");
        bench.parrot("quick", "x = 7;", "----------", "==========");
        bench.write("state", "PENDING");
        bench.write("submitted", "");
        mock("scontrol", "echo \"MaxArraySize            = $size\"; echo 'MaxJobCount             = 10000'");
        mock("sbatch", """
                [ "$last" -lt $size ] || { echo 'sbatch: error: Invalid job array specification' >&2; exit 1; }
                if [ -e quota ] && [ -e queued ]; then echo 'sbatch: error: QOSMaxSubmitJobPerUserLimit' >&2; exit 1; fi
                echo "$*" >>submitted
                id=$((100 + $(wc -l <submitted)))
                touch queued "job$id$cluster"
                if [ "$(cat state)" = COMPLETED ]; then
                    for task in $(seq 0 "$last"); do SLURM_ARRAY_TASK_ID=$task sh "$word" >/dev/null; done
                fi
                echo "$id${cluster:+;$cluster}"
                """);
        mock("squeue", """
                [ -z "$cluster" ] || echo "CLUSTER: $cluster"
                [ -e "job$job$cluster" ] || { echo 'slurm_load_jobs error: Invalid job id specified' >&2; exit 1; }
                rm -f queued
                [ -z "$SQUEUE_PARTITION" ] || exit 0
                if [ -n "$every" ] || [ "$(cat state)" = PENDING ]; then echo "$job $(cat state)"; fi
                """);
    }

    private void mock(String program, String script) throws IOException {
        assertTrue(bench.write("bin/" + program, OPTIONS + script).toFile().setExecutable(true));
    }

    /** For each submission, the words that begin with one of the options. */
    private List<String> submitted(String options) throws IOException {
        return javacat.read("submitted")
                .lines()
                .map(line -> String.join(
                        " ",
                        List.of(line.split(" ", -1)).stream()
                                .filter(word -> word.matches("--(" + options + ")=.*"))
                                .toList()))
                .toList();
    }

    @Test
    void aJobOnAnotherClusterIsPickedUpEvenWhenSuspendedOrFilteredOut() throws Exception {
        javacat.run(0, CAMPAIGN + "--detach --sbatch='-M far'", "Slurm job 101 on cluster far");
        bench.write("state", "SUSPENDED");
        javacat.environment.put("SQUEUE_PARTITION", "other");
        javacat.run(0, CAMPAIGN + "--detach", "Slurm job 101 on cluster far");
        bench.write("state", "CANCELLED");
        javacat.run(0, CAMPAIGN + "--detach", "Slurm job 102 goes on");
    }

    @Test
    void aLargeCampaignIsSplitAndKeepsItsThrottle() throws Exception {
        javacat.run(0, CAMPAIGN + "--detach --repeats 5 --jobs 3 --sbatch='-M all'", "101,102,103 on cluster far");
        assertEquals(
                List.of(
                        "--array=0-1%3",
                        "--clusters=far --dependency=afterany:101 --array=0-1%3",
                        "--clusters=far --dependency=afterany:102 --array=0-0%3"),
                submitted("clusters|dependency|array"));
    }

    @Test
    void eachArrayMakesItsOwnRuns() throws Exception {
        bench.write("state", "COMPLETED");
        javacat.environment.put("SLURM_CLUSTERS", "far");
        javacat.run(0, CAMPAIGN + "--repeats 3 --check none", "101,102 on cluster far", "3/3");
        assertEquals(List.of("1", "2", "3"), javacat.columns("r/results.csv", "seed"));
    }

    @Test
    void whatAQuotaRefusesIsSubmittedLater() throws Exception {
        bench.write("state", "COMPLETED");
        Files.createFile(bench.folder().resolve("quota"));
        javacat.run(0, CAMPAIGN + "--repeats 3 --check none --sbatch=--clusters=far", "QOSMaxSubmit", "3/3");
        assertEquals(List.of("--array=0-1", "--array=0-0"), submitted("array"));
    }

    @Test
    void theTimeCoversTheChecks() throws Exception {
        for (String check : List.of("none", "last", "all")) {
            Files.deleteIfExists(bench.folder().resolve("r/slurm/job"));
            javacat.run(0, CAMPAIGN + "--detach --check " + check);
        }
        assertEquals(List.of("--time=5", "--time=6", "--time=15"), submitted("time"));
    }
}
