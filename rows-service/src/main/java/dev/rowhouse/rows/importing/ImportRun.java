package dev.rowhouse.rows.importing;

import dev.rowhouse.model.Limits;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.table.TableModel;
import dev.rowhouse.platform.Async;
import dev.rowhouse.rows.load.JobProgress;
import dev.rowhouse.rows.load.Pipeline;
import dev.rowhouse.rows.sheet.Line;
import dev.rowhouse.rows.sheet.Lines;
import io.smallrye.mutiny.Uni;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** One run of an import: hands the plan's lines to a writer in batches, and keeps the report. */
final class ImportRun {
    /** A batch becomes one event, which holds whole rows. These keep it well within what a webhook is sent. */
    private static final int CELLS_PER_BATCH = 50_000;

    private static final int CHARACTERS_PER_BATCH = 1 << 20;

    /** Each password takes a while to hash. */
    private static final int ROWS_WITH_SECRETS = 20;

    private final ImportPlan plan;
    private final ImportReport report;
    private final JobProgress progress;
    private final int rowsPerBatch;

    ImportRun(ImportPlan plan, TableModel table, JobProgress progress) {
        this.plan = plan;
        this.report = new ImportReport(plan);
        this.progress = progress;
        this.rowsPerBatch =
                plan.targets().stream().anyMatch(target -> target.field().is(Trait.SECRET))
                        ? ROWS_WITH_SECRETS
                        : Math.min(
                                Limits.ROWS_PER_REQUEST,
                                CELLS_PER_BATCH / table.whole().fields().size());
    }

    ImportReport report() {
        return report;
    }

    /** @param write writes what it can of a batch, and refuses the other entries */
    Uni<ImportReport.Summary> run(Function<List<ImportedLine>, Uni<?>> write) {
        return Async.onWorker(plan.lines())
                .chain(lines -> Pipeline.run(() -> Async.onWorker(() -> nextBatch(lines)), batch -> take(batch, write))
                        .eventually(() -> Pipeline.close(lines)))
                .invoke(() -> report.check(true))
                .onFailure(RowhouseException.class)
                .call(() -> progress.report(Map.of("report", report.ofFailure())))
                .map(ended -> report.summary());
    }

    private Uni<Void> take(List<ImportedLine> batch, Function<List<ImportedLine>, Uni<?>> write) {
        return write.apply(batch)
                .invoke(() -> report.add(batch))
                .invoke(() -> report.check(report.lines() == plan.rows()))
                .chain(() -> progress.reached(report.lines(), plan.rows()));
    }

    private List<ImportedLine> nextBatch(Lines lines) throws IOException {
        List<ImportedLine> batch = new ArrayList<>();
        long size = 0;
        while (batch.size() < rowsPerBatch && size < CHARACTERS_PER_BATCH) {
            Line line = lines.next();
            if (line == null) {
                break;
            }
            size += line.size();
            batch.add(new ImportedLine(line, plan));
        }
        return batch;
    }
}
