package dev.rowhouse.systemtests.roles;

import static dev.rowhouse.systemtests.client.Json.ids;
import static dev.rowhouse.systemtests.client.Json.object;
import static dev.rowhouse.systemtests.client.Json.texts;
import static dev.rowhouse.systemtests.roles.Access.at;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.client.Database;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The check route and the permissions object, and that listings agree with them. */
class ChecksTest extends AccessTest {
    private static final List<String> ROLES = List.of("ADMIN", "BUILDER", "EDITOR", "VIEWER", "NO_ACCESS", "NO_ACCESS");

    @Test
    void aCheckSaysWhoDecided() {
        access.assign(bo, at(pay), "VIEWER");

        assertThat(access.verdict(bo, "database.table.read", pay.id())).isEqualTo("role allows");
        assertThat(access.verdict(bo, "database.table.delete", pay.id())).isEqualTo("role denies");
        assertThat(access.verdict(bo, "workspace.update", workspace.id())).isEqualTo("basic denies");
        assertThat(access.verdict(bo, "create_workspace", 0)).isEqualTo("core allows");
        assertThat(access.verdict(bo, "settings.update", 0)).isEqualTo("staff denies");
        assertThat(access.verdict(signUp("Cy"), "database.table.read", pay.id()))
                .isEqualTo("member denies");
        assertThat(access.verdict(ada, "database.table.read", newTable().id())).isEqualTo("default denies");
    }

    @Test
    void onlyAnAdminAsksAboutAnother() {
        assertThat(access.as(bo).verdict(bo, "database.table.read", pay.id())).isEqualTo("basic allows");
        assertAdminsOnly(access.as(bo).check(ada, List.of()));
    }

    @Test
    void aMalformedCheckIsRefused() {
        access.check(ada, List.of(object("operation", "fly", "context_id", 1))).isInvalid("checks");
        access.check(ada, List.of(object("operation", "database.table.read"))).isInvalid("checks");
        access.check(ada, Collections.nCopies(1_001, object("operation", "workspace.read")))
                .isInvalid("checks");
    }

    @Test
    void thePermissionsObjectHasAnEntryForEachManagerInOrder() {
        access.assign(access.newTeam("Readers", bo), at(workspace), "NO_ACCESS");
        access.assign(bo, at(pay), "EDITOR");

        JsonNode entries = bo.api().get(workspace.path() + "permissions/").ok();

        assertThat(texts(entries, "name"))
                .containsExactly("shared_view", "core", "staff", "token", "member", "role", "basic");
        JsonNode role = entries.requiredAt("/5/permissions");
        assertThat(role.required("workspace").asText()).isEqualTo("NO_ACCESS");
        assertThat(role.requiredAt("/tables/" + pay.id()).asText()).isEqualTo("EDITOR");
        assertThat(role.requiredAt("/also_allowed/application.read/0").asLong())
                .isEqualTo(pay.database().id());
        assertThat(entries.requiredAt("/6/permissions/is_admin").asBoolean()).isFalse();
    }

    @Test
    void whateverTheRolesAListingHoldsExactlyWhatChecksAllow() {
        Random random = new Random(8);
        List<Database> databases = List.of(pay.database(), workspace.createDatabase("Other"));
        List<Table> tables =
                List.of(pay, pay.database().createTable("B"), databases.get(1).createTable("C"));
        Map<Table, List<Field>> fields = new HashMap<>();
        tables.forEach(table -> fields.put(table, List.of(table.field("Name"), table.addField("Note", "text"))));
        List<Access.Place> places = new ArrayList<>();
        databases.forEach(database -> places.add(at(database)));
        tables.forEach(table -> places.add(at(table)));
        tables.forEach(table -> fields.get(table).forEach(field -> places.add(at(field))));
        List<Access.Subject> subjects = List.of(Access.subject(bo), access.newTeam("A", bo), access.newTeam("B", bo));

        for (int round = 0; round < 20; round++) {
            access.assign(bo, at(workspace), ROLES.get(1 + random.nextInt(ROLES.size() - 1)));
            access.assign(pick(random, subjects), pick(random, places), pick(random, ROLES));

            JsonNode listed = bo.api().get(workspace.databasesPath()).ok();
            assertThat(ids(listed))
                    .isEqualTo(allowed("application.read", databases.stream().map(Database::id)));
            List<Long> readable = allowed("database.table.read", tables.stream().map(Table::id));
            assertThat(listed.valueStream()
                            .flatMap(database -> ids(database.required("tables")).stream())
                            .toList())
                    .isEqualTo(readable);
            tables.stream()
                    .filter(table -> readable.contains(table.id()))
                    .forEach(table -> assertThat(ids(table.as(bo).fields()))
                            .isEqualTo(allowed(
                                    "database.table.field.read",
                                    fields.get(table).stream().map(Field::id))));
        }
    }

    private List<Long> allowed(String operation, Stream<Long> candidates) {
        List<Long> ids = candidates.toList();
        JsonNode answers = access.check(
                        bo,
                        ids.stream()
                                .map(id -> object("operation", operation, "context_id", id))
                                .toList())
                .ok();
        return IntStream.range(0, ids.size())
                .filter(i -> answers.required(i).required("allowed").asBoolean())
                .mapToObj(ids::get)
                .toList();
    }

    private static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
