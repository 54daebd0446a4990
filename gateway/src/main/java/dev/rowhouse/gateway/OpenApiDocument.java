package dev.rowhouse.gateway;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.platform.service.Draining;
import dev.rowhouse.platform.service.Service;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.RequestOptions;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Merges the services' OpenAPI documents into the one that describes the public API. */
@Singleton
final class OpenApiDocument {

    private static final long TIMEOUT_MILLIS = 20_000;

    private final HttpClient http;
    private final String version;

    OpenApiDocument(Vertx vertx, @ConfigProperty(name = "quarkus.application.version") String version) {
        this.http = vertx.createHttpClient(new HttpClientOptions().setKeepAliveTimeout(Draining.KEEP_ALIVE_SECONDS));
        this.version = version;
    }

    void serve(RoutingContext context) {
        Future.all(Stream.of(Service.values()).map(this::fetch).toList())
                .map(parts -> merge(parts.list()))
                .onSuccess(document -> context.response()
                        .putHeader(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_JSON)
                        .end(document.toString()))
                .onFailure(context::fail);
    }

    private Future<JsonNode> fetch(Service service) {
        return http.request(new RequestOptions()
                        .setAbsoluteURI(service.url() + "/q/openapi?format=json")
                        .setTimeout(TIMEOUT_MILLIS))
                .compose(request -> request.send().compose(HttpClientResponse::body))
                .map(body -> Json.read(body.toString(), JsonNode.class))
                .recover(failure -> Future.failedFuture(service.unavailable()));
    }

    private ObjectNode merge(List<JsonNode> parts) {
        ObjectNode document = frame();
        ObjectNode paths = document.putObject("paths");
        ObjectNode used = document.withObject("/components/schemas");
        for (JsonNode part : parts) {
            part.path("paths").forEachEntry((path, item) -> {
                if (path.startsWith("/api/")) {
                    item.forEach(operation -> OpenApiConventions.applyTo((ObjectNode) operation));
                    // Two services may share a path, each with its own methods.
                    paths.withObjectProperty(OpenApiConventions.publicPath(path))
                            .setAll((ObjectNode) item);
                    addReferenced(item, part.at("/components/schemas"), used);
                }
            });
        }
        return document;
    }

    /** Leaves out the schemas that only internal routes use, whose names may be those of another service's public ones. */
    private static void addReferenced(JsonNode node, JsonNode known, ObjectNode used) {
        for (String reference : node.findValuesAsText("$ref")) {
            String name = reference.substring(reference.lastIndexOf('/') + 1);
            if (known.has(name) && !used.has(name)) {
                used.set(name, known.get(name));
                addReferenced(known.get(name), known, used);
            }
        }
    }

    private ObjectNode frame() {
        ObjectNode document = Json.read("""
                {"openapi": "3.1.0",
                 "info": {"title": "Rowhouse", "license": {"name": "MIT", "identifier": "MIT"}},
                 "security": [{"accessToken": []}],
                 "components": {
                   "securitySchemes": {"accessToken": {"type": "http", "scheme": "bearer", "bearerFormat": "JWT"}},
                   "responses": {"Error": {
                     "description": "A refusal or a failure",
                     "content": {"application/json": {"schema": {"$ref": "#/components/schemas/Error"}}}}},
                   "schemas": {"Error": {
                     "type": "object",
                     "required": ["error", "detail"],
                     "properties": {"error": {"type": "string"}, "detail": {"type": ["string", "object"]},
                       "may_have_taken_effect": {"type": "boolean",
                         "description": "In a 503: false if the request certainly changed nothing."}}}}}}""", ObjectNode.class);
        document.withObject("/info").put("version", version);
        document.withObject("/components/schemas/Error/properties/error")
                .set("examples", Json.tree(ErrorCode.values()));
        return document;
    }
}
