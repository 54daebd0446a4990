package dev.rowhouse.platform.trash;

import static java.util.Objects.requireNonNullElse;

import dev.rowhouse.platform.event.EventType;
import dev.rowhouse.platform.permission.Scope;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Trash entries that trash-service asks their owner to condemn, or to purge. */
public record PurgeRequest(List<Entry> entries) {

    /** @param id names one stay in the trash: an item that is restored and deleted again gets another */
    public record Entry(long id, TrashItem item, Scope scope) {}

    /**
     * What came of purging an entry.
     *
     * @param finished false if there is more to do
     * @param error why it failed, if it did
     */
    public record Outcome(
            long entryId, boolean finished, @Nullable String error) {
        public static List<Outcome> of(List<Entry> entries, boolean finished) {
            return entries.stream()
                    .map(entry -> new Outcome(entry.id(), finished, null))
                    .toList();
        }

        public static List<Outcome> failed(List<Entry> entries, Throwable failure) {
            String error = requireNonNullElse(failure.getMessage(), failure.toString());
            return entries.stream()
                    .map(entry -> new Outcome(entry.id(), false, error))
                    .toList();
        }
    }

    /**
     * The event that says which entries were condemned.
     *
     * @param itemTypes how many entries there are of each type, for the audit log
     */
    public record Condemned(List<Long> entryIds, Map<String, Long> itemTypes) {
        public enum Type implements EventType<Condemned> {
            TRASH_CONDEMNED
        }
    }
}
