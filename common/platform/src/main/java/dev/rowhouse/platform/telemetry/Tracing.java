package dev.rowhouse.platform.telemetry;

import dev.rowhouse.platform.Headers;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanKind;
import io.opentelemetry.api.trace.StatusCode;
import io.opentelemetry.context.Context;
import io.opentelemetry.context.propagation.TextMapGetter;
import io.opentelemetry.context.propagation.TextMapPropagator;
import io.opentelemetry.sdk.OpenTelemetrySdk;
import io.opentelemetry.sdk.autoconfigure.AutoConfiguredOpenTelemetrySdk;
import io.vertx.core.MultiMap;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.MDC;
import org.jspecify.annotations.Nullable;

/** One OpenTelemetry span for each request in each service. With no collector named, the SDK is not even loaded. */
@Singleton
final class Tracing {
    private final @Nullable OpenTelemetrySdk sdk;

    Tracing(
            @ConfigProperty(name = "otel.exporter.otlp.endpoint") Optional<String> collector,
            @ConfigProperty(name = "quarkus.application.name") String application) {
        this.sdk = collector.isPresent() ? start(application) : null;
    }

    /** Also rewrites the request's trace headers, so that whatever passes them on names this span as the parent. */
    void trace(RoutingContext context) {
        if (sdk == null) {
            return;
        }
        MultiMap headers = context.request().headers();
        TextMapPropagator propagator = sdk.getPropagators().getTextMapPropagator();
        Span span = sdk.getTracer("rowhouse")
                .spanBuilder(RouteName.of(context.request()))
                .setParent(propagator.extract(Context.root(), headers, new HeaderReader()))
                .setSpanKind(SpanKind.SERVER)
                .setAttribute("http.request.method", context.request().method().name())
                .setAttribute("rowhouse.request_id", headers.get(Headers.REQUEST_ID))
                .startSpan();
        propagator.inject(Context.root().with(span), headers, (carrier, name, value) -> headers.set(name, value));
        MDC.put("trace_id", span.getSpanContext().getTraceId());
        context.addEndHandler(ended -> end(span, context.response().getStatusCode()));
    }

    @PreDestroy
    void flush() {
        if (sdk != null) {
            sdk.close();
        }
    }

    private static void end(Span span, int status) {
        span.setAttribute("http.response.status_code", status)
                .setStatus(status >= 500 ? StatusCode.ERROR : StatusCode.UNSET)
                .end();
    }

    private static OpenTelemetrySdk start(String application) {
        return AutoConfiguredOpenTelemetrySdk.builder()
                .addPropertiesSupplier(() -> Map.of(
                        "otel.service.name", "rowhouse-" + application,
                        "otel.exporter.otlp.protocol", "http/protobuf",
                        "otel.metrics.exporter", "none",
                        "otel.logs.exporter", "none"))
                .disableShutdownHook()
                .build()
                .getOpenTelemetrySdk();
    }

    private static final class HeaderReader implements TextMapGetter<MultiMap> {
        @Override
        public Iterable<String> keys(MultiMap headers) {
            return headers.names();
        }

        @Override
        public @Nullable String get(@Nullable MultiMap headers, String name) {
            return headers == null ? null : headers.get(name);
        }
    }
}
