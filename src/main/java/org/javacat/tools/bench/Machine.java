package org.javacat.tools.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The hardware and software that a run had. What the system does not tell is empty, or 0. */
public record Machine(String host, String cpu, int processors, long memoryMib, String system, String java) {
    static Machine current() {
        String memory = find("/proc/meminfo", "MemTotal:\\s*(\\d+)");
        String cpu = find("/proc/cpuinfo", "model name\\s*:\\s*(.*)");
        return new Machine(
                find("/proc/sys/kernel/hostname", "(.+)"),
                cpu.isEmpty() ? System.getProperty("os.arch") : cpu,
                Runtime.getRuntime().availableProcessors(),
                memory.isEmpty() ? 0 : Long.parseLong(memory) / 1024,
                System.getProperty("os.name") + " " + System.getProperty("os.version"),
                Runtime.version().toString());
    }

    String describe() {
        return cpu + ", " + processors + " processors, "
                + (memoryMib == 0 ? "" : Math.round(memoryMib / 1024.0) + " GiB, ") + system + ", Java " + java;
    }

    private static String find(String file, String regex) {
        try {
            Matcher matcher = Pattern.compile(regex).matcher(String.join("\n", Files.readAllLines(Path.of(file))));
            return matcher.find() ? matcher.group(1) : "";
        } catch (IOException notLinux) {
            return "";
        }
    }
}
