package dev.rowhouse.actions.history;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** @param detail why the step was skipped */
public record StepReport(
        List<ActionName> actions,
        ResultCode resultCode,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String detail) {
    static final StepReport NOTHING = new StepReport(List.of(), ResultCode.NOTHING_TO_DO, null);

    public enum ResultCode {
        SUCCESS,
        NOTHING_TO_DO,
        SKIPPED_DUE_TO_ERROR
    }

    public record ActionName(String actionType, String actionScope) {}

    static StepReport of(List<LoggedAction> actions, @Nullable String error) {
        return new StepReport(
                actions.stream()
                        .map(action -> new ActionName(action.type, action.scope))
                        .toList(),
                error == null ? ResultCode.SUCCESS : ResultCode.SKIPPED_DUE_TO_ERROR,
                error);
    }
}
