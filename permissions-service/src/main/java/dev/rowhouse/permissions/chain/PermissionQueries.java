package dev.rowhouse.permissions.chain;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Actor;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.permission.ObjectScope;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Answers a client that asks what is allowed, rather than trying it. */
@Singleton
record PermissionQueries(Authoriser authoriser, StandingLoader standings, ScopeLookup scopeLookup, ManagerChain chain) {
    private static final Answer NOT_THERE = new Answer(false, ManagerChain.NO_MANAGER);

    /** @param contextId null for the workspace itself, and for operations outside every workspace */
    record Inquiry(Operation operation, @Nullable Long contextId) {}

    @Schema(name = "CheckAnswer")
    public record Answer(boolean allowed, String decidedBy) {}

    Uni<Standing> admit(Caller caller, long workspaceId) {
        return authoriser.admit(caller, Operation.READ_WORKSPACE, Scope.workspace(workspaceId));
    }

    Uni<List<ManagerChain.Entry>> permissionsObject(Caller caller, long workspaceId) {
        return admit(caller, workspaceId).chain(chain::describe);
    }

    Uni<List<Answer>> check(Caller caller, long workspaceId, long userId, List<Inquiry> inquiries) {
        return standingOf(caller, workspaceId, userId)
                .chain(standing -> questions(standing, inquiries))
                .chain(questions -> chain.decide(List.copyOf(questions.values()))
                        .map(verdicts -> answers(inquiries, List.copyOf(questions.keySet()), verdicts)));
    }

    /** A user who is no member stands as any stranger does, so the answers say nothing about their account. */
    private Uni<Standing> standingOf(Caller caller, long workspaceId, long userId) {
        if (userId == caller.userId()) {
            return admit(caller, workspaceId);
        }
        Actor other = Actor.unattended(userId);
        return authoriser
                .require(caller, Operation.CHECK_OTHERS, Scope.workspace(workspaceId))
                .chain(() -> standings.ofEach(List.of(other), workspaceId))
                .map(found -> found.stream()
                        .map(StandingAtEpoch::standing)
                        .filter(standing -> standing.role() != null)
                        .findFirst()
                        .orElse(new Standing(other, workspaceId, null, false)));
    }

    /** Leaves out the inquiries whose context is not in the workspace. */
    private Uni<Map<Inquiry, Question>> questions(Standing standing, List<Inquiry> inquiries) {
        Map<Inquiry, Question> questions = new LinkedHashMap<>();
        Map<ObjectScope, List<Inquiry>> byKind = inquiries.stream()
                .collect(groupingBy(inquiry -> inquiry.operation().context()));
        return Async.forEach(byKind.entrySet(), kind -> locate(standing, kind.getKey(), kind.getValue(), questions))
                .replaceWith(questions);
    }

    private Uni<?> locate(Standing standing, ObjectScope kind, List<Inquiry> inquiries, Map<Inquiry, Question> into) {
        if (kind == ObjectScope.ROOT) {
            inquiries.forEach(inquiry -> into.put(inquiry, standing.asks(inquiry.operation(), Scope.ROOT)));
            return Async.done();
        }
        Function<Inquiry, Long> idOf = inquiry -> requireNonNullElse(inquiry.contextId(), standing.workspaceId());
        return scopeLookup
                .find(kind, inquiries.stream().map(idOf).collect(toSet()))
                .invoke(found -> {
                    for (Inquiry inquiry : inquiries) {
                        ScopeLookup.Located context = found.get(idOf.apply(inquiry));
                        if (context != null
                                && context.scope().workspaceId() == standing.workspaceId()
                                && reaches(inquiry, context)) {
                            into.put(inquiry, standing.asks(inquiry.operation(), context.scope()));
                        }
                    }
                });
    }

    /** Nothing can be done to what is in the trash but restoring it. */
    private static boolean reaches(Inquiry inquiry, ScopeLookup.Located context) {
        return context.live() || inquiry.operation().apiName().endsWith(".restore");
    }

    private static List<Answer> answers(
            List<Inquiry> inquiries, List<Inquiry> asked, List<ManagerChain.Verdict> verdicts) {
        Map<Inquiry, Answer> answers = new HashMap<>();
        for (int i = 0; i < asked.size(); i++) {
            answers.put(
                    asked.get(i),
                    new Answer(verdicts.get(i).allowed(), verdicts.get(i).decidedBy()));
        }
        return inquiries.stream()
                .map(inquiry -> answers.getOrDefault(inquiry, NOT_THERE))
                .toList();
    }
}
