package dev.rowhouse.gateway.realtime;

import io.quarkus.vertx.http.HttpServerOptionsCustomizer;
import io.vertx.core.http.HttpServerOptions;
import jakarta.inject.Singleton;

@Singleton
final class SocketOptions implements HttpServerOptionsCustomizer {
    /** A client only ever names a page. */
    private static final int LARGEST_CLIENT_MESSAGE = 4_096;

    /** Compression would be done again for each recipient, and hold some hundred kilobytes for each socket. */
    @Override
    public void customizeHttpServer(HttpServerOptions options) {
        options.setPerMessageWebSocketCompressionSupported(false)
                .setPerFrameWebSocketCompressionSupported(false)
                .setMaxWebSocketFrameSize(LARGEST_CLIENT_MESSAGE)
                .setMaxWebSocketMessageSize(LARGEST_CLIENT_MESSAGE);
    }

    @Override
    public void customizeHttpsServer(HttpServerOptions options) {
        customizeHttpServer(options);
    }
}
