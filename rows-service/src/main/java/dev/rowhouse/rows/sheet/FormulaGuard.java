package dev.rowhouse.rows.sheet;

/** The apostrophe that keeps a spreadsheet from running a text in a CSV file. Taking it off again gives the same text. */
public final class FormulaGuard {
    private static final String TRIGGERS = "=+-@\t\r";

    private FormulaGuard() {}

    public static String add(String text) {
        return wouldRun(text) ? "'" + text : text;
    }

    static String remove(String text) {
        return text.startsWith("'") && wouldRun(text) ? text.substring(1) : text;
    }

    /** Apostrophes of the text's own are looked past, so that one of them is never mistaken for the guard. */
    private static boolean wouldRun(String text) {
        int first = 0;
        while (first < text.length() && (text.charAt(first) == '\'' || text.charAt(first) == ' ')) {
            first++;
        }
        return first < text.length() && TRIGGERS.indexOf(text.charAt(first)) >= 0;
    }
}
