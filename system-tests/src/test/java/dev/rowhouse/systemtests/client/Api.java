package dev.rowhouse.systemtests.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.http.entity.ContentType.APPLICATION_JSON;

import dev.rowhouse.systemtests.harness.Installation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.http.client.config.RequestConfig;
import org.apache.http.client.methods.CloseableHttpResponse;
import org.apache.http.client.methods.RequestBuilder;
import org.apache.http.entity.StringEntity;
import org.apache.http.impl.NoConnectionReuseStrategy;
import org.apache.http.impl.client.CloseableHttpClient;
import org.apache.http.impl.client.HttpClients;

/**
 * A base URL with the headers and query parameters that each request carries. It is immutable, so threads can share it.
 * Paths are appended to the base as they are. A body is sent as JSON, except that a string is sent untouched.
 */
public record Api(String base, Map<String, String> headers, Map<String, String> query) {
    /** Each request has a connection of its own, since tests kill the processes at the other end. */
    private static final CloseableHttpClient HTTP = HttpClients.custom()
            .setConnectionReuseStrategy(NoConnectionReuseStrategy.INSTANCE)
            .setMaxConnPerRoute(1_000)
            .setMaxConnTotal(1_000)
            .disableCookieManagement()
            .disableAutomaticRetries()
            .setDefaultRequestConfig(RequestConfig.custom()
                    .setSocketTimeout((int) Installation.PATIENCE.toMillis())
                    .setAuthenticationEnabled(false)
                    .setNormalizeUri(false)
                    .build())
            .build();

    public static Api of(String url) {
        return new Api(url, Map.of(), Map.of());
    }

    public Api at(String path) {
        return new Api(base + path, headers, query);
    }

    public Api withHeader(String name, String value) {
        return new Api(base, with(headers, name, value), query);
    }

    public Api withQuery(String name, Object value) {
        return new Api(base, headers, with(query, name, value.toString()));
    }

    public Api withToken(String accessToken) {
        return withHeader("Authorization", "JWT " + accessToken);
    }

    public Reply get(String path) {
        return send("GET", path, null);
    }

    public Reply post(String path, Object body) {
        return send("POST", path, body);
    }

    public Reply patch(String path, Object body) {
        return send("PATCH", path, body);
    }

    public Reply delete(String path) {
        return send("DELETE", path, null);
    }

    public Reply send(String method, String path, Object body) {
        RequestBuilder request = RequestBuilder.create(method).setUri(uri(path));
        with(headers, "Accept", headers.getOrDefault("Accept", "*/*")).forEach(request::setHeader);
        if (body != null) {
            request.setEntity(
                    new StringEntity(body instanceof String text ? text : Json.write(body), APPLICATION_JSON));
        }
        try (CloseableHttpResponse response = HTTP.execute(request.build())) {
            return Reply.of(method + " " + base + path, response);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private String uri(String path) {
        StringBuilder uri = new StringBuilder(base + path);
        query.forEach((name, value) ->
                uri.append(uri.indexOf("?") < 0 ? '?' : '&').append(encoded(name) + "=" + encoded(value)));
        return uri.toString();
    }

    private static String encoded(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }

    private static Map<String, String> with(Map<String, String> entries, String name, String value) {
        Map<String, String> more = new LinkedHashMap<>(entries);
        more.put(name, value);
        return more;
    }
}
