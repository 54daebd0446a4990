package dev.rowhouse.schema.kind;

import dev.rowhouse.platform.Async;
import io.quarkus.arc.All;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/** The registry of kinds. It is made on first use, since a kind may need a bean that purges. */
@ApplicationScoped
public class CatalogKinds {
    private final List<CatalogKind> kinds;

    CatalogKinds(@All List<CatalogKind> kinds) {
        this.kinds = kinds;
    }

    public Uni<Void> each(Function<CatalogKind, Uni<?>> step) {
        return Async.forEach(kinds, step);
    }

    public <T> List<T> collect(Function<CatalogKind, List<T>> part) {
        return kinds.stream().map(part).flatMap(List::stream).toList();
    }

    public Uni<Void> purge(PurgeSet purged) {
        List<CatalogKind> reversed = new ArrayList<>(kinds);
        Collections.reverse(reversed);
        return Async.forEach(reversed, kind -> kind.purge(purged));
    }
}
