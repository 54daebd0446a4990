package dev.rowhouse.systemtests.bench;

import java.util.ArrayList;
import java.util.List;

/** The table that the benchmark prints. */
final class Report {
    private static final String COLUMNS = "%-16s %14s %14s %8s";

    private final List<String> lines = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private boolean valid = true;

    Report(int rows) {
        lines.add("%,d rows, %d processors".formatted(rows, Runtime.getRuntime().availableProcessors()));
        lines.add("");
        lines.add(COLUMNS.formatted("workload", "API per s", "SQL per s", "share"));
    }

    void add(String workload, Measurement api, Measurement sql) {
        if (api.failure() == null && sql.failure() == null) {
            String share = "%.1f%%".formatted(100 * api.perSecond() / sql.perSecond());
            lines.add(COLUMNS.formatted(workload, rate(api), rate(sql), share));
        } else {
            valid = false;
            lines.add(COLUMNS.formatted(workload, "void", "void", "-"));
            note("\"" + workload + "\" failed "
                    + (api.failure() != null ? "in the API: " + api.failure() : "in SQL: " + sql.failure()));
        }
    }

    void note(String note) {
        notes.add(note);
    }

    boolean isValid() {
        return valid;
    }

    String render() {
        return "\n" + String.join("\n", lines) + "\n\n" + String.join("\n", notes) + "\n";
    }

    private static String rate(Measurement measurement) {
        return "%,.0f".formatted(measurement.perSecond());
    }
}
