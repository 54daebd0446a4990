package dev.rowhouse.rows.importing;

import static java.util.stream.Collectors.joining;

import dev.rowhouse.rows.sheet.Sheet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What became of an import's lines. */
final class ImportReport {
    private static final int MOST_LISTED = 1_000;

    /** An import that is going to fail reads on until it has this many bad rows to name. */
    private static final int ENOUGH_TO_FAIL = 100;

    private static final int PROBLEMS_PER_ROW = 10;
    private static final int NAMED_IN_SENTENCE = 3;

    private final ImportPlan plan;
    private final Map<Long, Map<String, List<String>>> failing = new LinkedHashMap<>();
    private long created;
    private long updated;
    private long bad;

    record Summary(
            long imported,
            long created,
            long updated,
            long skipped,
            List<String> warnings,
            Map<Long, Map<String, List<String>>> failingRows) {
        static final Summary NOTHING_YET = new Summary(0, 0, 0, 0, List.of(), Map.of());
    }

    ImportReport(ImportPlan plan) {
        this.plan = plan;
    }

    /** Those that are to be written: none, once the import is bound to fail. */
    List<ImportedLine> toWrite(List<ImportedLine> batch) {
        List<ImportedLine> good = batch.stream().filter(ImportedLine::isGood).toList();
        return !plan.skipBadRows() && (bad > 0 || good.size() < batch.size()) ? List.of() : good;
    }

    void add(List<ImportedLine> batch) {
        for (ImportedLine entry : batch) {
            if (entry.isGood()) {
                created += entry.rowId() == null ? 1 : 0;
                updated += entry.rowId() == null ? 0 : 1;
            } else if (++bad <= MOST_LISTED) {
                Map<String, List<String>> some = new LinkedHashMap<>();
                entry.problems().entrySet().stream()
                        .limit(PROBLEMS_PER_ROW)
                        .forEach(problem -> some.put(problem.getKey(), problem.getValue()));
                failing.put(entry.line(), some);
            }
        }
    }

    long lines() {
        return created + updated + bad;
    }

    /** Fails if the import must, and there is nothing more to learn. */
    void check(boolean atEnd) {
        if (!plan.skipBadRows() && bad >= (atEnd ? 1 : ENOUGH_TO_FAIL)) {
            String first = failing.entrySet().stream()
                    .limit(NAMED_IN_SENTENCE)
                    .map(ImportReport::describe)
                    .collect(joining(" "));
            String count = (atEnd ? "" : "at least ") + (bad == 1 ? "1 row is" : bad + " rows are");
            throw Sheet.unreadable("Nothing was imported, because " + count + " bad. " + first
                    + " Mend the file, or set the option skip_bad_rows.");
        }
    }

    Summary summary() {
        return new Summary(created + updated, created, updated, bad, plan.warnings(), failing);
    }

    Summary ofFailure() {
        return new Summary(0, 0, 0, 0, plan.warnings(), failing);
    }

    private static String describe(Map.Entry<Long, Map<String, List<String>>> row) {
        Map.Entry<String, List<String>> problem =
                row.getValue().entrySet().iterator().next();
        String column = problem.getKey().equals(ImportedLine.WHOLE_ROW) ? "" : ", \"" + problem.getKey() + "\"";
        return "Line " + row.getKey() + column + ": " + problem.getValue().get(0);
    }
}
