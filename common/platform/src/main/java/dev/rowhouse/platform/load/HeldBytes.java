package dev.rowhouse.platform.load;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Counts the bytes that are kept for slow clients. When they pass the limit, those kept the longest make way. */
public final class HeldBytes<T> {
    private final long limit;
    private final Map<T, Long> oldestFirst = new LinkedHashMap<>();
    private long total;

    public HeldBytes(long limit) {
        this.limit = limit;
    }

    /** Gives the other holders that must let go to make room. They are no longer counted. */
    public synchronized List<T> add(T holder, long bytes, Predicate<T> mayGo) {
        oldestFirst.merge(holder, bytes, Long::sum);
        total += bytes;
        List<T> leaving = new ArrayList<>();
        for (var entries = oldestFirst.entrySet().iterator(); total > limit && entries.hasNext(); ) {
            Map.Entry<T, Long> entry = entries.next();
            if (!entry.getKey().equals(holder) && mayGo.test(entry.getKey())) {
                leaving.add(entry.getKey());
                total -= entry.getValue();
                entries.remove();
            }
        }
        return leaving;
    }

    public synchronized void remove(T holder) {
        Long bytes = oldestFirst.remove(holder);
        total -= bytes == null ? 0 : bytes;
    }

    public synchronized boolean isOverdrawn() {
        return total > limit;
    }
}
