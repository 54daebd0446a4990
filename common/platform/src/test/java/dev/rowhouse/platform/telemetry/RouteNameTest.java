package dev.rowhouse.platform.telemetry;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RouteNameTest {
    @Test
    void keepsWordsAndHidesIdsAndSecrets() {
        assertThat(RouteName.mask("/api/database/rows/table/12/batch-delete/"))
                .isEqualTo("/api/database/rows/table/{id}/batch-delete/");
        assertThat(RouteName.mask("/api/database/views/q3Zt0_kLmWx9/public/info/"))
                .isEqualTo("/api/database/views/*/public/info/");
    }
}
