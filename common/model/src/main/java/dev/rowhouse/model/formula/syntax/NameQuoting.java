package dev.rowhouse.model.formula.syntax;

import java.util.Map;

/** How a formula's text spells the name of a field. */
public final class NameQuoting {
    private NameQuoting() {}

    /** The text with other names in these places, which are in its order. Nothing else in it changes. */
    public static String rename(String source, Map<Span, String> names) {
        StringBuilder text = new StringBuilder();
        int copied = 0;
        for (Map.Entry<Span, String> name : names.entrySet()) {
            Span span = name.getKey();
            text.append(source, copied, span.start())
                    .append(quote(name.getValue(), source.substring(span.start(), span.start() + 1)));
            copied = span.end();
        }
        return text.append(source, copied, source.length()).toString();
    }

    /** What else a name in a formula may stand for: see {@link #quote}. */
    public static String withSingleBackslashes(String name) {
        return name.replace("\\\\", "\\");
    }

    /** A backslash at the end, or before a quote, would escape that quote. Such a name has its backslashes doubled. */
    private static String quote(String name, String mark) {
        boolean awkward = name.endsWith("\\") || name.contains("\\" + mark);
        return mark + (awkward ? name.replace("\\", "\\\\") : name).replace(mark, "\\" + mark) + mark;
    }
}
