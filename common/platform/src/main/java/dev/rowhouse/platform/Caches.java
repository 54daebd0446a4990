package dev.rowhouse.platform;

import com.github.benmanes.caffeine.cache.Caffeine;

/** Where caches that every request reads come from. */
public final class Caches {
    private Caches() {}

    /** Its upkeep is done by whoever reads it: that costs less than waking another thread to do it. */
    public static Caffeine<Object, Object> builder() {
        return Caffeine.newBuilder().executor(Runnable::run);
    }
}
