package dev.rowhouse.permissions.chain;

import dev.rowhouse.platform.Async;
import io.smallrye.mutiny.Uni;
import java.util.List;

/** One link of the chain. An implementation is a {@code @Singleton}; the setting PERMISSION_MANAGERS places it. */
public interface PermissionManager {
    String name();

    /** One decision for each question, in the same order. */
    Uni<List<Decision>> decide(List<Question> questions);

    /** A manager that needs to know no more than the question tells it. */
    interface Immediate extends PermissionManager {
        Decision decide(Question question);

        @Override
        default Uni<List<Decision>> decide(List<Question> questions) {
            return Async.item(questions.stream().map(this::decide).toList());
        }
    }
}
