package dev.rowhouse.gateway.realtime.herald;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.gateway.realtime.broadcast.PendingSend;
import dev.rowhouse.platform.caller.Actor;
import dev.rowhouse.platform.permission.Visibility;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * Recipients who all see the same, so that what one of them is shown serves for all.
 *
 * @param reader one of them
 */
public record Group<T>(List<T> members, Actor reader, Visibility visibility) {
    public static <T> List<T> membersOf(List<Group<T>> groups) {
        return groups.stream().flatMap(group -> group.members().stream()).toList();
    }

    /** Makes one message for each group, or none, and has it go to the group's members. */
    static <T> Uni<List<PendingSend>> tellEach(
            List<Group<T>> groups,
            Function<Group<T>, Uni<Optional<JsonNode>>> message,
            BiFunction<List<T>, JsonNode, PendingSend> to) {
        return PendingSend.forEach(
                groups,
                group -> message.apply(group)
                        .map(made -> made.stream()
                                .map(json -> to.apply(group.members(), json))
                                .toList()));
    }
}
