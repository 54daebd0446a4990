package dev.rowhouse.rows.form;

import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.rule.Rule;
import dev.rowhouse.model.rule.Rules;
import dev.rowhouse.model.table.TableModel;
import dev.rowhouse.model.view.FormDefinition;
import dev.rowhouse.rows.write.Violations;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Words a table's refusal for a visitor: it points at the questions, and tells of no other field. */
final class FormErrors {
    private FormErrors() {}

    static Throwable forVisitor(Throwable failure, FormDefinition form, TableModel model) {
        if (!(failure instanceof RowhouseException error)) {
            return failure;
        }
        Set<String> asked = askedKeys(form);
        boolean namesOnlyAsked =
                error.body().detail().propertyStream().map(Map.Entry::getKey).allMatch(asked::contains);
        if (namesOnlyAsked && error.code() != ErrorCode.ERROR_FIELD_DATA_CONSTRAINT) {
            return failure;
        }
        return clashingFields(error, model)
                .filter(fields -> fields.stream().map(field -> field.id().key()).allMatch(asked::contains))
                .map(FormErrors::clash)
                .orElseGet(
                        () -> ErrorCode.ERROR_FIELD_DATA_CONSTRAINT.because(
                                "A rule of the form's table refuses these answers: one that"
                                        + " must be unique is taken, or the table needs a value that the form does not ask for."));
    }

    static Set<String> askedKeys(FormDefinition form) {
        return form.questions().stream().map(question -> question.field().key()).collect(toSet());
    }

    private static Optional<List<Field>> clashingFields(RowhouseException error, TableModel model) {
        return model.rules().stream()
                .filter(rule -> rule instanceof Rule.Unique && Violations.reports(error, rule))
                .map(Rule.Unique.class::cast)
                .findFirst()
                .map(rule -> fieldsOf(rule, model));
    }

    private static List<Field> fieldsOf(Rule.Unique rule, TableModel model) {
        return model.fields().stream()
                .filter(field -> field.hasColumn() && rule.keys().contains(Rules.key(field, field.column())))
                .toList();
    }

    private static RowhouseException clash(List<Field> fields) {
        String sentence = fields.size() == 1
                ? "Someone has given this answer already, and it can be given only once."
                : "Someone has given the marked answers together already. Change one of them.";
        ObjectNode detail = Json.object();
        fields.forEach(field -> detail.putArray(field.id().key())
                .addObject()
                .put("error", sentence)
                .put("code", "unique"));
        return new RowhouseException(ErrorCode.ERROR_FIELD_DATA_CONSTRAINT, detail);
    }
}
