package dev.rowhouse.actions.upkeep;

import dev.rowhouse.model.sql.Sql;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** How long things are kept. Each method gives SQL for the moment before which they go. */
@Singleton
final class RetentionPeriods {

    private static final double MOST = 1_000_000;

    private final double undoHours;
    private final double rowHistoryDays;
    private final double auditLogDays;

    RetentionPeriods(
            @ConfigProperty(name = "rowhouse.undo-retention-hours", defaultValue = "24") double undoHours,
            @ConfigProperty(name = "rowhouse.row-history-retention-days", defaultValue = "180") double rowHistoryDays,
            @ConfigProperty(name = "rowhouse.audit-log-retention-days", defaultValue = "365") double auditLogDays) {
        this.undoHours = checked("ROWHOUSE_UNDO_RETENTION_HOURS", undoHours);
        this.rowHistoryDays = checked("ROWHOUSE_ROW_HISTORY_RETENTION_DAYS", rowHistoryDays);
        this.auditLogDays = checked("ROWHOUSE_AUDIT_LOG_RETENTION_DAYS", auditLogDays);
    }

    /** Refuses to start with a bad setting, rather than failing at the first sweep. */
    void check(@Observes StartupEvent start) {}

    Sql ofActions() {
        return hoursAgo(undoHours);
    }

    Sql ofRowHistory() {
        return hoursAgo(rowHistoryDays * 24);
    }

    Sql ofAuditLog() {
        return hoursAgo(auditLogDays * 24);
    }

    private static Sql hoursAgo(double hours) {
        return Sql.of("now() - ?::float8 * interval '1 hour'", hours);
    }

    private static double checked(String setting, double value) {
        if (!(value >= 0 && value <= MOST)) {
            throw new IllegalArgumentException(setting + " must be a number from 0 to 1000000.");
        }
        return value;
    }
}
