package org.javacat.cli;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.javacat.api.Solver;
import org.javacat.audit.AuditCounts;
import org.jspecify.annotations.Nullable;

/** The blocks of statistics that {@code -s} prints: the solver's, and what only the process knows. */
final class FznStatistics {
    private static final List<String> BRIEF = List.of("objective", "objectiveBound", "nodes", "solveTime");
    private static final String PEAK_RESIDENT = "VmHWM:";
    /** Solutions can come far faster than it is worth asking the system. */
    private static final long MEMORY_NANOS = 200_000_000;

    private final long start;
    private double peakMegabytes;
    private long measuredAt;

    FznStatistics(long start) {
        this.start = start;
    }

    /** For a solution, or a better bound. */
    synchronized Map<String, Number> brief(Solver solver) {
        Map<String, Number> all = solver.statistics();
        Map<String, Number> brief = new LinkedHashMap<>();
        for (String name : BRIEF) {
            if (all.containsKey(name)) {
                brief.put(name, all.get(name));
            }
        }
        if (peakMegabytes == 0 || System.nanoTime() - measuredAt > MEMORY_NANOS) {
            measureMemory();
        }
        brief.put("peakMem", peakMegabytes);
        return brief;
    }

    /** For the end. There is no solver if reading has not ended. */
    synchronized Map<String, Number> whole(@Nullable Solver solver, double readSeconds) {
        Map<String, Number> whole = new LinkedHashMap<>(solver == null ? Map.of() : solver.statistics());
        Number loading = whole.get("initTime");
        whole.put(
                "initTime", loading == null ? (System.nanoTime() - start) / 1e9 : readSeconds + loading.doubleValue());
        measureMemory();
        whole.put("peakMem", peakMegabytes);
        return whole;
    }

    /** A comment line for each propagator, and one for all. */
    static String auditTable(Solver solver) {
        String format = "%% %-20s %12s %12s%n";
        StringBuilder table = new StringBuilder(String.format(Locale.ROOT, format, "audit", "checked", "undecided"));
        Map<String, Number> all = solver.statistics();
        long allChecked = 0;
        long allUndecided = 0;
        for (Map.Entry<String, Number> checked : all.entrySet()) {
            if (checked.getKey().startsWith(AuditCounts.CHECKED)) {
                String name = checked.getKey().substring(AuditCounts.CHECKED.length());
                Number undecided = all.getOrDefault(AuditCounts.UNDECIDED + name, 0);
                table.append(String.format(Locale.ROOT, format, name, checked.getValue(), undecided));
                allChecked += checked.getValue().longValue();
                allUndecided += undecided.longValue();
            }
        }
        return table + String.format(Locale.ROOT, format, "all", allChecked, allUndecided);
    }

    private void measureMemory() {
        measuredAt = System.nanoTime();
        long kilobytes = peakResidentKilobytes();
        peakMegabytes = Math.max(
                peakMegabytes, (kilobytes > 0 ? kilobytes : Runtime.getRuntime().totalMemory() >> 10) / 1024.0);
    }

    /** 0 where the system does not tell. */
    private static long peakResidentKilobytes() {
        try (InputStream in = new FileInputStream("/proc/self/status")) {
            String status = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
            int from = status.indexOf(PEAK_RESIDENT);
            int to = from < 0 ? -1 : status.indexOf("kB", from);
            return to < 0
                    ? 0
                    : Long.parseLong(
                            status.substring(from + PEAK_RESIDENT.length(), to).strip());
        } catch (IOException | NumberFormatException e) {
            return 0;
        }
    }
}
