package dev.rowhouse.permissions.manager;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.permissions.chain.Decision;
import dev.rowhouse.permissions.chain.PermissionManager;
import dev.rowhouse.permissions.chain.Question;
import dev.rowhouse.platform.caller.Visit;
import dev.rowhouse.platform.service.Headers;
import jakarta.inject.Singleton;

/** Decides for whoever comes by a shared view's link. An anonymous actor never gets past it to another manager. */
@Singleton
final class SharedViewManager implements PermissionManager.Immediate {

    @Override
    public String name() {
        return "shared_view";
    }

    @Override
    public Decision decide(Question question) {
        Visit visit = question.actor().visit();
        if (visit == null || question.role() != null) {
            return Decision.PASS;
        }
        return switch (visit.door()) {
            case CLOSED -> new Decision.Deny(Visit.leadsNowhere());
            case LOCKED ->
                new Decision.Deny(ErrorCode.ERROR_NO_AUTHORIZATION_TO_PUBLICLY_SHARED_VIEW.because(
                        "This view has a password. Exchange it for a token at public/auth/, and send that as \""
                                + Headers.VIEW_AUTHORIZATION + ": JWT <access_token>\"."));
            case OPEN ->
                covers(visit, question)
                        ? Decision.ALLOW
                        : new Decision.Deny(ErrorCode.PERMISSION_DENIED.because("A shared view does not allow "
                                + question.operation().apiName() + "."));
        };
    }

    private static boolean covers(Visit visit, Question question) {
        boolean ownTable = question.scope().table().equals(visit.table());
        return switch (question.operation()) {
            case READ_SHARED_VIEW -> ownTable;
            case CREATE_ROW -> ownTable && visit.form();
            case LOOK_UP_LINKED_ROWS -> question.scope().databaseId() == visit.databaseId();
            default -> false;
        };
    }
}
