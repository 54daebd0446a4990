package dev.rowhouse.platform.counter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.RealPostgres;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.tenant.Tenant;
import dev.rowhouse.platform.tenant.Tenants;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(RealPostgres.class)
class DeltaCounterTest {
    private static final DeltaCounter BOOKS = new DeltaCounter("book_count", "room, shelf");

    @Inject
    Tenants tenants;

    @Inject
    Database database;

    @Test
    void foldingKeepsEveryCountAndLeavesOneRowForEach() {
        run(() -> database.executeOnce(Sql.of("""
                create table book (room bigint, shelf bigint, lent boolean);
                create table book_count (room bigint, shelf bigint, delta bigint);
                create trigger added after insert on book referencing new table as affected
                execute function platform.add_deltas('book_count', 'room, shelf', '1', 'not lent');
                create trigger removed after delete on book referencing old table as affected
                execute function platform.add_deltas('book_count', 'room, shelf', '-1', 'not lent');
                insert into book values (1, 1, false), (1, 1, false), (1, 1, true), (1, 2, false), (2, 1, false);
                insert into book values (1, 1, false);
                delete from book where room = 2""")));
        assertThat(List.of(countIn(1), countIn(2))).containsExactly(4L, 0L);

        run(() -> database.execute(BOOKS.foldAll()));

        assertThat(List.of(countIn(1), countIn(2))).containsExactly(4L, 0L);
        assertThat(run(() -> database.list(Sql.of("select book_count::text from book_count"), row -> row.getString(0))))
                .containsExactlyInAnyOrder("(1,1,3)", "(1,2,1)");
    }

    private long countIn(long room) {
        return run(() -> database.one(BOOKS.count(Sql.of("room = ?", room)), row -> row.getLong(0)));
    }

    private <T> T run(Supplier<Uni<T>> work) {
        return tenants.run(Tenant.DEFAULT, work).await().atMost(Duration.ofMinutes(1));
    }
}
