package dev.rowhouse.actions.webhook;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.connection.ServerUrl;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.field.JsonValues;
import dev.rowhouse.platform.Secrets;
import dev.rowhouse.platform.outbound.WebAddress;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Where and how a call is made.
 *
 * @param secret what signs the body, if anything does
 */
record WebhookTarget(
        String method,
        String url,
        Map<String, String> headers,
        @Nullable String secret) {
    static final int URL_LENGTH = 2_000;
    static final int HEADERS = 50;
    static final int HEADER_LENGTH = 4_096;

    private static final List<String> METHODS = List.of("POST", "GET", "PUT", "PATCH", "DELETE");
    private static final Pattern HEADER_NAME = Pattern.compile("[A-Za-z0-9_-]{1,255}");
    private static final Pattern HEADER_VALUE = Pattern.compile("[\\x20-\\x7e]*");

    /** These say where a request goes and where it ends. */
    private static final Set<String> RESERVED_HEADERS =
            Set.of("host", "content-length", "transfer-encoding", "connection", "upgrade", "expect", "te", "trailer");

    /** From a webhook's row. After a restore into another installation, its headers and its secret cannot be read. */
    static WebhookTarget stored(String method, String url, String headers, String secret, Secrets secrets) {
        ObjectNode json = Json.read(secrets.tryDecrypt(headers).orElse("{}"), ObjectNode.class);
        Map<String, String> readable = Json.MAPPER.convertValue(json, new TypeReference<>() {});
        return new WebhookTarget(
                method, url, readable, secrets.tryDecrypt(secret).orElse(null));
    }

    static WebhookTarget of(Webhook webhook, Secrets secrets) {
        return stored(webhook.requestMethod, webhook.url, webhook.headers, webhook.signingSecret, secrets);
    }

    /** For the log of calls. */
    String urlWithoutPassword() {
        return parse(url).url().getUserInfo() == null ? url : ServerUrl.hidePasswords(url);
    }

    static WebAddress parse(String url) {
        return WebAddress.parse(url, URL_LENGTH);
    }

    static void checkMethod(String method) {
        if (!METHODS.contains(method)) {
            throw JsonValues.notAChoice(METHODS);
        }
    }

    static void checkHeaders(Map<String, @Nullable String> headers) {
        if (headers.size() > HEADERS) {
            throw new InvalidValueException("A webhook has " + HEADERS + " headers at most.");
        }
        headers.forEach(WebhookTarget::checkHeader);
    }

    private static void checkHeader(String name, @Nullable String value) {
        if (!HEADER_NAME.matcher(name).matches()) {
            throw new InvalidValueException("A header's name has up to 255 letters, digits, hyphens and underscores.");
        }
        if (RESERVED_HEADERS.contains(name.toLowerCase(Locale.ROOT))) {
            throw new InvalidValueException("The header " + name + " cannot be set.");
        }
        if (value == null
                || value.length() > HEADER_LENGTH
                || !HEADER_VALUE.matcher(value).matches()) {
            throw new InvalidValueException("The value of " + name + " must be one line of up to " + HEADER_LENGTH
                    + " printable ASCII characters.");
        }
    }
}
