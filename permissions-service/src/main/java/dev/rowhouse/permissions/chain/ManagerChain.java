package dev.rowhouse.permissions.chain;

import static java.util.stream.Collectors.toMap;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.platform.Async;
import io.quarkus.arc.All;
import io.quarkus.runtime.Startup;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Puts questions to the managers in their configured order. The first to answer decides, and no answer is a no. */
@Singleton
@Startup
public final class ManagerChain {
    private final List<PermissionManager> managers;

    ManagerChain(
            @All List<PermissionManager> known,
            @ConfigProperty(name = "permission.managers", defaultValue = "shared_view,core,member,basic")
                    List<String> order) {
        Map<String, PermissionManager> byName =
                new TreeMap<>(known.stream().collect(toMap(PermissionManager::name, manager -> manager)));
        managers = order.stream()
                .map(name -> Optional.ofNullable(byName.get(name.strip()))
                        .orElseThrow(() -> new IllegalArgumentException(
                                "PERMISSION_MANAGERS names \"" + name + "\", but there are only " + byName.keySet())))
                .toList();
    }

    /** @param refusal null if the operation is allowed */
    public record Verdict(String decidedBy, @Nullable RowhouseException refusal) {}

    public Uni<List<Verdict>> decide(List<Question> questions) {
        Map<Question, Verdict> verdicts = new HashMap<>();
        return Async.inTurn(managers, manager -> ask(manager, questions, verdicts))
                .map(done -> questions.stream()
                        .map(question -> verdicts.computeIfAbsent(question, ManagerChain::unanswered))
                        .toList());
    }

    private static Uni<List<Decision>> ask(
            PermissionManager manager, List<Question> questions, Map<Question, Verdict> verdicts) {
        List<Question> open = questions.stream()
                .filter(question -> !verdicts.containsKey(question))
                .toList();
        if (open.isEmpty()) {
            return Async.item(List.of());
        }
        return manager.decide(open).invoke(decisions -> {
            for (int i = 0; i < open.size(); i++) {
                if (!(decisions.get(i) instanceof Decision.Pass)) {
                    verdicts.put(
                            open.get(i),
                            new Verdict(
                                    manager.name(),
                                    decisions.get(i) instanceof Decision.Deny deny ? deny.reason() : null));
                }
            }
        });
    }

    private static Verdict unanswered(Question question) {
        return new Verdict(
                "default",
                ErrorCode.PERMISSION_DENIED.because(
                        "Nothing allows you " + question.operation().apiName() + "."));
    }
}
