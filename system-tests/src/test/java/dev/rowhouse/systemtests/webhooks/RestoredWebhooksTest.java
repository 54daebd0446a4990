package dev.rowhouse.systemtests.webhooks;

import static dev.rowhouse.systemtests.client.Json.object;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.User;
import java.nio.file.Path;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RestoredWebhooksTest extends WebhookTest {
    @Test
    void aRestoredTenantCallsNobodyUntilItIsToldTo(@TempDir Path folder) {
        String from = createTenant();
        Table original = User.signUp(in(from), "Ada")
                .createWorkspace("Work")
                .createDatabase("Base")
                .createTable("Things");
        String path = "database/webhooks/" + hook(original, HOOK).get("").ok().get("id") + "/";
        String file = folder.resolve("backup.zip").toString();
        rowhouse.launcher().run("admin", "backup", file, "--tenant", from).orThrow();
        String trial = createTenant();
        String replacement = createTenant();

        String said = rowhouse.launcher()
                .run("admin", "restore", file, "--tenant", trial)
                .orThrow();

        User owner = User.signIn(in(trial), original.user().email(), User.PASSWORD);
        JsonNode paused = owner.api().get(path).ok();
        assertThat(paused.get("active").asBoolean()).isFalse();
        assertThat(paused.get("off_reason").asText()).contains("backup");
        assertThat(said).contains("Paused 1 webhook");
        original.as(owner).createRow("Name", "on trial");
        owner.api().patch(path, object("active", true)).ok();
        original.as(owner).createRow("Name", "in earnest");
        assertThat(receiver.next(HOOK, "rows.created").names("items")).containsExactly("in earnest");
        owner.api().delete(path).noContent();

        rowhouse.launcher()
                .run("admin", "restore", file, "--tenant", replacement, "--resume-webhooks")
                .orThrow();
        Api replaced =
                User.signIn(in(replacement), owner.email(), User.PASSWORD).api();
        assertThat(replaced.get(path).ok().get("active").asBoolean()).isTrue();
    }

    private String createTenant() {
        String id = "t" + UUID.randomUUID().toString().substring(0, 8);
        rowhouse.launcher().run("admin", "create-tenant", id).orThrow();
        return id;
    }

    private Api in(String tenant) {
        return anonymous.withHeader("X-Tenant", tenant);
    }
}
