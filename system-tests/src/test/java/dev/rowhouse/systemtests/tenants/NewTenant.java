package dev.rowhouse.systemtests.tenants;

import static dev.rowhouse.systemtests.client.Json.object;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.harness.Installation;
import dev.rowhouse.systemtests.harness.Launcher;
import dev.rowhouse.systemtests.harness.Sql;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.util.HexFormat;
import java.util.List;
import java.util.UUID;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** A tenant added to a running installation, through the route that {@code admin create-tenant} uses. */
public record NewTenant(String id, String domain) {
    public static NewTenant addTo(Installation rowhouse) {
        String id = "t" + UUID.randomUUID().toString().replace("-", "");
        NewTenant tenant = new NewTenant(id, id + ".example");
        operator(rowhouse)
                .post("tenants", object("id", id, "domains", List.of(tenant.domain())))
                .noContent();
        return tenant;
    }

    public String database() {
        return "rowhouse_" + id;
    }

    public Api api(Api anonymous) {
        return anonymous.withHeader("X-Tenant", id);
    }

    public Sql sql(Installation rowhouse) {
        return new Sql(rowhouse.sql().databaseUrl().replaceFirst("[^/]+$", database()));
    }

    public Launcher.Result check(Installation rowhouse) {
        return rowhouse.launcher().run("admin", "check", "--tenant", id);
    }

    public static String secretKey(Installation rowhouse) throws IOException {
        return new ObjectMapper()
                .readTree(rowhouse.launcher().data().resolve("secrets.json").toFile())
                .required("secret_key")
                .asText();
    }

    static Api operator(Installation rowhouse) {
        return operator(rowhouse, "permissions-service");
    }

    public static Api operator(Installation rowhouse, String service) {
        return Api.of("http://127.0.0.1:" + rowhouse.portOf(service) + "/internal/")
                .withHeader("X-Tenant", "default")
                .withHeader("X-Rowhouse-Actor", "{\"user_id\": 0, \"sign_in_id\": 0}")
                .withHeader("X-Rowhouse-Service-Credential", HexFormat.of().formatHex(key(rowhouse, "services")));
    }

    /** Written apart from the services' own code, so that a change to how keys are derived fails a test. */
    public static byte[] key(Installation rowhouse, String purpose) {
        try {
            Mac derivation = Mac.getInstance("HmacSHA256");
            derivation.init(new SecretKeySpec(secretKey(rowhouse).getBytes(UTF_8), "HmacSHA256"));
            return derivation.doFinal(purpose.getBytes(UTF_8));
        } catch (IOException | GeneralSecurityException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
