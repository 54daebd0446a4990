package dev.rowhouse.actions.upkeep;

import dev.rowhouse.model.sql.Sql;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** How long things are kept, as SQL for the moment before which they go. A bad setting stops the service from starting. */
@Singleton
@Startup
final class RetentionPeriods {
    private static final double MOST = 1_000_000;

    final Sql actions;
    final Sql rowHistory;
    final Sql auditLog;

    RetentionPeriods(
            @ConfigProperty(name = "rowhouse.undo-retention-hours", defaultValue = "24") double undoHours,
            @ConfigProperty(name = "rowhouse.row-history-retention-days", defaultValue = "180") double rowHistoryDays,
            @ConfigProperty(name = "rowhouse.audit-log-retention-days", defaultValue = "365") double auditLogDays) {
        actions = ago("ROWHOUSE_UNDO_RETENTION_HOURS", undoHours, 1);
        rowHistory = ago("ROWHOUSE_ROW_HISTORY_RETENTION_DAYS", rowHistoryDays, 24);
        auditLog = ago("ROWHOUSE_AUDIT_LOG_RETENTION_DAYS", auditLogDays, 24);
    }

    private static Sql ago(String setting, double amount, int hoursEach) {
        if (!(amount >= 0 && amount <= MOST)) {
            throw new IllegalArgumentException(setting + " must be a number from 0 to 1000000.");
        }
        return Sql.of("now() - ?::float8 * interval '1 hour'", amount * hoursEach);
    }
}
