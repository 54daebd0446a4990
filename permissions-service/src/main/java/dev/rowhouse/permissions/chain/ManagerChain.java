package dev.rowhouse.permissions.chain;

import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Selection;
import io.quarkus.arc.All;
import io.quarkus.runtime.Startup;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Puts questions to the managers in their configured order. The first to answer decides, and no answer is a no. */
@Singleton
@Startup
public final class ManagerChain {
    public static final String DEFAULT_ORDER = "shared_view,core,staff,token,member,role,basic";
    /** Stands for a manager's name where none has answered. */
    static final String NO_MANAGER = "default";

    private static final Logger LOG = Logger.getLogger(ManagerChain.class);

    private final List<PermissionManager> managers;

    ManagerChain(
            @All List<PermissionManager> known,
            @ConfigProperty(name = "permission.managers", defaultValue = DEFAULT_ORDER) List<String> order) {
        Map<String, PermissionManager> byName =
                new TreeMap<>(known.stream().collect(toMap(PermissionManager::name, manager -> manager)));
        managers = order.stream()
                .map(name -> Optional.ofNullable(byName.get(name.strip()))
                        .orElseThrow(() -> new IllegalArgumentException(
                                "PERMISSION_MANAGERS names \"" + name + "\", but there are only " + byName.keySet())))
                .distinct()
                .toList();
        byName.values().removeAll(managers);
        if (!byName.isEmpty()) {
            LOG.warnf("PERMISSION_MANAGERS leaves out %s, whose rules therefore do not apply.", byName.keySet());
        }
    }

    /** @param refusal null if the operation is allowed */
    public record Verdict(String decidedBy, @Nullable RowhouseException refusal) {
        public boolean allowed() {
            return refusal == null;
        }
    }

    /** One manager's part of the permissions object. */
    public record Entry(String name, JsonNode permissions) {}

    public Uni<List<Verdict>> decide(List<Question> questions) {
        Map<Question, Verdict> verdicts = new HashMap<>();
        return Async.forEach(managers, manager -> ask(manager, questions, verdicts))
                .map(done -> questions.stream()
                        .map(question -> verdicts.computeIfAbsent(question, ManagerChain::unanswered))
                        .toList());
    }

    /** For each operation, exactly where in the workspace {@link #decide} would allow it. */
    public Uni<List<Selection>> narrow(Standing standing, List<Operation> operations) {
        return Async.mapEach(managersFor(standing), manager -> manager.narrow(standing, operations))
                .map(rulings -> IntStream.range(0, operations.size())
                        .mapToObj(operation -> firstAnswer(rulings, operation))
                        .toList());
    }

    Uni<List<Entry>> describe(Standing standing) {
        return Async.mapEach(
                managers, manager -> manager.describe(standing).map(entry -> new Entry(manager.name(), entry)));
    }

    private List<PermissionManager> managersFor(Standing standing) {
        return managers.stream()
                .filter(manager -> decidesFor(manager, standing))
                .toList();
    }

    private static boolean decidesFor(PermissionManager manager, Standing standing) {
        return manager.subjects().contains(SubjectType.of(standing.actor()));
    }

    private static Selection firstAnswer(List<List<Ruling>> rulingsByManager, int operation) {
        Selection allowed = Selection.none();
        for (int manager = rulingsByManager.size() - 1; manager >= 0; manager--) {
            Ruling ruling = rulingsByManager.get(manager).get(operation);
            allowed = ruling.decided().choose(ruling.allowed(), allowed);
        }
        return allowed;
    }

    private static Uni<?> ask(PermissionManager manager, List<Question> questions, Map<Question, Verdict> verdicts) {
        List<Question> open = questions.stream()
                .filter(question -> !verdicts.containsKey(question) && decidesFor(manager, question.standing()))
                .toList();
        if (open.isEmpty()) {
            return Async.done();
        }
        return manager.decide(open).invoke(decisions -> {
            for (int i = 0; i < open.size(); i++) {
                if (decisions.get(i) instanceof Decision.Deny deny) {
                    verdicts.put(open.get(i), new Verdict(manager.name(), deny.reason()));
                } else if (decisions.get(i) instanceof Decision.Allow) {
                    verdicts.put(open.get(i), new Verdict(manager.name(), null));
                }
            }
        });
    }

    private static Verdict unanswered(Question question) {
        return new Verdict(
                NO_MANAGER,
                ErrorCode.PERMISSION_DENIED.because(
                        "Nothing allows you " + question.operation().apiName() + "."));
    }
}
