package dev.rowhouse.rows.form;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.files.attachment.Attachments;
import dev.rowhouse.model.filter.FilterTypes;
import dev.rowhouse.model.filter.ViewerZone;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.table.FieldNaming;
import dev.rowhouse.model.table.TableModel;
import dev.rowhouse.model.view.FormDefinition;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Open;
import dev.rowhouse.platform.caller.Visit;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.sharing.Visitors;
import dev.rowhouse.rows.read.ZoneParameter;
import dev.rowhouse.rows.table.OpenTable;
import dev.rowhouse.rows.view.LinkChoices;
import dev.rowhouse.rows.view.SharedViews;
import dev.rowhouse.rows.write.RowCreation;
import dev.rowhouse.rows.write.SentRows;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirementsSet;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;

/** Adds a row for the answers to a shared form. */
@Singleton
@Path("/api/database/views/form/{slug}/submit")
@Tag(name = "Shared views")
public final class FormResource {
    private final SharedViews views;
    private final RowCreation creation;
    private final FilterTypes filters;
    private final Database database;
    private final LinkChoices choices;
    private final Attachments attachments;

    FormResource(
            SharedViews views,
            RowCreation creation,
            FilterTypes filters,
            Database database,
            LinkChoices choices,
            Attachments attachments) {
        this.attachments = attachments;
        this.choices = choices;
        this.views = views;
        this.creation = creation;
        this.filters = filters;
        this.database = database;
    }

    /** @param ignoredFields the keys that were sent and that the form does not ask for */
    public record Submitted(
            long rowId,
            String submitAction,
            String submitActionMessage,
            String submitActionRedirectUrl,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> ignoredFields) {}

    @POST
    @Open
    @SecurityRequirementsSet({})
    public Uni<Submitted> submitForm(@RestPath String slug, ObjectNode body, HttpServerRequest request) {
        ViewerZone zone = ZoneParameter.parse(request.params());
        return views.open(
                        request,
                        slug,
                        (table, view) -> submit(
                                table, Optional.ofNullable(view.form()).orElseThrow(Visit::leadsNowhere), body, zone))
                .onFailure()
                .transform(Visitors::forForm);
    }

    private Uni<Submitted> submit(OpenTable table, FormDefinition form, ObjectNode body, ViewerZone zone) {
        Answers answers = new Answers(table.model(), form, body);
        return answers.lookUpFiles(attachments)
                .chain(() -> shownAmong(answers.unanswered(), answers, table.model(), zone))
                .invoke(answers::refuseIfAnyWrong)
                .chain(() -> Async.forEach(
                        answers.limitedLinks().entrySet(),
                        link -> choices.check(table.caller(), link.getKey(), link.getValue(), zone)))
                .chain(() -> creation.create(
                        table.caller(),
                        table.id(),
                        SentRows.one(answers.row(), FieldNaming.BY_ID),
                        Optional.empty(),
                        null))
                .onFailure()
                .transform(failure -> FormErrors.forVisitor(failure, form, table.model()))
                .map(created -> new Submitted(
                        created.rows().get(0).getLong(0),
                        form.submitAction(),
                        form.submitActionMessage(),
                        form.submitActionRedirectUrl(),
                        ignoredKeys(form, body)));
    }

    private static List<String> ignoredKeys(FormDefinition form, ObjectNode body) {
        Set<String> asked = FormErrors.askedKeys(form);
        return body.propertyStream()
                .map(Map.Entry::getKey)
                .filter(key -> !asked.contains(key))
                .toList();
    }

    /** Conditions are filters, so Postgres tries them on the row that the answers would make. */
    private Uni<List<FieldId>> shownAmong(
            List<FormDefinition.Question> questions, Answers answers, TableModel model, ViewerZone zone) {
        if (questions.isEmpty()) {
            return Async.item(List.of());
        }
        Stream<Sql> ids = questions.stream()
                .map(question -> Sql.of(
                        "case when ? then ?::bigint end",
                        filters.condition(question.shownWhen(), model, "r", zone),
                        question.field().literal()));
        return database.list(
                Sql.of(
                        "select shown from (?) r, unnest(array[?]) shown where shown is not null",
                        answers.asSql(),
                        Sql.list(ids)),
                row -> new FieldId(row.getLong(0)));
    }
}
