package dev.rowhouse.systemtests.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assumptions.assumeThat;
import static org.awaitility.Awaitility.await;

import dev.rowhouse.systemtests.Alone;
import dev.rowhouse.systemtests.SharedInstallation;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.harness.Installation;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@Alone
class MetricsTest extends SystemTest {
    private static final String LAG = "rowhouse_event_lag_seconds{consumer=\"trash\",tenant=\"default\"}";
    private static final String REFUSED = "rowhouse_requests_seconds_count{status=\"404\"}";

    private Api rows;

    @BeforeEach
    void findRowsService() {
        rows = Api.of("http://127.0.0.1:" + rowhouse.portOf("rows-service"));
    }

    @Test
    void requestsAreCountedByStatus() {
        assumeThat(SharedInstallation.REPLICAS)
                .as("Another replica could get the request")
                .isOne();
        Table table = newTable();
        double before = metric(REFUSED);

        table.rowsApi().get("99/").hasStatus(404);

        await().untilAsserted(() -> assertThat(metric(REFUSED)).isEqualTo(before + 1));
    }

    @Test
    void aWriterReportsTheLagOfAConsumerThatHangs() {
        Table table = newTable("one");
        rowhouse.faults().pause("trash-service");
        table.deleteRow(1);
        assertThat(metric(LAG)).isPositive();

        rowhouse.faults().resume();

        await().atMost(Installation.PATIENCE)
                .untilAsserted(() -> assertThat(metric(LAG)).isZero());
    }

    @Test
    void thePublicPortShowsNoMetrics() {
        assertThat(Api.of(rowhouse.url()).get("/q/metrics").hasStatus(404).body())
                .doesNotContain("jvm_");
    }

    private double metric(String series) {
        return rows.get("/q/metrics")
                .hasStatus(200)
                .body()
                .lines()
                .filter(line -> line.startsWith(series))
                .mapToDouble(line -> Double.parseDouble(line.substring(series.length())))
                .sum();
    }
}
