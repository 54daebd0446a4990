package dev.rowhouse.permissions.chain;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.permission.Operation;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One link of the chain. An implementation is a {@code @Singleton}; the setting PERMISSION_MANAGERS places it. Its three
 * ways of answering must agree, and whatever changes its answers must raise the {@link AccessEpochs access epoch}.
 */
public interface PermissionManager {
    String name();

    /** Whom it decides for. Anyone else is passed on without asking it. */
    default Set<SubjectType> subjects() {
        return Set.of(SubjectType.USER);
    }

    /** One decision for each question, in the same order. */
    Uni<List<Decision>> decide(List<Question> questions);

    /** For each operation, what {@link #decide} would say of everything in the workspace. It narrows listings. */
    Uni<List<Ruling>> narrow(Standing standing, List<Operation> operations);

    /** Its entry in the permissions object: enough for a client to decide as it does. */
    Uni<JsonNode> describe(Standing standing);

    /** A manager that goes by the standing and the operation alone, and so answers the same all over a workspace. */
    interface Uniform extends PermissionManager {
        Decision decide(Standing standing, Operation operation);

        /** Null if it passes on all that a member's client could ask. */
        default @Nullable Object entry(Standing standing) {
            return null;
        }

        @Override
        default Uni<List<Decision>> decide(List<Question> questions) {
            return Async.item(questions.stream()
                    .map(question -> decide(question.standing(), question.operation()))
                    .toList());
        }

        @Override
        default Uni<List<Ruling>> narrow(Standing standing, List<Operation> operations) {
            return Async.item(operations.stream()
                    .map(operation -> Ruling.everywhere(decide(standing, operation)))
                    .toList());
        }

        @Override
        default Uni<JsonNode> describe(Standing standing) {
            return Async.item(Json.tree(entry(standing)));
        }
    }
}
