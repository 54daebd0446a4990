package dev.rowhouse.model.type.people;

import dev.rowhouse.model.fixture.ModelTable;
import dev.rowhouse.model.fixture.People;
import dev.rowhouse.model.type.CellSamples;
import dev.rowhouse.model.type.FieldTypeContract;
import java.util.List;
import java.util.Map;

class CollaboratorsFieldTypeTest extends FieldTypeContract {
    @Override
    protected CellSamples samples(ModelTable table) {
        return CellSamples.of("multiple_collaborators")
                .emptyIs("[]")
                .turns(List.of(Map.of("id", People.ADA)), "[Ada]")
                .refuses(List.of(Map.of("id", 999_999_999)), List.of(People.STRANGER), Map.of("id", People.ADA));
    }
}
