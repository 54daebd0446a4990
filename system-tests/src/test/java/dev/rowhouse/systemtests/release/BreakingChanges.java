package dev.rowhouse.systemtests.release;

import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Finds what in an OpenAPI document would break a program that was written against an earlier one. */
final class BreakingChanges {
    private final JsonNode released;
    private final JsonNode current;
    private final List<String> found = new ArrayList<>();

    /** Schemas can refer to themselves. */
    private final Set<List<Object>> compared = new HashSet<>();

    /** A request's schema may only come to allow more, and a reply's only to promise more. */
    private enum Side {
        REQUEST,
        REPLY
    }

    private BreakingChanges(JsonNode released, JsonNode current) {
        this.released = released;
        this.current = current;
    }

    static List<String> between(JsonNode released, JsonNode current) {
        BreakingChanges changes = new BreakingChanges(released, current);
        released.required("paths")
                .forEachEntry((path, item) -> item.forEachEntry((method, operation) -> changes.compareOperations(
                        method + " " + path,
                        operation,
                        current.path("paths").path(path).path(method))));
        return changes.found;
    }

    private void compareOperations(String route, JsonNode was, JsonNode now) {
        if (now.isMissingNode()) {
            found.add(route + " is gone");
            return;
        }
        noteIf(was.has("security") && !now.has("security"), route + " needs a token");
        for (JsonNode parameter : was.path("parameters")) {
            compareSchemas(
                    route + " " + parameter.get("name").asText(),
                    Side.REQUEST,
                    parameter.path("schema"),
                    sameIn(now, parameter).path("schema"));
        }
        for (JsonNode parameter : now.path("parameters")) {
            noteIf(
                    isRequired(parameter) && !isRequired(sameIn(was, parameter)),
                    route + " requires " + parameter.get("name").asText());
        }
        noteIf(isRequired(now.path("requestBody")) && !isRequired(was.path("requestBody")), route + " requires a body");
        compareBodies(route + " request", Side.REQUEST, was.path("requestBody"), now.path("requestBody"));
        was.path("responses").forEachEntry((status, reply) -> {
            noteIf(!now.path("responses").has(status), route + " no longer answers " + status);
            compareBodies(
                    route + " reply",
                    Side.REPLY,
                    resolve(released, reply),
                    resolve(current, now.path("responses").path(status)));
        });
    }

    private void compareBodies(String place, Side side, JsonNode was, JsonNode now) {
        was.path("content")
                .forEachEntry((type, body) -> compareSchemas(
                        place,
                        side,
                        body.path("schema"),
                        now.path("content").path(type).path("schema")));
    }

    private void compareSchemas(String place, Side side, JsonNode before, JsonNode after) {
        JsonNode was = resolve(released, before);
        JsonNode now = resolve(current, after);
        if (was.isMissingNode() || !compared.add(List.of(side, was, now))) {
            return;
        }
        if (now.isMissingNode()) {
            found.add(place + " is gone");
            return;
        }
        JsonNode wider = side == Side.REQUEST ? now : was;
        JsonNode narrower = side == Side.REQUEST ? was : now;
        noteIf(!covers(typesOf(wider), typesOf(narrower)), place + " has another type");
        noteIf(
                !valuesOf(narrower.path("required")).containsAll(valuesOf(wider.path("required"))),
                place + " requires other members");
        if (side == Side.REQUEST) {
            compareBounds(place, was, now);
        }
        compareSchemas(place + "[]", side, was.path("items"), now.path("items"));
        for (String choice : List.of("anyOf", "oneOf")) {
            for (int index = 0; index < was.path(choice).size(); index++) {
                compareSchemas(
                        place,
                        side,
                        was.path(choice).path(index),
                        now.path(choice).path(index));
            }
        }
        was.path("properties")
                .forEachEntry((name, member) -> compareSchemas(
                        place + "." + name, side, member, now.path("properties").path(name)));
    }

    private void compareBounds(String place, JsonNode was, JsonNode now) {
        noteIf(!covers(valuesOf(now.path("enum")), valuesOf(was.path("enum"))), place + " takes fewer values");
        noteIf(now.has("pattern") && !now.get("pattern").equals(was.get("pattern")), place + " has another pattern");
        Stream.of("maximum", "maxLength", "maxItems")
                .forEach(bound -> noteIf(
                        now.has(bound)
                                && now.get(bound).asDouble() < was.path(bound).asDouble(Double.MAX_VALUE),
                        place + " has a lower " + bound));
        Stream.of("minimum", "minLength", "minItems")
                .forEach(bound -> noteIf(
                        now.has(bound)
                                && now.get(bound).asDouble() > was.path(bound).asDouble(-Double.MAX_VALUE),
                        place + " has a higher " + bound));
    }

    private void noteIf(boolean broken, String change) {
        if (broken) {
            found.add(change);
        }
    }

    /** No listed values stand for any. */
    private static boolean covers(Set<String> wider, Set<String> narrower) {
        return wider.isEmpty() || (!narrower.isEmpty() && wider.containsAll(narrower));
    }

    private static Set<String> typesOf(JsonNode schema) {
        JsonNode type = schema.path("type");
        return type.isTextual() ? Set.of(type.asText()) : valuesOf(type);
    }

    private static Set<String> valuesOf(JsonNode list) {
        return list.valueStream().map(JsonNode::asText).collect(toSet());
    }

    private static boolean isRequired(JsonNode part) {
        return part.path("required").asBoolean();
    }

    private static JsonNode sameIn(JsonNode operation, JsonNode parameter) {
        return operation
                .path("parameters")
                .valueStream()
                .filter(other -> other.get("name").equals(parameter.get("name"))
                        && other.get("in").equals(parameter.get("in")))
                .findFirst()
                .orElse(MissingNode.getInstance());
    }

    private static JsonNode resolve(JsonNode document, JsonNode node) {
        return node.has("$ref") ? document.at(node.get("$ref").asText().substring(1)) : node;
    }
}
