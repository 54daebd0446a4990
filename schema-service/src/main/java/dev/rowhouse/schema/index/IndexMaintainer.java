package dev.rowhouse.schema.index;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.rowhouse.model.filter.FilterTypes;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.order.QueryShape;
import dev.rowhouse.model.sql.IndexDefinition;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.table.TableModel;
import dev.rowhouse.model.type.FieldTypes;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.tenant.Connections;
import dev.rowhouse.platform.tenant.Controller;
import dev.rowhouse.platform.tenant.Tenant;
import dev.rowhouse.platform.tenant.Tenants;
import dev.rowhouse.schema.table.TableDefinitionResource;
import dev.rowhouse.schema.view.ViewDefinitions;
import dev.rowhouse.schema.view.ViewLoader;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/** Keeps the indexes of large tables in step with their fields and views: in the background, one table at a time. */
@ApplicationScoped // Made at first use: filters are registered before Vert.x exists.
public class IndexMaintainer {
    private static final Logger LOG = Logger.getLogger(IndexMaintainer.class);

    /** A smaller table is scanned in a few milliseconds. One that has indexes keeps them down to half of this. */
    private static final long LARGE_TABLE_ROWS = 10_000;

    private final Database database;
    private final Tenants tenants;
    private final Controller controller;
    private final Connections connections;
    private final TableDefinitionResource definitions;
    private final ViewLoader views;
    private final FrequentQueries frequent;
    private final FieldTypes fieldTypes;
    private final FilterTypes filterTypes;
    private final Set<String> tenantsToVisit = ConcurrentHashMap.newKeySet();

    /** How each table stood when its indexes were last put right. Entries expire, so that all is checked now and then. */
    private final Cache<String, Candidate> settled = Caffeine.newBuilder()
            .maximumSize(10_000)
            .expireAfterWrite(Duration.ofHours(1))
            .build();

    IndexMaintainer(
            Database database,
            Tenants tenants,
            Controller controller,
            Connections connections,
            TableDefinitionResource definitions,
            ViewLoader views,
            FrequentQueries frequent,
            FieldTypes fieldTypes,
            FilterTypes filterTypes) {
        this.database = database;
        this.tenants = tenants;
        this.controller = controller;
        this.connections = connections;
        this.definitions = definitions;
        this.views = views;
        this.frequent = frequent;
        this.fieldTypes = fieldTypes;
        this.filterTypes = filterTypes;
    }

    /** Any change that this service makes may be to a field or a view. */
    @ServerResponseFilter
    void noteChange(ContainerRequestContext request, ContainerResponseContext response) {
        if (!request.getMethod().matches("GET|HEAD|OPTIONS") && response.getStatus() < 300) {
            tenantsToVisit.add(Tenant.current().id());
        }
    }

    /** For tables that have grown, and builds that were interrupted. */
    @Scheduled(every = "30s", delayed = "30s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    Uni<Void> noteAllTenants() {
        return tenants.forEach(
                "Looking for large tables",
                () -> Async.done()
                        .invoke(() -> tenantsToVisit.add(Tenant.current().id())));
    }

    @Scheduled(every = "2s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    Uni<Void> visitTenants() {
        return Async.forEach(List.copyOf(tenantsToVisit), tenant -> {
            tenantsToVisit.remove(tenant);
            return tenants.runQuietly(
                    tenant, "Keeping indexes", () -> candidates().chain(tables -> Async.forEach(tables, this::visit)));
        });
    }

    /** The live tables that are large or have automatic indexes, smallest first. */
    private Uni<List<Candidate>> candidates() {
        return database.list(
                Sql.of(
                        """
                select id, version || array(
                        select v.version from catalog.view v where table_id = sizes.id and state = 'LIVE' order by position, v.id),
                    size >= case when indexed is null then ? else ? end, ?
                from (select table_id as id, sum(delta) as size from data.row_count group by table_id) sizes
                left join (select distinct table_id as id, true as indexed from data.automatic_indexes) present using (id)
                join catalog.table_versions using (id)
                where size >= ? or indexed order by size""",
                        Sql.literal(LARGE_TABLE_ROWS),
                        Sql.literal(LARGE_TABLE_ROWS / 2),
                        FrequentQueries.mark(Sql.of("sizes.id")),
                        Sql.literal(LARGE_TABLE_ROWS)),
                row -> new Candidate(
                        new TableId(row.getLong(0)),
                        List.of(row.getArrayOfLongs(1)),
                        row.getBoolean(2),
                        row.getLong(3)));
    }

    private Uni<Void> visit(Candidate table) {
        if (table.equals(settled.getIfPresent(table.key()))) {
            return Async.done();
        }
        return controller
                .databaseUrlOf(Tenant.current().id())
                .chain(url -> IndexSession.open(connections, url.orElseThrow(Tenants::missing), table.id()))
                .chain(session -> session.lock()
                        .chain(locked -> locked ? settle(table, session) : Async.done())
                        .eventually(session::close))
                .onFailure()
                .invoke(failure ->
                        LOG.infof("Indexing table %s stopped, and will start again: %s", table.id(), failure))
                .onFailure()
                .recoverWithNull();
    }

    private Uni<Void> settle(Candidate table, IndexSession session) {
        return wanted(table, session).chain(session::reconcile).invoke(() -> settled.put(table.key(), table));
    }

    /** Read under the session's lock, so no column changes its type between the plan and the build. */
    private Uni<Map<String, IndexDefinition>> wanted(Candidate table, IndexSession session) {
        if (!table.large()) {
            return Async.item(Map.of());
        }
        return session.enableTrigrams()
                .chain(trigrams -> frequent.of(table.id()).chain(queries -> plan(table.id(), queries, trigrams)));
    }

    private Uni<Map<String, IndexDefinition>> plan(TableId table, List<QueryShape> queries, boolean trigrams) {
        return database.snapshot(() -> definitions
                .definition(table.value())
                .map(definition -> new TableModel(definition, fieldTypes))
                .chain(model -> views.liveIn(new Scope(model.workspaceId(), model.databaseId(), table.value(), 0))
                        .map(live -> live.stream().map(ViewDefinitions::of).toList())
                        .map(saved -> IndexPlan.of(model, saved, queries, filterTypes, trigrams))));
    }

    /** @param versions the table's, and its views' in their order */
    private record Candidate(TableId id, List<Long> versions, boolean large, long frequentQueries) {
        String key() {
            return Tenant.current().id() + "/" + id;
        }
    }
}
