package dev.rowhouse.actions.audit;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.database.SqlFailures;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Finds the names behind the ids in entries: the present one, or for something purged the last that the log has. */
@Singleton
record SubjectNames(Database database) {
    /** Where a subject has ids, and of what. */
    private static final Map<String, String> KINDS = Map.of(
            "/database_id", "database",
            "/table_id", "table",
            "/view_id", "view",
            "/field_id", "field",
            "/field_ids", "field",
            "/former_field_id", "field",
            "/before/field", "field",
            "/change/field_id", "field",
            "/user_id", "user");

    /** The action types whose subject has the name of the very thing that its id stands for. */
    private static final Map<String, List<String>> NAMING_ACTIONS = Map.of(
            "database",
                    List.of(
                            "create_application",
                            "update_application",
                            "delete_application",
                            "duplicate_application",
                            "restore_snapshot"),
            "table", List.of("create_table", "update_table", "delete_table", "duplicate_table"),
            "field", List.of("create_field", "update_field", "delete_field", "duplicate_field"),
            "view", List.of("create_view", "update_view", "delete_view", "duplicate_view"));

    private record Reference(String kind, long id) {}

    Uni<List<AuditEntry>> addTo(List<AuditEntry> entries, long workspaceId) {
        List<Reference> references =
                entries.stream().flatMap(SubjectNames::referencesIn).distinct().toList();
        Map<Reference, String> names = new HashMap<>();
        List<String> kinds = references.stream().map(Reference::kind).distinct().toList();
        return Async.forEach(kinds, kind -> find(kind, references, names, workspaceId))
                .replaceWith(
                        () -> entries.stream().map(entry -> named(entry, names)).toList());
    }

    private Uni<?> find(String kind, List<Reference> references, Map<Reference, String> names, long workspaceId) {
        return read(kind, present(kind, unnamed(kind, references, names)), names)
                // Straight after an upgrade, schema-service may not have published its view yet.
                .onFailure(SqlFailures.is(SqlFailures.UNDEFINED_TABLE))
                .recoverWithNull()
                .map(done -> unnamed(kind, references, names))
                .call(rest -> rest.isEmpty() ? Async.done() : read(kind, lastLogged(kind, rest, workspaceId), names));
    }

    private Uni<Void> read(String kind, Sql idsAndNames, Map<Reference, String> names) {
        return database.list(idsAndNames, row -> Map.entry(new Reference(kind, row.getLong(0)), row.getString(1)))
                .invoke(found -> found.forEach(one -> names.put(one.getKey(), one.getValue())))
                .replaceWithVoid();
    }

    private static Sql present(String kind, List<Long> ids) {
        return kind.equals("user")
                ? Sql.of("select user_id, name from permissions.user_names where user_id = any(?)", Sql.ids(ids))
                : Sql.of(
                        "select id, name from catalog.object_names where kind = ? and id = any(?)", kind, Sql.ids(ids));
    }

    private static Sql lastLogged(String kind, List<Long> ids, long workspaceId) {
        String[] types = NAMING_ACTIONS.getOrDefault(kind, List.of()).toArray(String[]::new);
        return Sql.of("""
                select distinct on (thing) thing, subject ->> 'name'
                from actions.audit_entry, lateral (select (subject ->> ?::text)::bigint as thing) named
                where workspace_id = ? and action_type = any(?::text[]) and thing = any(?) and subject ->> 'name' is not null
                order by thing, id desc""", kind + "_id", workspaceId, types, Sql.ids(ids));
    }

    private static List<Long> unnamed(String kind, List<Reference> references, Map<Reference, String> names) {
        return references.stream()
                .filter(reference -> reference.kind().equals(kind) && !names.containsKey(reference))
                .map(Reference::id)
                .toList();
    }

    private static Stream<Reference> referencesIn(AuditEntry entry) {
        return KINDS.entrySet().stream()
                .flatMap(place ->
                        idsIn(entry.subject().at(place.getKey())).map(id -> new Reference(place.getValue(), id)));
    }

    private static Stream<Long> idsIn(JsonNode value) {
        return (value.isArray() ? value.valueStream() : Stream.of(value))
                .filter(JsonNode::isIntegralNumber)
                .map(JsonNode::asLong);
    }

    private static AuditEntry named(AuditEntry entry, Map<Reference, String> names) {
        Map<String, String> own = new TreeMap<>();
        referencesIn(entry)
                .filter(names::containsKey)
                .forEach(reference -> own.put(reference.kind() + "_" + reference.id(), names.get(reference)));
        return entry.with(own);
    }
}
