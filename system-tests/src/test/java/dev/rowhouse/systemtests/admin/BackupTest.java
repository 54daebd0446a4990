package dev.rowhouse.systemtests.admin;

import static dev.rowhouse.systemtests.client.Json.choices;
import static dev.rowhouse.systemtests.client.Json.object;
import static dev.rowhouse.systemtests.client.Json.texts;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Database;
import dev.rowhouse.systemtests.client.Invitation;
import dev.rowhouse.systemtests.client.Json;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.Uploads;
import dev.rowhouse.systemtests.client.User;
import dev.rowhouse.systemtests.client.Workspace;
import dev.rowhouse.systemtests.copies.Copies;
import dev.rowhouse.systemtests.harness.Launcher;
import dev.rowhouse.systemtests.roles.Access;
import dev.rowhouse.systemtests.tokens.TestToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Backs up one tenant and restores into another. Neither is the shared one, which holds whatever other tests left. */
class BackupTest extends SystemTest {
    @TempDir
    Path folder;

    @Test
    void aBackupMadeDuringWritesComesBackWithRowsTrashHistoryAndRoles() throws IOException {
        String from = createTenant();
        String to = createTenant();
        assertThat(admin("list-tenants").orThrow()).contains("default", from + ".example", to);
        Table table = User.signUp(in(from), "Ada")
                .createWorkspace("Work")
                .createDatabase("Base")
                .createTable("Things", "a\tb\\N\n\\.", "gone");
        Table pay = table.database().createTable("Pay", "ann");
        table.addField("No", "autonumber");
        table.addField("Tags", "multiple_select", "select_options", choices("x", "y"));
        table.addField("Pay", "link_row", "link_row_table_id", pay.id());
        table.addField("Code", "text", "field_constraints", List.of(object("type_name", "unique_with_empty")));
        table.updateRow(1, "Tags", List.of("y"), "Pay", List.of(1), "Code", "007");
        attachFiles(pay);
        table.deleteRow(2);
        User member = closeTo(pay);
        long snapshot = Copies.snapshot(table.database(), "Monday");
        TestToken token = TestToken.create(table.workspace());
        Table busy = table.inNewTab().database().createTable("Busy");
        table.field("Code").change("type", "number");
        Path file = folder.resolve("backup.zip");

        backUpWhileWriting(busy, from, file);
        assertThat(admin("restore", file.toString(), "--tenant", from).output()).contains("overwrites nothing");
        assertDamageIsNoticed(file, to);
        admin("restore", file.toString(), "--tenant", to).orThrow();

        User owner = signInAt(to, table.user());
        Table restored = table.as(owner);
        assertThat(restored.rows()).isEqualTo(table.rows());
        assertFilesAreAt(to, pay.as(owner));
        assertThat(restored.workspace().trash()).isEqualTo(table.workspace().trash());
        assertThat(busy.as(owner).count())
                .isEqualTo(busy.as(owner).rows().size())
                .isPositive();
        pay.as(signInAt(to, member)).rowsApi().get("").isRefused();
        token.at(in(to)).get(table.rowsPath()).ok();
        assertThat(Copies.table(Copies.restore(restored.workspace(), snapshot), "Things")
                        .count())
                .isEqualTo(1);

        restored.undo().did("update_field");
        assertThat(restored.cell(1, "Code")).isEqualTo("007");
        assertThat(restored.row(restored.createRow("Name", "new"))
                        .required("No")
                        .asInt())
                .isEqualTo(3);
        restored.rowsApi().post("", object("Code", "007")).fails(400, "ERROR_FIELD_DATA_CONSTRAINT");
        restored.undo().did("create_row");
        restored.restore("row", 2).noContent();
        assertThat(restored.count()).isEqualTo(2);
        assertThat(texts(restored.database().createTable("New", "row").rows(), "Name"))
                .containsExactly("row");
    }

