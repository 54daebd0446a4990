package dev.rowhouse.schema.view.part;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.filter.FilterFault;
import dev.rowhouse.model.filter.FilterTree;
import dev.rowhouse.model.filter.IdFilters;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.schema.view.View;
import dev.rowhouse.schema.view.condition.Conditions;
import dev.rowhouse.schema.view.type.ViewType;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The filters that may no longer hold back what they were made to. One is enough to close a view to visitors. */
@Singleton
public record BrokenFilters(Database database) {
    /** But for deleted linked rows, which {@link ViewDefinition#isOpen} asks about with each read. */
    public static boolean close(View view) {
        return !view.options().get(ViewType.FILTERS_DISABLED)
                && view.filters().stream()
                        .anyMatch(filter -> faultIn(filter, view).isPresent());
    }

    /** Stands in for a filter that an import could not read. Its mark keeps it from applying, so any type will do. */
    public static Part placeholder(PartKind kind, long id, View view, long field) {
        ObjectNode settings = Json.object().put(Conditions.FIELD.key(), field).put(Conditions.TYPE.key(), "empty");
        return Part.of(
                new PartCopy(id, view.stored().id, kind.name(), ConversionMark.UNFIT.putIn(settings)).toStored(), kind);
    }

    /** As the API shows them: each with its {@code reason}. */
    public Uni<List<ObjectNode>> describe(View view) {
        List<ObjectNode> broken = new ArrayList<>();
        return Async.forEach(
                        view.filters(),
                        filter -> reasonFor(filter, view)
                                .invoke(reason -> reason.ifPresent(
                                        fault -> broken.add(filter.toJson().put("reason", fault.key())))))
                .replaceWith(broken);
    }

    private Uni<Optional<FilterFault>> reasonFor(Part filter, View view) {
        Optional<FilterFault> fault = faultIn(filter, view);
        FilterTree.Condition condition = FilterKind.leafOf(filter).condition();
        return view.fields()
                .find(condition.field())
                .filter(field -> fault.isEmpty()
                        && field.link().filter(view.fields()::showsNamesIn).isPresent())
                .flatMap(field -> IdFilters.linkedRowsExist(condition, field))
                .map(exist -> database.find(Sql.of("select where not ?", exist), row -> FilterFault.CHOICE_DELETED))
                .orElseGet(() -> Async.item(fault));
    }

    private static Optional<FilterFault> faultIn(Part filter, View view) {
        return ((FilterKind) filter.kind()).faultIn(filter, view.fields());
    }
}
