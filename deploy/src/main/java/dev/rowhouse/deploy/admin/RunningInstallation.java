package dev.rowhouse.deploy.admin;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.deploy.LaunchException;
import dev.rowhouse.deploy.data.DataDirectory;
import dev.rowhouse.deploy.data.RunState;
import dev.rowhouse.deploy.data.Secrets;
import dev.rowhouse.deploy.service.Service;
import java.security.GeneralSecurityException;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** A running installation, as someone who can read its secret reaches it. */
final class RunningInstallation {
    /** Internal routes are told whom a call is for. These calls are for no user. */
    private static final String NOBODY = "{\"user_id\": 0, \"sign_in_id\": 0}";

    private final RunState state;
    private final String serviceCredential;

    private RunningInstallation(RunState state, String serviceCredential) {
        this.state = state;
        this.serviceCredential = serviceCredential;
    }

    static RunningInstallation in(DataDirectory data) {
        RunState state = RunState.ofRunning(data)
                .orElseThrow(() -> new LaunchException(
                        "Rowhouse is not running in " + data.root() + "; start it with ./rowhouse up."));
        String secret = Optional.ofNullable(System.getenv("ROWHOUSE_SECRET_KEY"))
                .filter(given -> !given.isBlank())
                .orElseGet(() -> Secrets.load(data).secretKey());
        return new RunningInstallation(state, serviceCredential(secret));
    }

    /** The public API, as an admin of the table's workspace. */
    AdminApi apiFor(long tableId) {
        long workspaceId = internal(Service.SCHEMA, "GET", "tables/" + tableId + "/definition")
                .required("workspace_id")
                .asLong();
        return new AdminApi(connect(Service.GATEWAY), () -> accessToken(workspaceId));
    }

    private String accessToken(long workspaceId) {
        return internal(Service.PERMISSIONS, "POST", "operator/workspaces/" + workspaceId + "/sign-in")
                .required("access_token")
                .asText();
    }

    private JsonNode internal(Service service, String method, String path) {
        Map<String, String> headers =
                Map.of("X-Rowhouse-Service-Credential", serviceCredential, "X-Rowhouse-Actor", NOBODY);
        JsonHttp.Reply reply = connect(service).send(method, "/internal/" + path, headers, null);
        if (reply.status() == 401) {
            throw new LaunchException(
                    "Rowhouse is running with another secret; set ROWHOUSE_SECRET_KEY as it was at the start.");
        }
        return reply.orThrow();
    }

    private JsonHttp connect(Service service) {
        return new JsonHttp(state.process(service.module())
                .orElseThrow(() -> new LaunchException("Rowhouse is still starting; see ./rowhouse status.")));
    }

    /** Derived as the services derive it, since the launcher shares no code with them. */
    private static String serviceCredential(String secret) {
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(secret.getBytes(UTF_8), "HmacSHA256"));
            return HexFormat.of().formatHex(mac.doFinal("services".getBytes(UTF_8)));
        } catch (GeneralSecurityException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
