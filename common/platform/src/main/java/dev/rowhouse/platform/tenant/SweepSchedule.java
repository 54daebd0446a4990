package dev.rowhouse.platform.tenant;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Says which tenants a round of background work visits. A visit to an idle tenant costs a new connection, so the more
 * tenants there are, the less often each idle one is visited.
 */
final class SweepSchedule {
    private static final Duration PAUSE_PER_TENANT = Duration.ofSeconds(3);
    private static final Duration LONGEST_PAUSE = Duration.ofMinutes(15);

    private final Set<Visit> underWay = new HashSet<>();
    private final Map<Visit, Instant> lastBegun = new HashMap<>();

    record Visit(String work, String tenant) {}

    static Duration pauseAmong(int tenants) {
        return Collections.min(List.of(PAUSE_PER_TENANT.multipliedBy(tenants), LONGEST_PAUSE));
    }

    /** False if the last such visit has not ended, or began less than {@code pause} ago. */
    synchronized boolean begin(Visit visit, Duration pause, Instant now) {
        boolean due = !lastBegun.getOrDefault(visit, Instant.EPOCH).plus(pause).isAfter(now);
        if (!due || !underWay.add(visit)) {
            return false;
        }
        lastBegun.put(visit, now);
        return true;
    }

    synchronized void end(Visit visit) {
        underWay.remove(visit);
    }
}
