package dev.rowhouse.gateway;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Locale;
import java.util.regex.Pattern;

/** What holds for every route, but cannot be read from the Java signatures that the documents are generated from. */
final class OpenApiConventions {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\w+}");
    /** Routes take these as text, so that a bad one gets Rowhouse's own error. */
    private static final Pattern INTEGER_PARAMETER = Pattern.compile("page|size|before|\\w+_id");

    private OpenApiConventions() {}

    static String publicPath(String path) {
        return PLACEHOLDER.matcher(path).replaceAll(placeholder -> snakeCase(placeholder.group())) + "/";
    }

    static void applyTo(ObjectNode operation) {
        operation.path("parameters").forEach(parameter -> describeParameter((ObjectNode) parameter));
        describeResponses(operation.withObject("/responses"));
        // The generator takes a route's HttpServerRequest argument for its body.
        if (operation.path("requestBody").findValuesAsText("$ref").contains("#/components/schemas/HttpServerRequest")) {
            operation.remove("requestBody");
        }
    }

    private static void describeParameter(ObjectNode parameter) {
        String name = parameter.path("name").asText();
        if (parameter.path("in").asText().equals("path")) {
            parameter.put("name", snakeCase(name));
        } else if (INTEGER_PARAMETER.matcher(name).matches()) {
            parameter.withObject("/schema").put("type", "integer");
        }
    }

    private static void describeResponses(ObjectNode responses) {
        // The generator guesses 201 for a POST that returns nothing.
        if (responses.has("201") && !responses.get("201").has("content")) {
            responses.remove("201");
            responses.putObject("204").put("description", "No Content");
        }
        // Only a route that starts a job answers 202, and the generator drops the body of that status.
        if (responses.has("202")) {
            responses.withObject("/202/content/application~1json/schema").put("$ref", "#/components/schemas/JobJson");
        }
        responses.putObject("default").put("$ref", "#/components/responses/Error");
    }

    private static String snakeCase(String name) {
        return name.replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT);
    }
}
