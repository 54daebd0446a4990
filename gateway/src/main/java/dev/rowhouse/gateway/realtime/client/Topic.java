package dev.rowhouse.gateway.realtime.client;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.model.Json;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a client asks to follow: a page, in the protocol's words. */
public sealed interface Topic {
    String page();

    /** The record's components, under their names in snake case. */
    default JsonNode parameters() {
        return Json.tree(this);
    }

    record OfTable(long tableId) implements Topic {
        @Override
        public String page() {
            return "table";
        }
    }

    record OfRow(long tableId, long rowId) implements Topic {
        @Override
        public String page() {
            return "row";
        }
    }

    record OfTrash(long workspaceId) implements Topic {
        @Override
        public String page() {
            return "trash";
        }
    }

    /** @param token what the view's password was exchanged for */
    record OfView(String slug, @Nullable String token) implements Topic {
        private static final Pattern WORD = Pattern.compile("[\\w-][\\w.-]{0,199}");

        @Override
        public String page() {
            return "view";
        }

        /** A view is the same page whichever token opened it. */
        @Override
        public Topic identity() {
            return new OfView(slug, null);
        }

        private boolean wellFormed() {
            return WORD.matcher(slug).matches()
                    && (token == null || WORD.matcher(token).matches());
        }
    }

    default Topic identity() {
        return this;
    }

    /** Empty if the page is unknown, or its parameters can name nothing. */
    static Optional<Topic> parse(String page, JsonNode request) {
        long table = id(request.path("table_id"));
        long row = id(request.path("row_id"));
        long workspace = id(request.path("workspace_id"));
        String token = request.path("token").asText("");
        OfView view = new OfView(request.path("slug").asText(""), token.isEmpty() ? null : token);
        return Optional.ofNullable(
                switch (page) {
                    case "table" -> table > 0 ? new OfTable(table) : null;
                    case "row" -> table > 0 && row > 0 ? new OfRow(table, row) : null;
                    case "trash" -> workspace > 0 ? new OfTrash(workspace) : null;
                    case "view" -> view.wellFormed() ? view : null;
                    default -> null;
                });
    }

    private static long id(JsonNode value) {
        return value.asText().matches("[0-9]{1,18}") ? Long.parseLong(value.asText()) : 0;
    }
}
