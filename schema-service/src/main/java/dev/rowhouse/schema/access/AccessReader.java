package dev.rowhouse.schema.access;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.model.Limits;
import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.field.JsonValues;
import dev.rowhouse.model.id.IdKind;
import dev.rowhouse.platform.permission.RowRule;
import dev.rowhouse.platform.transfer.ExportedAccess;
import dev.rowhouse.platform.transfer.ExportedAccess.Level;
import dev.rowhouse.schema.archive.ExportFormat;
import dev.rowhouse.schema.kind.DatabaseImport;
import dev.rowhouse.schema.kind.IdMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Reads a database's roles, teams and row rules, and gives them the draft's ids. What cannot be read refuses the file,
 * since leaving it out would lift a restriction.
 */
final class AccessReader {
    private final DatabaseImport into;
    private final IdMap ids;

    /** By the ids in the file. */
    private final Map<Long, String> fieldTypes = new HashMap<>();

    private AccessReader(DatabaseImport into) {
        this.into = into;
        this.ids = into.ids();
        into.outline()
                .tables()
                .forEach(table -> table.fields().forEach(field -> fieldTypes.put(field.id(), field.type())));
    }

    static ExportedAccess read(DatabaseImport into, JsonNode access) {
        if (access.isMissingNode()) {
            return new ExportedAccess(List.of(), List.of(), List.of());
        }
        AccessReader reader = new AccessReader(into);
        return ExportFormat.require(
                "The roles of " + ExportFormat.quote(into.outline().name()),
                () -> new ExportedAccess(
                        items(access, "roles")
                                .flatMap(role -> reader.role(role).stream())
                                .toList(),
                        items(access, "teams").map(AccessReader::team).toList(),
                        items(access, "row_rules")
                                .flatMap(rule -> reader.rule(rule).stream())
                                .toList()));
    }

    /** Empty if it is on something that the file lacks, such as a table that was in the trash. */
    private Optional<ExportedAccess.Role> role(JsonNode given) {
        List<String> levels = Stream.of(Level.values())
                .map(level -> level.name().toLowerCase(Locale.ROOT))
                .toList();
        Level level = Level.valueOf(choice(given.path("scope"), levels).toUpperCase(Locale.ROOT));
        String role = choice(given.path("role"), ExportedAccess.ROLES);
        String user = given.hasNonNull("user") ? name(given.get("user")) : null;
        String team = given.hasNonNull("team") ? name(given.get("team")) : null;
        return switch (level) {
            case WORKSPACE, DATABASE -> Optional.of(new ExportedAccess.Role(level, 0, 0, user, team, role));
            case TABLE ->
                ids.find(IdKind.TABLE, JsonValues.id(given.path("table_id")))
                        .map(table -> new ExportedAccess.Role(level, table, 0, user, team, role));
            case FIELD -> {
                long field = JsonValues.id(given.path("field_id"));
                yield into.tableOf(IdKind.FIELD, field)
                        .map(table -> new ExportedAccess.Role(
                                level, ids.get(IdKind.TABLE, table), ids.get(IdKind.FIELD, field), user, team, role));
            }
        };
    }

    private Optional<ExportedAccess.Rule> rule(JsonNode given) {
        long table = JsonValues.id(given.path("table_id"));
        long field = given.path("field_id").asLong();
        String type = choice(
                given.path("field_type"), RowRule.FIELD_TYPES.stream().sorted().toList());
        boolean works = into.isPlanned(IdKind.FIELD, field, table) && type.equals(fieldTypes.get(field));
        return ids.find(IdKind.TABLE, table)
                .map(id -> new ExportedAccess.Rule(id, works ? ids.get(IdKind.FIELD, field) : 0, type));
    }

    private static ExportedAccess.Team team(JsonNode given) {
        return new ExportedAccess.Team(
                name(given.path("name")),
                items(given, "members").map(AccessReader::name).toList());
    }

    private static Stream<JsonNode> items(JsonNode owner, String key) {
        if (!owner.isObject() || (owner.has(key) && !owner.get(key).isArray())) {
            throw new InvalidValueException("\"" + key + "\" must be a list in an object.");
        }
        return owner.path(key).valueStream();
    }

    private static String choice(JsonNode given, List<String> choices) {
        if (!choices.contains(given.asText())) {
            throw JsonValues.notAChoice(choices);
        }
        return given.asText();
    }

    private static String name(JsonNode given) {
        return JsonValues.filledText(given, Limits.NAME_LENGTH);
    }
}
