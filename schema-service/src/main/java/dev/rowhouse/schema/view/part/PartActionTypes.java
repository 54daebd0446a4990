package dev.rowhouse.schema.view.part;

import dev.rowhouse.platform.action.ActionType;
import dev.rowhouse.platform.action.ActionTypeSource;
import io.quarkus.arc.All;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Stream;

/** Creating, changing and deleting a part, for each kind of part. */
@Singleton
final class PartActionTypes implements ActionTypeSource {

    private final List<ActionType<?>> types;

    PartActionTypes(Parts parts, @All List<PartKind> kinds) {
        types = kinds.stream()
                .flatMap(kind -> Stream.<ActionType<?>>of(
                        new CreatePartActionType(parts, kind),
                        new UpdatePartActionType(parts, kind),
                        new DeletePartActionType(parts, kind)))
                .toList();
    }

    @Override
    public List<ActionType<?>> actionTypes() {
        return types;
    }
}
