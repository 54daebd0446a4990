package dev.rowhouse.platform.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.Headers;
import dev.rowhouse.platform.RealPostgres;
import dev.rowhouse.platform.caller.Open;
import dev.rowhouse.platform.tenant.Tenant;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.common.http.TestHTTPResource;
import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.MediaType;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(RealPostgres.class)
class FailedReplyTest {
    @TestHTTPResource("/unwritable")
    URI route;

    /** Fails once the writer for its reply has been chosen, as a reply does for which there is no memory. */
    @Path("/unwritable")
    public static final class Unwritable {
        @GET
        @Open
        @Produces(MediaType.APPLICATION_JSON)
        public Uni<byte[]> page() {
            return Async.item(new byte[1]);
        }
    }

    public static final class Failing {
        @ServerResponseFilter
        void fail(ContainerResponseContext response) {
            if (response.getEntity() instanceof byte[]) {
                throw new IllegalStateException("No memory for this reply.");
            }
        }
    }

    @Test
    void aReplyThatCannotBeWrittenBecomesTheUsualError() throws Exception {
        HttpRequest request = HttpRequest.newBuilder(route)
                .header(Headers.TENANT, Tenant.DEFAULT)
                .build();

        HttpResponse<String> reply = HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());

        assertThat(reply.statusCode()).isEqualTo(500);
        assertThat(reply.body()).contains("ERROR_INTERNAL");
    }
}
