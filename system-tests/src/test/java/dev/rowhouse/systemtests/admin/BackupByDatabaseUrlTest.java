package dev.rowhouse.systemtests.admin;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.harness.Checkout;
import dev.rowhouse.systemtests.harness.Launcher;
import dev.rowhouse.systemtests.harness.Sql;
import java.net.URI;
import java.nio.file.Path;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code --database-url} can name any database, also one that is someone else's. */
class BackupByDatabaseUrlTest extends SystemTest {
    private static final Path BACKUP =
            Checkout.ROOT.resolve("system-tests/src/test/resources/released/0.1.0/backup.zip");

    private final String name = "other_" + UUID.randomUUID().toString().substring(0, 8);
    private Sql other;

    @TempDir
    Path folder;

    @BeforeEach
    void createDatabase() {
        rowhouse.sql().execute("create database " + name);
        other = new Sql(
                URI.create(rowhouse.sql().databaseUrl()).resolve("/" + name).toString());
    }

    @AfterEach
    void dropDatabase() {
        rowhouse.sql().execute("drop database " + name + " with (force)");
    }

    @Test
    void aRestoreLeavesSomeonesOwnSchemaAlone() {
        other.execute("create schema data");
        other.execute("create table data.sales_2025 as select 'kept' as note");

        Launcher.Result result = admin("restore", BACKUP);

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.output()).contains("schema \"data\" that Rowhouse did not make");
        assertThat(other.column("select note from data.sales_2025")).containsExactly("kept");
    }

    @Test
    void aDatabaseWithNoTenantIsNotBackedUp() {
        Launcher.Result result = admin("backup", folder.resolve("backup.zip"));

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.output()).contains("holds no Rowhouse tenant");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aTenantIsRestoredBesideOtherSchemasAndBackedUpFromThere() {
        other.execute("create table public.sales as select 'kept' as note");

        admin("restore", BACKUP).orThrow();

        assertThat(other.column("select email from permissions.account")).isNotEmpty();
        assertThat(other.column("select note from public.sales")).containsExactly("kept");
        assertThat(admin("backup", folder.resolve("backup.zip")).orThrow()).contains("Backed up");
    }

    private Launcher.Result admin(String command, Path file) {
        return rowhouse.launcher()
                .run("admin", command, file.toString(), "--without-files", "--database-url=" + other.databaseUrl());
    }
}
