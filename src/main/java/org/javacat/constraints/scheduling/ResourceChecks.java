package org.javacat.constraints.scheduling;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.javacat.audit.Box;

/** For the audit: each check says that the tasks do not fit, even at their least durations and demands. */
final class ResourceChecks {
    record Job(long earliest, long latest, long length, long height) {
        long deadline() {
            return latest + length;
        }
    }

    private ResourceChecks() {}

    private static List<Job> jobs(Box box, Tasks tasks) {
        List<Job> jobs = new ArrayList<>();
        for (int task = 0; task < tasks.count(); task++) {
            long length = box.min(tasks.durations[task]);
            long height = box.min(tasks.demands[task]);
            if (length > 0 && height > 0) {
                jobs.add(new Job(box.min(tasks.starts[task]), box.max(tasks.starts[task]), length, height));
            }
        }
        return jobs;
    }

    /** Some task has no start at which it fits beside what the others cover wherever they start. */
    static boolean taskFitsNowhere(Box box, Tasks tasks, long capacity) {
        List<Job> jobs = jobs(box, tasks);
        TreeMap<Long, Long> changes = new TreeMap<>();
        for (Job job : jobs) {
            if (job.latest < job.earliest + job.length) {
                changes.merge(job.latest, job.height, Math::addExact);
                changes.merge(job.earliest + job.length, -job.height, Math::addExact);
            }
        }
        for (Job job : jobs) {
            box.spend(changes.size());
            long start = job.earliest;
            long from = Long.MIN_VALUE;
            long used = 0;
            for (Map.Entry<Long, Long> change : changes.entrySet()) {
                boolean isOwn = from >= job.latest && from < job.earliest + job.length;
                if (used > capacity - (isOwn ? 0 : job.height) && from < start + job.length && start <= job.latest) {
                    start = Math.max(start, change.getKey());
                }
                from = change.getKey();
                used = Math.addExact(used, change.getValue());
            }
            if (start > job.latest || job.height > capacity) {
                return true;
            }
        }
        return false;
    }

    /** What the tasks must do within a window is more than it holds. */
    static boolean windowIsOverfull(Box box, Tasks tasks, long capacity, long begin, long end) {
        long energy = 0;
        for (Job job : jobs(box, tasks)) {
            long early = Math.min(end, job.earliest + job.length) - Math.max(begin, job.earliest);
            long late = Math.min(end, job.deadline()) - Math.max(begin, job.latest);
            energy = Math.addExact(energy, Math.multiplyExact(job.height, Math.max(0, Math.min(early, late))));
        }
        return begin < end && energy > Math.multiplyExact(capacity, end - begin);
    }

    /** Of tasks that cannot overlap, one can neither end by a deadline beside those that must, nor follow them all. */
    static boolean orderIsImpossible(Box box, List<Job> jobs) {
        jobs.sort(Comparator.comparingLong(Job::earliest));
        for (Job limit : jobs) {
            box.spend((double) jobs.size() * jobs.size());
            for (int odd = 0; odd < jobs.size(); odd++) {
                long with = Long.MIN_VALUE;
                long without = Long.MIN_VALUE;
                for (int i = 0; i < jobs.size(); i++) {
                    Job job = jobs.get(i);
                    if (i == odd || job.deadline() <= limit.deadline()) {
                        with = Math.max(with, job.earliest) + job.length;
                        without = i == odd ? without : Math.max(without, job.earliest) + job.length;
                    }
                }
                Job job = jobs.get(odd);
                if (with > limit.deadline() && (job.deadline() <= limit.deadline() || without > job.latest)) {
                    return true;
                }
            }
        }
        return false;
    }
}
