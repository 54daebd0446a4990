package dev.rowhouse.rows.form;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.platform.caller.Open;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirementsSet;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;

@Singleton
@Path("/api/database/views/form/{slug}/submit")
@Tag(name = "Shared views")
public final class FormResource {
    private final FormSubmissions submissions;

    FormResource(FormSubmissions submissions) {
        this.submissions = submissions;
    }

    @POST
    @Open
    @SecurityRequirementsSet({})
    public Uni<FormSubmissions.Submitted> submitForm(
            @RestPath String slug, ObjectNode body, HttpServerRequest request) {
        return submissions.submit(request, slug, body);
    }
}
