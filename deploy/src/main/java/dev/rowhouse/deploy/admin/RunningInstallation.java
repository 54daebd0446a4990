package dev.rowhouse.deploy.admin;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.deploy.backup.TenantFiles;
import dev.rowhouse.deploy.data.DataDirectory;
import dev.rowhouse.deploy.data.GeneratedSecrets;
import dev.rowhouse.deploy.data.RunState;
import dev.rowhouse.deploy.error.LaunchException;
import dev.rowhouse.deploy.service.Address;
import dev.rowhouse.deploy.service.LaunchedService;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/** One tenant of a running installation, as someone who can read its secret reaches it. */
final class RunningInstallation {
    /** Internal routes are told whom a call is for. These calls are for no user. */
    private static final String NOBODY = "{\"user_id\": 0, \"sign_in_id\": 0}";

    private static final String SECRET = "ROWHOUSE_SECRET_KEY";

    private final Function<LaunchedService, String> urls;
    private final String tenant;
    private final String serviceCredential;

    private RunningInstallation(Function<LaunchedService, String> urls, String tenant, String secret) {
        this.urls = urls;
        this.tenant = tenant;
        this.serviceCredential = serviceCredential(secret);
    }

    /** The one that runs in this data directory or, as in a container, the one that the environment describes. */
    static RunningInstallation in(Path directory, String tenant) throws IOException {
        boolean described = variable(LaunchedService.PERMISSIONS.urlVariable()).isPresent();
        if (!described || Files.isDirectory(directory)) {
            DataDirectory data = DataDirectory.at(directory);
            Optional<RunState> state = RunState.ofRunning(data);
            if (state.isPresent()) {
                return of(data, state.get(), tenant);
            }
            if (!described) {
                throw RunState.notRunningIn(data);
            }
        }
        return new RunningInstallation(
                service -> required(service == LaunchedService.GATEWAY ? "ROWHOUSE_PUBLIC_URL" : service.urlVariable()),
                tenant,
                required(SECRET));
    }

    /** For a caller that knows it to be running. The supervisor must not probe its own lock. */
    static RunningInstallation of(DataDirectory data, RunState state, String tenant) {
        String secret =
                variable(SECRET).orElseGet(() -> GeneratedSecrets.load(data).secretKey());
        return new RunningInstallation(service -> urlIn(state, service), tenant, secret);
    }

    /** The public API, as an admin of the table's workspace. */
    AdminApi apiFor(long tableId) {
        return apiIn(get(LaunchedService.SCHEMA, "tables/" + tableId + "/definition")
                .required("workspace_id")
                .asLong());
    }

    /** The public API, as an admin of the workspace. */
    AdminApi apiIn(long workspaceId) {
        String signIn = "operator/workspaces/" + workspaceId + "/sign-in";
        return new AdminApi(
                connect(LaunchedService.GATEWAY),
                () -> accessToken(internal(LaunchedService.PERMISSIONS, "POST", signIn, null)));
    }

    /** The public API, as a new user. */
    AdminApi signUp(String name, String email, String password) {
        JsonHttp gateway = connect(LaunchedService.GATEWAY);
        Map<String, String> account = Map.of("name", name, "email", email, "password", password);
        internal(LaunchedService.PERMISSIONS, "POST", "operator/accounts", account);
        return new AdminApi(
                gateway,
                () -> accessToken(gateway.send("POST", "/api/user/token-auth/", Map.of(), account)
                        .orThrow()));
    }

    String databaseUrl() {
        return get(LaunchedService.PERMISSIONS, "tenants/current/location")
                .required("database_url")
                .asText();
    }

    JsonNode get(LaunchedService service, String path) {
        return internal(service, "GET", path, null);
    }

    JsonNode internal(LaunchedService service, String method, String path, @Nullable Object body) {
        JsonHttp.Reply reply = connect(service).send(method, "/internal/" + path, credentials(), body);
        if (reply.status() == 401) {
            throw new LaunchException(
                    "Rowhouse is running with another secret; set " + SECRET + " as it was at the start.");
        }
        return reply.orThrow();
    }

    TenantFiles files() {
        return new ServedFiles(connect(LaunchedService.ROWS), credentials());
    }

    private Map<String, String> credentials() {
        return Map.of("X-Rowhouse-Service-Credential", serviceCredential, "X-Rowhouse-Actor", NOBODY);
    }

    private JsonHttp connect(LaunchedService service) {
        return new JsonHttp(service.module(), urls.apply(service), tenant);
    }

    private static String accessToken(JsonNode signedIn) {
        return signedIn.required("access_token").asText();
    }

    private static String urlIn(RunState state, LaunchedService service) {
        return state.process(service.module())
                .map(process -> new Address(process.host(), process.port()).url())
                .orElseThrow(() -> new LaunchException("Rowhouse is still starting; see ./rowhouse status."));
    }

    private static Optional<String> variable(String name) {
        return Optional.ofNullable(System.getenv(name)).filter(given -> !given.isBlank());
    }

    private static String required(String name) {
        return variable(name).orElseThrow(() -> new LaunchException("Set " + name + " as the services have it."));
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
