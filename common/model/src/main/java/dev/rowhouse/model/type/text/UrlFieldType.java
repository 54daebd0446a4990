package dev.rowhouse.model.type.text;

import dev.rowhouse.model.Limits;
import jakarta.inject.Singleton;

/** Checked lightly: no white space, and a dot or a scheme's slashes with something on each side. */
@Singleton
public final class UrlFieldType extends PatternTextType {
    public UrlFieldType() {
        super("\\S[^\\s.]*\\.\\S+|[^\\s/]+//\\S+", Limits.URL_LENGTH, "a URL like https://example.com, without spaces");
    }

    @Override
    public String name() {
        return "url";
    }
}