    /** Written out here, so that a change to the format which would strand old files fails a test. */
    @Test
    void aBackupOfEarlierSchemasIsMigrated() throws IOException {
        String tenant = createTenant();
        in(tenant)
                .post("user/token-auth/", object("email", "ada@example.com", "password", User.PASSWORD))
                .hasStatus(401);
        Path file = folder.resolve("earlier.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            Map<String, Object> versions =
                    object("platform", "2", "permissions", "2", "catalog", "1", "data", "6", "rows", "1");
            write(zip, "manifest.json", object("format", 2, "versions", versions, "user_tables", 1));
            write(
                    zip,
                    "data/data.table_1",
                    object(
                            "name",
                            "data.table_1",
                            "columns",
                            "id, \"order\", field_1",
                            "after",
                            List.of(),
                            "before",
                            List.of("""
                    create table data.table_1 (id bigint primary key, "order" numeric(40, 20), trashed boolean default false,
                        created_on timestamptz default now(), updated_on timestamptz default now(),
                        created_by bigint, updated_by bigint, field_1 text)""")),
                    "1\t1\tkept");
            own(
                    zip,
                    "permissions.account",
                    "id, email, name, language, password_hash",
                    "1\tada@example.com\tAda\ten\tnone");
            own(zip, "permissions.workspace", "id, name, state", "1\tWork\tLIVE");
            own(
                    zip,
                    "permissions.member",
                    "id, workspace_id, account_id, role, position, created_on",
                    "1\t1\t1\tADMIN\t1\tnow");
            own(
                    zip,
                    "catalog.application",
                    "id, workspace_id, name, position, state, created_on",
                    "1\t1\tBase\t1\tLIVE\tnow");
            own(
                    zip,
                    "catalog.user_table",
                    "id, application_id, name, position, state, version, default_order",
                    "1\t1\tOld\t1\tLIVE\t1\t[]");
            own(
                    zip,
                    "catalog.field",
                    "id, table_id, name, type, position, is_primary, is_unique, options, state, join_reversed, suspended",
                    "1\t1\tName\ttext\t0\tt\tf\t{}\tLIVE\tf\tf");
            own(zip, "data.row_count", "table_id, delta", "1\t1");
            own(zip, "platform.event_consumer", "name", "trash\nactions");
            write(zip, "sequences.json", object("last_values", object()));
            zip.putNextEntry(new ZipEntry("files"));
        }

        admin("restore", file.toString(), "--tenant", tenant).orThrow();

        admin("reset-password", "ada@example.com", "--password=" + User.PASSWORD, "--tenant", tenant)
                .orThrow();
        User ada = User.signIn(in(tenant), "ada@example.com", User.PASSWORD);
        assertThat(new Table(new Database(new Workspace(ada, 1), 1), 1).names()).containsExactly("kept");
        // The migration that came after catalog 1 gives every table a view.
        assertThat(texts(ada.api().get("database/views/table/1/").ok(), "name")).containsExactly("Grid");
    }

    private static void own(ZipOutputStream zip, String table, String columns, String row) throws IOException {
        write(
                zip,
                "system/" + table,
                object("name", table, "columns", columns, "before", List.of(), "after", List.of()),
                row);
    }

    private static void write(ZipOutputStream zip, String entry, Object header, String... rows) throws IOException {
        zip.putNextEntry(new ZipEntry(entry));
        zip.write((Json.write(header) + "\n"
                        + Stream.of(rows).map(row -> row + "\n").collect(joining()))
                .getBytes(UTF_8));
    }

    private static void attachFiles(Table pay) {
        pay.addField("Files", "file");
        byte[] photo = Uploads.image("png", 40, 30);
        pay.updateRow(
                1,
                "Files",
                List.of(Uploads.upload(pay.user(), "a.png", photo), Uploads.text(pay.user(), "empty.txt", "")));
    }

    private static void assertFilesAreAt(String to, Table pay) {
        JsonNode files = pay.row(1).required("Files");
        assertThat(files.requiredAt("/0/url").asText()).contains(to);
        assertThat(Uploads.contentOf(files.get(0))).isEqualTo(Uploads.image("png", 40, 30));
        assertThat(Uploads.contentOf(files.requiredAt("/0/thumbnails/card_cover")))
                .isNotEmpty();
        assertThat(Uploads.contentOf(files.get(1))).isEmpty();
    }

    private void backUpWhileWriting(Table busy, String tenant, Path file) {
        busy.createRow("Name", "first");
        CompletableFuture<String> backup = CompletableFuture.supplyAsync(
                () -> admin("backup", file.toString(), "--tenant", tenant).orThrow());
        while (!backup.isDone()) {
            busy.createRow("Name", "meanwhile");
        }
        assertThat(backup.join()).contains("Backed up");
    }

    private void assertDamageIsNoticed(Path file, String tenant) throws IOException {
        byte[] whole = Files.readAllBytes(file);
        Path cut = Files.write(folder.resolve("cut.zip"), Arrays.copyOf(whole, whole.length / 2));
        Launcher.Result result = admin("restore", cut.toString(), "--tenant", tenant);
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.output()).contains("damaged or cut short");
    }

    /** A new member, who has no access to the table. */
    private static User closeTo(Table table) {
        Api api = table.user().api();
        User member = User.signUp(
                Api.of(api.base()).withHeader("X-Tenant", api.headers().get("X-Tenant")), "Bo");
        Invitation.send(table.workspace(), member.email()).acceptAs(member).ok();
        new Access(table.workspace()).assign(member, Access.at(table), "NO_ACCESS");
        table.as(member).rowsApi().get("").isRefused();
        return member;
    }

    /** The same person in the same tab, at another tenant. */
    private User signInAt(String tenant, User user) {
        User there = User.signIn(in(tenant), user.email(), User.PASSWORD);
        Api sameTab =
                there.api().withHeader("ClientSessionId", user.api().headers().get("ClientSessionId"));
        return new User(sameTab, there.email(), there.accessToken(), there.refreshToken());
    }

    private String createTenant() {
        String id = "t" + UUID.randomUUID().toString().substring(0, 8);
        admin("create-tenant", id, "--domain", id + ".example").orThrow();
        return id;
    }

    private Api in(String tenant) {
        return anonymous.withHeader("X-Tenant", tenant);
    }

    private Launcher.Result admin(String... arguments) {
        return rowhouse.launcher()
                .run(Stream.concat(Stream.of("admin"), Stream.of(arguments)).toArray(String[]::new));
    }
}
