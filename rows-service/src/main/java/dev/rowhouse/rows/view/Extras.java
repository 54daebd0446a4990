package dev.rowhouse.rows.view;

import static java.util.Objects.requireNonNullElse;

import dev.rowhouse.model.field.CommaList;
import io.vertx.core.MultiMap;
import java.util.List;

/** What a request's {@code include} asks for beside the rows or the results. Unknown words are ignored. */
record Extras(boolean fieldOptions, boolean total) {
    static Extras parse(MultiMap parameters) {
        List<String> words = CommaList.split(requireNonNullElse(parameters.get("include"), ""));
        return new Extras(words.contains("field_options"), words.contains("total"));
    }
}
