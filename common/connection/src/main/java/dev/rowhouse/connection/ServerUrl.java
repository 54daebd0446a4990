package dev.rowhouse.connection;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * {@code scheme://user:password@host:port/name?key=value}, read as libpq reads it: percent signs escape, a plus is a
 * plus, and a parameter can stand for any part.
 *
 * @param parts the parameters, and the other parts under libpq's names for them; none is empty
 */
public record ServerUrl(String scheme, Map<String, String> parts) {
    private static final String FORM = "(?s)(?<scheme>\\w+)://(?:(?<user>[^:/]*)(?::(?<password>%s))?@)?"
            + "(?<host>[\\w.-]*|\\[[\\p{XDigit}:.]+])(?::(?<port>[0-9]+))?(?:/(?<dbname>[^/?@]*))?"
            + "(?:\\?(?<query>\\w+=.*))?";
    private static final Pattern STRICT = Pattern.compile(FORM.formatted("[^/]*"));
    /** Generated passwords have slashes, and people paste them as they are. */
    private static final Pattern LENIENT = Pattern.compile(FORM.formatted(".*"));

    private static final int HIGHEST_PORT = 65_535;

    /** @param form the sentence that refuses a text which is no such URL */
    static ServerUrl parse(String text, String schemes, String form) {
        Matcher found = Stream.of(STRICT, LENIENT)
                .map(pattern -> pattern.matcher(text.strip()))
                .filter(matcher -> matcher.matches() && matcher.group("scheme").matches(schemes))
                .findFirst()
                .orElseThrow(() -> new InvalidUrlException(form));
        Map<String, String> parts = new TreeMap<>();
        Stream.of("user", "password", "host", "port", "dbname").forEach(name -> put(parts, name, found.group(name)));
        parts.computeIfPresent("host", (name, host) -> host.replaceAll("[\\[\\]]", ""));
        for (String parameter : requireNonNullElse(found.group("query"), "").split("&", -1)) {
            String[] pair = parameter.split("=", 2);
            if (pair.length == 2 && pair[0].matches("\\w+")) {
                put(parts, pair[0], pair[1]);
            } else if (!parameter.isEmpty()) {
                throw new InvalidUrlException(form);
            }
        }
        String port = parts.getOrDefault("port", "1");
        if (!port.matches("[1-9][0-9]{0,4}") || Integer.parseInt(port) > HIGHEST_PORT) {
            throw new InvalidUrlException(form);
        }
        return new ServerUrl(found.group("scheme"), Map.copyOf(parts));
    }

    /** A message without the passwords of any URLs in it. */
    public static String hidePasswords(String message) {
        return message.replaceAll("(://[^:/\\s]*:).*@", "$1***@").replaceAll("([?&]password=)[^&\\s]*", "$1***");
    }

    public Optional<String> part(String name) {
        return Optional.ofNullable(parts.get(name));
    }

    String host() {
        return part("host").orElse("localhost");
    }

    int port(int usual) {
        return part("port").map(Integer::parseInt).orElse(usual);
    }

    String address(int usualPort) {
        return (host().contains(":") ? "[" + host() + "]" : host()) + ":" + port(usualPort);
    }

    ServerUrl with(String name, String value) {
        Map<String, String> changed = new TreeMap<>(parts);
        changed.put(name, value);
        return new ServerUrl(scheme, Map.copyOf(changed));
    }

    /** The whole URL with its password, escaped so that any client reads it alike. */
    String text(int usualPort) {
        Map<String, String> rest = new TreeMap<>(parts);
        rest.keySet().removeIf(name -> name.matches("user|password|host|port|dbname"));
        String login = escaped("user") + (parts.containsKey("password") ? ":" + escaped("password") : "");
        String query =
                rest.keySet().stream().map(name -> name + "=" + escaped(name)).collect(joining("&"));
        return scheme + "://" + (login.isEmpty() ? "" : login + "@") + address(usualPort) + "/" + escaped("dbname")
                + (query.isEmpty() ? "" : "?" + query);
    }

    @Override
    public String toString() {
        return scheme + "://" + host();
    }

    private String escaped(String name) {
        return URLEncoder.encode(part(name).orElse(""), UTF_8).replace("+", "%20");
    }

    private static void put(Map<String, String> parts, String name, @Nullable String escaped) {
        if (escaped == null || escaped.isEmpty()) {
            return;
        }
        // A percent sign that escapes nothing can only be meant as itself.
        String plain = escaped.replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25");
        parts.put(name, URLDecoder.decode(plain, UTF_8));
    }
}
