package dev.rowhouse.permissions.manager;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.permissions.chain.Decision;
import dev.rowhouse.permissions.chain.PermissionManager;
import dev.rowhouse.permissions.chain.Question;
import dev.rowhouse.permissions.chain.Ruling;
import dev.rowhouse.permissions.chain.Standing;
import dev.rowhouse.permissions.chain.SubjectType;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.Headers;
import dev.rowhouse.platform.caller.Visit;
import dev.rowhouse.platform.permission.ObjectScope;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Selection;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Decides for anyone but a member who comes by a shared view's link. They never get past it to another manager. */
@Singleton
final class SharedViewManager implements PermissionManager {
    @Override
    public String name() {
        return "shared_view";
    }

    @Override
    public Set<SubjectType> subjects() {
        return Set.of(SubjectType.USER, SubjectType.ANONYMOUS);
    }

    @Override
    public Uni<List<Decision>> decide(List<Question> questions) {
        return Async.item(questions.stream()
                .map(question -> visit(question.standing())
                        .map(visit -> decide(visit, question))
                        .orElse(Decision.PASS))
                .toList());
    }

    @Override
    public Uni<List<Ruling>> narrow(Standing standing, List<Operation> operations) {
        return Async.item(operations.stream()
                .map(operation -> visit(standing)
                        .map(visit -> Ruling.allowingOnly(covered(visit, operation)))
                        .orElse(Ruling.PASS))
                .toList());
    }

    @Override
    public Uni<JsonNode> describe(Standing standing) {
        return Async.item(NullNode.instance);
    }

    private static Optional<Visit> visit(Standing standing) {
        return Optional.ofNullable(standing.role() == null ? standing.actor().visit() : null);
    }

    private static Decision decide(Visit visit, Question question) {
        return switch (visit.door()) {
            case CLOSED -> new Decision.Deny(Visit.leadsNowhere());
            case LOCKED ->
                Decision.deny(
                        ErrorCode.ERROR_NO_AUTHORIZATION_TO_PUBLICLY_SHARED_VIEW,
                        "This view has a password. Exchange it for a token at public/auth/, and send that as \""
                                + Headers.VIEW_AUTHORIZATION + ": JWT <access_token>\".");
            case OPEN ->
                covered(visit, question.operation()).contains(question.scope())
                        ? Decision.ALLOW
                        : Decision.deny(
                                ErrorCode.PERMISSION_DENIED,
                                "A shared view does not allow "
                                        + question.operation().apiName() + ".");
        };
    }

    private static Selection covered(Visit visit, Operation operation) {
        if (visit.door() != Visit.Door.OPEN) {
            return Selection.none();
        }
        Selection ownTable =
                Selection.under(ObjectScope.TABLE, List.of(visit.table().value()));
        return switch (operation) {
            case READ_SHARED_VIEW -> ownTable;
            case CREATE_ROW -> visit.form() ? ownTable : Selection.none();
            case LOOK_UP_LINKED_ROWS -> Selection.under(ObjectScope.APPLICATION, List.of(visit.databaseId()));
            default -> Selection.none();
        };
    }
}
