package dev.rowhouse.rows.form;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.files.attachment.Attachments;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.error.Problems;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.IdList;
import dev.rowhouse.model.field.JsonValues;
import dev.rowhouse.model.field.ReferenceType;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.field.ValueKind;
import dev.rowhouse.model.filter.FilterTree;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.table.TableModel;
import dev.rowhouse.model.view.FormDefinition;
import dev.rowhouse.rows.view.LinkChoices;
import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A submission, checked against its form. Values for fields that the form does not ask for are ignored. */
final class Answers {
    private final TableModel model;
    private final ObjectNode row = Json.object();
    private final Map<FieldId, @Nullable String> stored = new HashMap<>();
    private final List<FormDefinition.Question> unanswered = new ArrayList<>();
    private final Map<Field, Set<Long>> limitedLinks = new LinkedHashMap<>();
    private final Problems problems = new Problems();

    Answers(TableModel model, FormDefinition form, ObjectNode body) {
        this.model = model;
        for (FormDefinition.Question question : form.questions()) {
            String key = question.field().key();
            problems.check(List.of(key), () -> take(question, body.path(key)));
        }
    }

    /** The required questions without an answer, but for those of which it cannot be told whether they were shown. */
    List<FormDefinition.Question> unanswered() {
        return unanswered.stream()
                .filter(question -> canTry(question.shownWhen()))
                .toList();
    }

    void refuseIfAnyWrong(List<FieldId> missing) {
        missing.forEach(field -> problems.add(List.of(field.key()), InvalidValueException.required()));
        problems.throwIfAny();
    }

    /** The rows chosen for each link that offers only some. */
    Map<Field, Set<Long>> limitedLinks() {
        return limitedLinks;
    }

    /** A condition may ask what kind of file an answer is. */
    Uni<Void> lookUpFiles(Attachments attachments) {
        List<FieldId> files = model.fields().stream()
                .filter(field -> field.is(ValueKind.FILES) && stored.get(field.id()) != null)
                .map(Field::id)
                .toList();
        Function<FieldId, String> parsed = field -> requireNonNull(stored.get(field));
        return attachments
                .completing(model.workspaceId(), files.stream().map(parsed))
                .invoke(complete -> files.forEach(field -> problems.check(
                        List.of(field.key()), () -> stored.put(field, complete.apply(parsed.apply(field))))))
                .replaceWithVoid();
    }

    ObjectNode row() {
        return row;
    }

    /** A query for one row with the answers in its columns. */
    Sql asSql() {
        List<Field> fields = model.fields().stream().filter(Answers::isPlain).toList();
        return Sql.of(
                "select 0::bigint as id?",
                Sql.each(
                        fields,
                        field -> Sql.of(
                                ", ? as ?",
                                field.fromStoredForm(Sql.of(
                                        "?::text",
                                        stored.getOrDefault(
                                                field.id(), field.type().emptyValue()))),
                                field.column())));
    }

    private void take(FormDefinition.Question question, JsonNode input) {
        Field field = model.field(question.field()).orElseThrow();
        boolean answered = !input.isMissingNode() && read(field, question, input);
        if (question.required() && !answered) {
            unanswered.add(question);
        }
    }

    /** Gives whether the input is more than empty. */
    private boolean read(Field field, FormDefinition.Question question, JsonNode input) {
        row.set(field.id().key(), input);
        if (field.is(Trait.SECRET)) {
            return !JsonValues.isBlank(input) && !field.type().keepsCell(input);
        }
        if (LinkChoices.areLimited(field)) {
            // By id only: a name could be that of a row which is not offered.
            Set<Long> ids = JsonValues.items(input).stream()
                    .map(item -> JsonValues.id(item.isObject() ? item.path("id") : item))
                    .collect(Collectors.toCollection(LinkedHashSet::new));
            limitedLinks.put(field, ids);
            row.set(field.id().key(), Json.tree(ids));
        }
        if (field.type() instanceof ReferenceType) {
            return !JsonValues.items(input).isEmpty();
        }
        String value = field.type().parse(input, field);
        if (value != null
                && question.allowedOptions() != null
                && !question.allowedOptions().containsAll(IdList.parse(value))) {
            throw new InvalidValueException("invalid_option", "The form does not offer this option.");
        }
        stored.put(field.id(), value);
        return !field.isEmpty(value);
    }

    private boolean canTry(FilterTree tree) {
        return tree.conditions().stream()
                        .allMatch(condition -> model.field(condition.field())
                                .filter(Answers::isPlain)
                                .isPresent())
                && tree.groups().stream().allMatch(this::canTry);
    }

    /** Links exist only once their row does, and a secret is too slow to parse twice. */
    private static boolean isPlain(Field field) {
        return field.hasColumn() && !field.is(Trait.SECRET) && !(field.type() instanceof ReferenceType);
    }
}
