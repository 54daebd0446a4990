package dev.rowhouse.model.view;

import dev.rowhouse.model.filter.FilterTree;
import dev.rowhouse.model.id.FieldId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What submitting a form needs to know of it. */
public record FormDefinition(
        List<Question> questions, String submitAction, String submitActionMessage, String submitActionRedirectUrl) {

    /**
     * An enabled field.
     *
     * @param shownWhen {@link FilterTree#NONE} if it is always shown
     * @param allowedOptions the select options that may be chosen, or null for all
     */
    public record Question(
            FieldId field,
            boolean required,
            FilterTree shownWhen,
            @Nullable List<Long> allowedOptions) {}

    FormDefinition asking(List<Question> fewer) {
        return new FormDefinition(fewer, submitAction, submitActionMessage, submitActionRedirectUrl);
    }
}
