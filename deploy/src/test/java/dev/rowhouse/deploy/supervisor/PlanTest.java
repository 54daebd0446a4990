package dev.rowhouse.deploy.supervisor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.deploy.data.DataDirectory;
import dev.rowhouse.deploy.data.GeneratedSecrets;
import dev.rowhouse.deploy.process.Program;
import dev.rowhouse.deploy.service.Address;
import dev.rowhouse.deploy.service.Distribution;
import dev.rowhouse.deploy.service.LaunchedService;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanTest {
    @TempDir
    Path folder;

    @Test
    void serversNamedInTheEnvironmentReplaceTheEmbeddedOnes() throws IOException {
        String url = "postgresql://me:secret@db.example/mine";

        StartPlan plan = plan(Map.of("ROWHOUSE_DATABASE_URL", url));

        assertThat(plan.servers()).extracting(Program::name).containsExactly("redis");
        assertThat(launch(plan, "rows-service").environment()).containsEntry("ROWHOUSE_DATABASE_URL", url);
    }

    @Test
    void onlyTheGatewayListensOnTheChosenHost() throws IOException {
        StartPlan plan = plan(Map.of());

        assertThat(launch(plan, "gateway").environment())
                .containsEntry("QUARKUS_HTTP_HOST", "0.0.0.0")
                .containsEntry("ROWHOUSE_PUBLIC_URL", "http://127.0.0.1:8080");
        assertThat(launch(plan, "rows-service").environment()).containsEntry("QUARKUS_HTTP_HOST", "127.0.0.1");
    }

    @Test
    void secretsStayOffTheCommandLine() throws IOException {
        ProcessBuilder gateway = launch(plan(Map.of()), "gateway");
        GeneratedSecrets secrets = GeneratedSecrets.load(DataDirectory.at(folder.resolve("data")));

        assertThat(gateway.environment()).containsEntry("ROWHOUSE_SECRET_KEY", secrets.secretKey());
        assertThat(String.join(" ", gateway.command()))
                .doesNotContain(secrets.secretKey(), secrets.postgresPassword(), secrets.redisPassword());
    }

    @ParameterizedTest
    @CsvSource({
        "127.0.0.1, '', false",
        "::1, http://localhost:8080/, false",
        "0.0.0.0, '', true",
        "192.0.2.1, http://127.0.0.1:8080, true",
        "127.0.0.1, https://rowhouse.example, true",
        "127.0.0.1, https://127.0.0.1.example:8443, true"
    })
    void theFirstAccountNeedsALinkWhereOthersCanReachIt(String host, String publicUrl, String needed)
            throws IOException {
        StartPlan plan = plan(host, Map.of("ROWHOUSE_PUBLIC_URL", publicUrl));

        assertThat(launch(plan, "permissions-service").environment())
                .containsEntry("ROWHOUSE_FIRST_ACCOUNT_NEEDS_LINK", needed);
    }

    private StartPlan plan(Map<String, String> environment) throws IOException {
        return plan("0.0.0.0", environment);
    }

    private StartPlan plan(String host, Map<String, String> environment) throws IOException {
        for (LaunchedService service : LaunchedService.values()) {
            Files.createFile(
                    Files.createDirectory(folder.resolve(service.module())).resolve("quarkus-run.jar"));
        }
        DataDirectory data = DataDirectory.create(folder.resolve("data"));
        return StartPlan.of(data, new Distribution(folder), new Address(host, 8080), environment);
    }

    private static ProcessBuilder launch(StartPlan plan, String name) throws IOException {
        return plan.services().stream()
                .filter(program -> program.name().equals(name))
                .findFirst()
                .orElseThrow()
                .prepare();
    }
}
