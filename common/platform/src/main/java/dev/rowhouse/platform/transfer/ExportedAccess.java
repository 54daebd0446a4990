package dev.rowhouse.platform.transfer;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.rowhouse.platform.permission.Scope;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Who may do what in one database, as an export has it. People are named by email address, and teams by name. */
public record ExportedAccess(List<Role> roles, List<Team> teams, List<Rule> rowRules) {
    /** permissions-service answers a database's {@link dev.rowhouse.platform.permission.Scope} with this record. */
    public static final String EXPORT_PATH = "/internal/access/export";

    /** It answers an {@link Import} with an {@link Outcome}. */
    public static final String IMPORT_PATH = "/internal/access/import";

    /** From the most that a role allows to the least. */
    public static final List<String> ROLES = List.of("ADMIN", "BUILDER", "EDITOR", "VIEWER", "NO_ACCESS");

    /** Of {@link #size}, in all the databases of one import, since they are held in memory. */
    public static final int MOST_ENTRIES = 200_000;

    /** Where a role is assigned. */
    public enum Level {
        @JsonProperty("workspace")
        WORKSPACE,
        @JsonProperty("database")
        DATABASE,
        @JsonProperty("table")
        TABLE,
        @JsonProperty("field")
        FIELD
    }

    /**
     * With neither a user nor a team, it is the role of people whom the export does not name.
     *
     * @param tableId 0 where the level has none, as is the field's
     */
    @JsonInclude(JsonInclude.Include.NON_DEFAULT)
    public record Role(
            Level scope,
            long tableId,
            long fieldId,
            @Nullable String user,
            @Nullable String team,
            String role) {}

    public record Team(String name, List<String> members) {}

    /** @param fieldId 0 if the field is gone, so that the rule lets no row through */
    public record Rule(long tableId, long fieldId, String fieldType) {}

    /** @param access with the ids of the draft */
    public record Import(Scope draft, ExportedAccess access) {}

    /** A sentence for the report, about a table, a field, or with both ids 0 the database. */
    public record Remark(long tableId, long fieldId, String sentence) {}

    public record Outcome(List<Remark> carried, List<Remark> warnings) {}

    public int size() {
        return roles.size()
                + rowRules.size()
                + teams.stream().mapToInt(team -> 1 + team.members().size()).sum();
    }
}
