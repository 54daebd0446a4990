package dev.rowhouse.permissions.mail;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.deploy.embedded.TemporaryPostgres;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;
import org.postgresql.ds.PGSimpleDataSource;

class OutboxMigrationTest {
    @Test
    void theMailAndQuotaThatRelease010LeftMoveToTheSharedQueue() throws SQLException {
        try (TemporaryPostgres postgres = TemporaryPostgres.start();
                Connection connection = postgres.connect();
                Statement sql = connection.createStatement()) {
            migrate(postgres, "platform", "20");
            migrate(postgres, "permissions", "4");
            sql.execute("""
                    insert into permissions.outgoing_mail (recipient, subject, encrypted_text, attempts, due_on)
                    values ('bo@example.com', 'Confirm', 'sealed', 3, '2030-01-01');
                    insert into permissions.mail_quota values ('bo@example.com', 'VERIFICATION', 7, now())""");

            migrate(postgres, "platform", "latest");
            migrate(postgres, "permissions", "latest");

            ResultSet moved = sql.executeQuery("""
                    select concat_ws(' | ', queue, payload ->> 'recipient', payload ->> 'subject',
                        payload ->> 'encrypted_text', attempts, due_on::date, kind, sent)
                    from platform.task, platform.mail_quota""");
            assertThat(moved.next()).isTrue();
            assertThat(moved.getString(1))
                    .isEqualTo(
                            "mail from permissions | bo@example.com | Confirm | sealed | 3 | 2030-01-01 | VERIFICATION | 7");
        }
    }

    private static void migrate(TemporaryPostgres postgres, String schema, String version) {
        PGSimpleDataSource source = new PGSimpleDataSource() {
            @Override
            public Connection getConnection() throws SQLException {
                return postgres.connect();
            }
        };
        Flyway.configure()
                .dataSource(source)
                .schemas(schema)
                .locations("db/" + schema)
                .target(version)
                .load()
                .migrate();
    }
}
