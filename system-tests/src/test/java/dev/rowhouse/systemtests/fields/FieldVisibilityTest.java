package dev.rowhouse.systemtests.fields;

import static dev.rowhouse.systemtests.client.Json.ids;
import static dev.rowhouse.systemtests.client.Json.object;
import static dev.rowhouse.systemtests.client.Json.texts;
import static dev.rowhouse.systemtests.fields.Noted.constrain;
import static dev.rowhouse.systemtests.fields.Noted.constraints;
import static dev.rowhouse.systemtests.fields.Noted.requestConstraint;
import static dev.rowhouse.systemtests.fields.Noted.state;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Reply;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.User;
import dev.rowhouse.systemtests.roles.Access;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What the field routes keep from a member whose access has been narrowed. */
class FieldVisibilityTest extends SystemTest {
    private Table tasks;
    private Table pay;
    private User member;
    private Access access;

    @BeforeEach
    void inviteAMember() {
        tasks = newTable("a", "b");
        pay = tasks.database().createTable("Pay", "k7q");
        access = new Access(tasks.workspace());
        member = access.newMember("Bo");
    }

    @Test
    void aHiddenFieldIsOnNoRouteAndInNoMessage() {
        Field secret = tasks.addField("Secret", "text", "text_default", "k7q", "external_key", "s");
        constrain(tasks, tasks.field("Name"), secret);
        long constraint = ids(constraints(tasks)).get(0);
        access.assign(member, Access.at(secret), "NO_ACCESS");
        secret.duplicate();
        Table theirs = tasks.as(member);
        Api api = member.api();

        assertThat(texts(theirs.fields(), "name")).containsExactly("Name");
        assertThat(constraints(theirs)).isEmpty();
        List<Reply> refusals = List.of(
                api.get(secret.path()),
                api.get(secret.path() + "unique_row_values/"),
                api.withQuery("dry_run", true).patch(secret.path(), object("type", "number")),
                api.post(secret.path() + "duplicate/async/", object()),
                api.delete(secret.path()),
                api.delete(theirs.path() + "constraints/" + constraint + "/"),
                api.post(theirs.fieldsPath() + "change-primary-field/", object("new_primary_field_id", secret.id())),
                requestConstraint(theirs, secret),
                theirs.field("Name").request(object("type", "boolean")),
                FieldSyncTest.sync(theirs, List.of(object("external_key", "s", "name", "Mine"))));
        refusals.forEach(Reply::isRefused);
        assertThat(refusals)
                .noneMatch(
                        reply -> reply.body().contains("Secret") || reply.body().contains("k7q"));
        assertThat(FieldSyncTest.sync(theirs, List.of(), "trash_missing", true)
                        .ok()
                        .required("trashed"))
                .isEmpty();
    }

    @Test
    void aHiddenPrimaryFieldIsNotShownByLinksOrAsTheFormerOne() {
        Field link = tasks.addField("Link", "link_row", "link_row_table_id", pay.id());
        Field amount = pay.addField("Amount", "number");
        access.assign(member, Access.at(pay.field("Name")), "NO_ACCESS");
        Field theirs = new Field(member, link.id());

        assertThat(theirs.definition().required("link_row_table_primary_field").isNull())
                .isTrue();
        theirs.request(object("type", "text")).fails(401, "PERMISSION_DENIED");
        assertThat(member.api()
                        .post(pay.fieldsPath() + "change-primary-field/", object("new_primary_field_id", amount.id()))
                        .ok()
                        .required("related_fields"))
                .isEmpty();
    }

    @Test
    void aLinkToAnUnreadableTableIsRefusedWhenCreatingEditingAndUndoing() {
        Table theirs = tasks.as(member);
        Field link = tasks.addField("Link", "link_row", "link_row_table_id", pay.id(), "has_related_field", false);
        theirs.addField("Former", "link_row", "link_row_table_id", pay.id()).change("type", "text");
        access.assign(member, Access.at(pay), "NO_ACCESS");
        Map<String, Object> toPay =
                object("name", "New", "type", "link_row", "link_row_table_id", pay.id(), "has_related_field", false);
        List<Object> state = state(tasks, pay);

        member.api().post(theirs.fieldsPath(), toPay).fails(401, "PERMISSION_DENIED");
        theirs.field("Former").request(toPay).fails(401, "PERMISSION_DENIED");
        new Field(member, link.id()).request(object("type", "text")).fails(401, "PERMISSION_DENIED");
        member.api()
                .withQuery("dry_run", true)
                .patch(link.path(), object("type", "number"))
                .fails(401, "PERMISSION_DENIED");
        FieldSyncTest.sync(theirs, List.of(FieldSyncTest.entry("k", "New", "link_row", "link_row_table_id", pay.id())))
                .fails(401, "PERMISSION_DENIED");
        theirs.undo().wasSkipped();

        assertThat(state(tasks, pay)).isEqualTo(state);
    }

    @Test
    void aReaderOfATableCanLinkToItButNotChangeItsFields() {
        Field paired = tasks.addField("Paired", "link_row", "link_row_table_id", pay.id());
        access.assign(member, Access.at(pay), "VIEWER");
        Table theirs = tasks.as(member);
        JsonNode fields = pay.fields();

        Field link = theirs.addField("Link", "link_row", "link_row_table_id", pay.id());
        link.request(object("has_related_field", true)).fails(401, "PERMISSION_DENIED");
        member.api().delete(paired.path()).fails(401, "PERMISSION_DENIED");

        assertThat(link.definition().required("has_related_field").asBoolean()).isFalse();
        assertThat(pay.fields()).isEqualTo(fields);
    }

    @Test
    void hiddenRowsAreInNoDistinctValuesDryRunOrConvertedLink() {
        Field owner = tasks.addField("Owner", "multiple_collaborators");
        Field link = pay.addField("Task", "link_row", "link_row_table_id", tasks.id(), "has_related_field", false);
        Field name = tasks.field("Name");
        tasks.updateRow(2, "Owner", List.of(Access.idOf(member)));
        access.rowRule(tasks, owner).ok();
        access.assign(member, Access.at(tasks), "EDITOR");
        access.assign(member, Access.at(name), "BUILDER");

        assertThat(member.api()
                        .get(name.path() + "unique_row_values/")
                        .ok()
                        .required("values")
                        .toString())
                .isEqualTo("[\"b\"]");
        member.api()
                .withQuery("dry_run", true)
                .patch(name.path(), object("type", "number"))
                .fails(401, "PERMISSION_DENIED");
        member.api().patch(name.path(), object("type", "single_select")).fails(401, "PERMISSION_DENIED");
        member.api().patch(link.path(), object("type", "text")).fails(401, "PERMISSION_DENIED");
    }
}
