package dev.rowhouse.schema.view;

import dev.rowhouse.model.Json;
import dev.rowhouse.platform.Async;
import dev.rowhouse.schema.view.part.BrokenFilters;
import dev.rowhouse.schema.view.part.FilterKind;
import dev.rowhouse.schema.view.part.PartKind;
import io.quarkus.arc.All;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Predicate;

/** Builds the API's JSON of views, with the parts that {@code include} names. */
@Singleton
final class ViewDescriber {
    private final List<PartKind> kinds;
    private final BrokenFilters broken;

    ViewDescriber(@All List<PartKind> kinds, BrokenFilters broken) {
        this.broken = broken;
        this.kinds = kinds;
    }

    Uni<ViewJson> describe(View view, Predicate<String> included) {
        ViewJson json = ViewJson.of(view);
        List<PartKind> wanted =
                kinds.stream().filter(kind -> included.test(kind.includedBy())).toList();
        return Async.forEach(
                        wanted,
                        kind -> kind.describeAll(view)
                                .invoke(parts -> json.settings().put(kind.listKey(), Json.tree(parts))))
                .call(() -> included.test("filters")
                        ? broken.describe(view)
                                .invoke(filters -> json.settings().put(FilterKind.BROKEN, Json.tree(filters)))
                        : Async.done())
                .replaceWith(json);
    }
}
