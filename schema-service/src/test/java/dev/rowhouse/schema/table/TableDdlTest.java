package dev.rowhouse.schema.table;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.storage.TableDdl;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.tenant.Tenant;
import dev.rowhouse.platform.tenant.Tenants;
import dev.rowhouse.schema.job.OnTemporaryPostgres;
import io.quarkus.test.common.WithTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
@WithTestResource(OnTemporaryPostgres.class)
class TableDdlTest {
    private static final TableId TABLE = new TableId(1);

    @Inject
    Tenants tenants;

    @Inject
    Database database;

    private record Counted(long rows, long triggersFired) {}

    @Test
    void theFirstRowsAreCountedWithoutFiringATriggerAndLaterOnesByIt() {
        assertThat(after(TableDdl.createFilled(TABLE, List.of(), insert(3)))).isEqualTo(new Counted(3, 0));
        assertThat(after(insert(2))).isEqualTo(new Counted(5, 1));
    }

    private static Sql insert(int rows) {
        return Sql.of("insert into ? (\"order\") select generate_series(1, ?)", TABLE.table(), Sql.literal(rows));
    }

    private Counted after(Sql script) {
        Sql counts = Sql.of("""
                select sum(delta)::bigint, coalesce(pg_stat_get_xact_function_calls('data.count_rows'::regproc), 0)
                from data.row_count where table_id = ?""", TABLE.value());
        return tenants.run(
                        Tenant.DEFAULT,
                        () -> database.transaction(() -> database.executeOnce(
                                        Sql.script(Sql.of("set local track_functions = pl"), script))
                                .chain(() -> database.one(counts, row -> new Counted(row.getLong(0), row.getLong(1))))))
                .await()
                .atMost(Duration.ofMinutes(1));
    }
}
