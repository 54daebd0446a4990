package dev.rowhouse.systemtests.tenants;

import static dev.rowhouse.systemtests.client.Json.object;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.harness.Installation;
import java.net.URI;
import java.security.GeneralSecurityException;
import java.util.HexFormat;
import java.util.List;
import java.util.UUID;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Test;

class AddingTenantsTest extends SystemTest {
    private final String id = "t" + UUID.randomUUID().toString().replace("-", "");

    @Test
    void aTenantAtAGivenUrlIsListedWithoutItsPasswordAndKeepsItsNames() {
        Api operator = NewTenant.operator(rowhouse);
        String url = rowhouse.sql().databaseUrl().replaceFirst("[^/]+$", id);
        operator.post("tenants", object("id", id, "domains", List.of(id + ".Example"), "database_url", url))
                .noContent();

        assertThat(operator.get("tenants").hasStatus(200).body())
                .contains(id + ".example", "/" + id)
                .doesNotContain(URI.create(url).getUserInfo());
        assertThat(rowhouse.sql().column("select encrypted_database_url from controller.tenant where id = ?", id))
                .singleElement()
                .satisfies(stored -> assertThat(decrypt(stored)).isEqualTo(url));
        for (Object clash : List.of(
                object("id", id, "domains", List.of()),
                object("id", "default", "domains", List.of()),
                object("id", "other", "domains", List.of(id + ".example")),
                object("id", "other", "domains", List.of(id)),
                object("id", "other", "domains", List.of(), "database_url", url))) {
            operator.post("tenants", clash).fails(400, "ERROR_TENANT_ALREADY_EXISTS");
        }
    }

    @Test
    void aBadNameOrDatabaseAddsNothing() {
        Api operator = NewTenant.operator(rowhouse);
        String nobodyListens = "postgresql://user:secret@127.0.0.1:" + Installation.freePort() + "/db";

        for (Object bad : List.of(
                object("id", "a\"; drop database rowhouse", "domains", List.of()),
                object("id", id, "domains", List.of("https://a.example/")),
                object("id", id, "domains", List.of(), "database_url", "mysql://a/b"),
                object("id", id, "domains", List.of(), "database_url", nobodyListens))) {
            assertThat(operator.post("tenants", bad)
                            .fails(400, "ERROR_BAD_REQUEST")
                            .toString())
                    .doesNotContain("secret");
        }
        assertThat(operator.get("tenants").body()).doesNotContain(id);
    }

    /** Written apart from the services' own code, so that a change to the stored format fails a test. */
    private String decrypt(String stored) throws GeneralSecurityException {
        byte[] bytes = HexFormat.of().parseHex(stored);
        Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
        cipher.init(
                Cipher.DECRYPT_MODE,
                new SecretKeySpec(NewTenant.key(rowhouse, "storage"), "AES"),
                new GCMParameterSpec(128, bytes, 0, 12));
        return new String(cipher.doFinal(bytes, 12, bytes.length - 12), UTF_8);
    }
}
