package dev.rowhouse.systemtests.gateway;

import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.accounts.Replica;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Reply;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TrustedProxiesTest extends SystemTest {
    private static final String SHARED = "/api/database/views/nowhere/public/info/";

    @Test
    void behindTwoProxiesAVisitorCannotChooseTheirAddress() throws Exception {
        Map<String, String> settings =
                Map.of("ROWHOUSE_TRUSTED_PROXY_HOPS", "2", "ROWHOUSE_ANONYMOUS_REQUESTS_PER_MINUTE", "1");
        try (Replica gateway = Replica.of(rowhouse, "gateway", settings)) {
            Api api = Api.of(gateway.url());

            from(api, "192.0.2.1, 10.0.0.1").hasStatus(404);
            from(api, "192.0.2.2, 10.0.0.1").hasStatus(404);
            from(api, "198.51.100.7, 192.0.2.1, 10.0.0.2").hasStatus(429);
            from(api, "192.0.2.1:4711, 10.0.0.1").hasStatus(429);
            from(api, "2001:db8::1, 10.0.0.1").hasStatus(404);
            from(api, "[2001:db8::1]:4711, 10.0.0.1").hasStatus(429);
            // Past the proxies, the header counts for nothing.
            from(api, "198.51.100.8").hasStatus(404);
            from(api, "198.51.100.9").hasStatus(429);
        }
    }

    private static Reply from(Api gateway, String forwardedFor) {
        return gateway.withHeader("X-Forwarded-For", forwardedFor).get(SHARED);
    }
}
