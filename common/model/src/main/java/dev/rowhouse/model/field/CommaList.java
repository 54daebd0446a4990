package dev.rowhouse.model.field;

import java.util.ArrayList;
import java.util.List;

/** Reads {@code a,"b, c",d}: how the API packs several names into one text. */
public final class CommaList {
    private CommaList() {}

    /** Items are trimmed, and empty ones dropped. */
    public static List<String> split(String text) {
        List<String> items = new ArrayList<>();
        StringBuilder item = new StringBuilder();
        boolean quoted = false;
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            if (quoted && text.startsWith("\"\"", i)) {
                item.append(text.charAt(i++));
            } else if (next == '"' && (quoted || item.length() == 0)) {
                quoted = !quoted;
            } else if (next == ',' && !quoted) {
                items.add(item.toString().strip());
                item.setLength(0);
            } else if (item.length() > 0 || next != ' ') {
                item.append(next);
            }
        }
        items.add(item.toString().strip());
        items.removeIf(String::isEmpty);
        return items;
    }
}
