package dev.rowhouse.platform.web;

import dev.rowhouse.model.Json;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.platform.RequestEffects;
import dev.rowhouse.platform.database.SqlFailures;
import io.smallrye.mutiny.CompositeException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Set;
import java.util.UUID;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;
import org.jboss.resteasy.reactive.server.spi.ResteasyReactiveContainerRequestContext;

/** Turns any failure into the one error body. */
public final class Errors {
    private static final Logger LOG = Logger.getLogger(Errors.class);

    @ServerExceptionMapper
    Response respond(Throwable failure, ContainerRequestContext request) {
        RowhouseException error = explain(failure);
        boolean uncertain = RequestEffects.arePossibleFor(request.getMethod())
                && RequestEffects.current().arePossible();
        // If it was the writing of a reply that failed, the writer for that reply's type is still chosen.
        ((ResteasyReactiveRequestContext) ((ResteasyReactiveContainerRequestContext) request).getServerRequestContext())
                .setEntityWriter(null);
        return Response.status(error.code().status())
                .type(MediaType.APPLICATION_JSON_TYPE)
                .entity(Json.write(error.body().withOutcome(uncertain)))
                .build();
    }

    public static boolean isNotFound(Throwable failure) {
        return failure instanceof RowhouseException error && error.code().status() == 404;
    }

    /** Whether the thing is gone or is not for this caller, so that asking again would not help. */
    public static boolean isRefusal(Throwable failure) {
        return failure instanceof RowhouseException error
                && Set.of(400, 401, 404).contains(error.code().status());
    }

    public static RowhouseException noSuchRoute() {
        return ErrorCode.URL_NOT_FOUND.because("There is no such route. /api/schema.json lists them all.");
    }

    public static RowhouseException malformedRequest() {
        return ErrorCode.ERROR_BAD_REQUEST.because("The request's URL or headers cannot be read.");
    }

    public static RowhouseException explain(Throwable failure) {
        if (failure instanceof RowhouseException error) {
            return error;
        }
        // The later ones come from cleaning up after the first.
        if (failure instanceof CompositeException several) {
            return explain(several.getCauses().get(0));
        }
        if (failure instanceof WebApplicationException http
                && http.getResponse().getStatus() < 500) {
            return switch (http.getResponse().getStatus()) {
                case 404 -> noSuchRoute();
                case 405 -> ErrorCode.ERROR_METHOD_NOT_ALLOWED.because("This route does not take that method.");
                case 415 ->
                    ErrorCode.ERROR_UNSUPPORTED_MEDIA_TYPE.because(
                            "Send JSON, with \"Content-Type: application/json\".");
                default -> malformedRequest();
            };
        }
        return SqlFailures.explain(failure).orElseGet(() -> internal(failure));
    }

    private static RowhouseException internal(Throwable failure) {
        UUID reference = UUID.randomUUID();
        LOG.errorf(failure, "Unexpected failure %s", reference);
        return ErrorCode.ERROR_INTERNAL.because(
                "This is a fault in Rowhouse. The server's log has it as " + reference + ".");
    }
}
