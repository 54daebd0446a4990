package dev.rowhouse.schema.index;

import dev.rowhouse.model.Json;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.order.QueryShape;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.database.Database;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;

/** The sorts and filters that rows-service reports as often asked for. They get indexes without a saved view. */
@Singleton
@Path("/internal/frequent-queries")
public final class FrequentQueries {
    private static final int MOST_OF_A_TABLE = 50;
    private static final Sql RECENT = Sql.of("last_reported > now() - interval '7 days'");

    private final Database database;

    FrequentQueries(Database database) {
        this.database = database;
    }

    /** Gives 1, or 0 if the table has gone or has too many. */
    @POST
    @Path("{tableId}")
    public Uni<Integer> report(@RestPath long tableId, QueryShape shape) {
        Sql forgetOld = Sql.of("delete from catalog.frequent_query where table_id = ? and not ?", tableId, RECENT);
        Sql note = Sql.of("""
                insert into catalog.frequent_query (table_id, shape)
                select id, ? from catalog.user_table
                where id = ? and (select count(*) from catalog.frequent_query where table_id = ? and shape <> ?) < ?
                on conflict (table_id, shape) do update set last_reported = now()""", Sql.json(shape), tableId, tableId, Sql.json(shape), Sql.literal(MOST_OF_A_TABLE));
        return database.execute(forgetOld).chain(() -> database.execute(note));
    }

    /** The oldest first, so that a newcomer never displaces an index that is in use. */
    Uni<List<QueryShape>> of(TableId table) {
        return database.list(
                Sql.of(
                        "select shape::text from catalog.frequent_query where table_id = ? and ? order by id",
                        table.value(),
                        RECENT),
                row -> Json.read(row.getString(0), QueryShape.class));
    }

    /** SQL for a number that changes when {@link #of} does. Expiry never brings an earlier number back. */
    static Sql mark(Sql tableId) {
        return Sql.of(
                "(select coalesce(sum(case when ? then id else -id end), 0)::bigint from catalog.frequent_query where table_id = ?)",
                RECENT,
                tableId);
    }
}
