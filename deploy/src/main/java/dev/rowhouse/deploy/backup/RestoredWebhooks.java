package dev.rowhouse.deploy.backup;

import dev.rowhouse.deploy.postgres.Session;
import java.sql.SQLException;
import java.util.List;

/** Keeps a restored tenant from calling its original's receivers, who would be told of things twice, or of a trial. */
final class RestoredWebhooks {
    private static final String REASON =
            "It was paused when this backup was restored. Switch it on unless this is only a copy.";

    private RestoredWebhooks() {}

    /** For the transaction that loads them, so that none is ever seen switched on. Gives their ids. */
    static List<String> pause(Session session) throws SQLException {
        return session.hasTable("actions.webhook")
                ? session.texts("update actions.webhook set active = false where active returning id")
                : List.of();
    }

    /** Only once the schemas are today's, since an earlier release's have no place for a reason. */
    static void explain(Session session, List<String> ids) throws SQLException {
        session.texts(
                "update actions.webhook set off_reason = ? where id = any(?::bigint[]) and not active returning id",
                REASON,
                "{" + String.join(",", ids) + "}");
    }
}
