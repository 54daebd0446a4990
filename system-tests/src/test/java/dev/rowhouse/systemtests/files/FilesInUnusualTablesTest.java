package dev.rowhouse.systemtests.files;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.Uploads;
import dev.rowhouse.systemtests.client.User;
import dev.rowhouse.systemtests.harness.Sql;
import dev.rowhouse.systemtests.tenants.NewTenant;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FilesInUnusualTablesTest extends SystemTest {

    @Test
    void theSearchForUnusedFilesReadsAnyNumberOfColumnsWithAnyNames() {
        NewTenant tenant = NewTenant.addTo(rowhouse);
        Sql sql = new Sql(rowhouse.sql().databaseUrl().replaceFirst("[^/]*$", tenant.database()));
        User ada = User.signUp(anonymous.withHeader("X-Tenant", tenant.id()), "Ada");
        Table table = ada.createWorkspace("Work").createDatabase("Base").createTable("Things", "one");
        sql.execute(IntStream.rangeClosed(1, 101)
                .mapToObj(number -> "add column \"Scan " + number + "?\" jsonb")
                .collect(joining(", ", "alter table " + table.sqlName() + " ", "")));
        String kept = Uploads.upload(ada, "kept.png", Uploads.image("png", 4, 3))
                .required("name")
                .asText();
        Uploads.upload(ada, "unused.png", Uploads.image("png", 3, 4));
        sql.execute(
                "update " + table.sqlName()
                        + " set \"Scan 101?\" = (select jsonb_build_array(details) from platform.attachment where name = ?)",
                kept);

        assertThat(NewTenant.operator(rowhouse, "schema-service")
                        .withHeader("X-Tenant", tenant.id())
                        .delete("operator/unused-files")
                        .hasStatus(200)
                        .body())
                .isEqualTo("{\"removed\":0,\"waiting\":1}");
    }
}
