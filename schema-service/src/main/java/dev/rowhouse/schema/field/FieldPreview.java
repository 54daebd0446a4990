package dev.rowhouse.schema.field;

import dev.rowhouse.schema.storage.Converter;
import dev.rowhouse.schema.view.SharedViewImpact;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** What a change to a field would cost: in its cells, in shared views, and in computed fields. */
@Schema(name = "ConversionPreview")
public record FieldPreview(
        long cellsEmptied,
        long cellsChanged,
        List<Converter.Example> examples,
        List<SharedViewImpact.ClosedView> closedViews,
        List<FieldImpact.BrokenField> brokenFields) {
    FieldPreview(Converter.Preview cells, FieldImpact.Impact impact) {
        this(cells.cellsEmptied(), cells.cellsChanged(), cells.examples(), impact.closedViews(), impact.brokenFields());
    }
}
