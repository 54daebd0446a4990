package dev.rowhouse.systemtests.client;

import static dev.rowhouse.systemtests.client.Json.ids;
import static dev.rowhouse.systemtests.client.Json.object;
import static dev.rowhouse.systemtests.client.Json.texts;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A table, as one user sees it in one tab. Cells are given and returned by field name. */
public record Table(Database database, long id) {
    private static final int LARGEST_PAGE = 1_000;

    public User user() {
        return database.user();
    }

    public Workspace workspace() {
        return database.workspace();
    }

    public Table as(User other) {
        return new Table(new Database(new Workspace(other, workspace().id()), database.id()), id);
    }

    public Table inNewTab() {
        return as(user().inNewTab());
    }

    public String path() {
        return "database/tables/" + id + "/";
    }

    public String fieldsPath() {
        return "database/fields/table/" + id + "/";
    }

    public String rowsPath() {
        return "database/rows/table/" + id + "/";
    }

    public String sqlName() {
        return "data.table_" + id;
    }

    public void delete() {
        user().api().delete(path()).noContent();
    }

    /** Options are keys and values in turn. */
    public Field addField(String name, String type, Object... options) {
        Map<String, Object> body = object("name", name, "type", type);
        body.putAll(object(options));
        return new Field(
                user(),
                user().api().post(fieldsPath(), body).ok().required("id").asLong());
    }

    public JsonNode fields() {
        return user().api().get(fieldsPath()).ok();
    }

    public Field field(String name) {
        JsonNode fields = fields();
        assertThat(texts(fields, "name")).contains(name);
        return new Field(user(), ids(fields).get(texts(fields, "name").indexOf(name)));
    }

    /** The routes of its rows, for what the methods below do not cover: {@code rowsApi().get("7/")}. */
    public Api rowsApi() {
        return user().api().at(rowsPath()).withQuery("user_field_names", true);
    }

    /** Cells are field names and values in turn. Returns the new row's id. */
    public long createRow(Object... cells) {
        return rowsApi().post("", object(cells)).ok().required("id").asLong();
    }

    public long createRowBefore(long before, Object... cells) {
        return rowsApi()
                .withQuery("before", before)
                .post("", object(cells))
                .ok()
                .required("id")
                .asLong();
    }

    public List<Long> createRows(List<Map<String, Object>> rows) {
        return ids(rowsApi().post("batch/", object("items", rows)).ok().required("items"));
    }

    public JsonNode updateRow(long row, Object... cells) {
        return rowsApi().patch(row + "/", object(cells)).ok();
    }

    /** Each item has an id beside its cells. */
    public void updateRows(List<Map<String, Object>> items) {
        rowsApi().patch("batch/", object("items", items)).ok();
    }

    public void moveRowBefore(long row, long before) {
        rowsApi().withQuery("before_id", before).patch(row + "/move/", null).ok();
    }

    public void moveRowToEnd(long row) {
        rowsApi().patch(row + "/move/", null).ok();
    }

    public void deleteRow(long row) {
        rowsApi().delete(row + "/").noContent();
    }

    public void deleteRows(long... rows) {
        rowsApi().post("batch-delete/", object("items", rows)).noContent();
    }

    public JsonNode row(long row) {
        return rowsApi().get(row + "/").ok();
    }

    /** A cell as text, or null. */
    public String cell(long row, String field) {
        return texts(List.of(row(row)), field).get(0);
    }

    public JsonNode page(int number, int size) {
        return rowsApi()
                .withQuery("page", number)
                .withQuery("size", size)
                .get("")
                .ok();
    }

    /** Every row, in order, however many pages that takes. */
    public List<JsonNode> rows() {
        List<JsonNode> rows = new ArrayList<>();
        JsonNode page;
        int number = 1;
        do {
            page = page(number++, LARGEST_PAGE);
            page.required("results").forEach(rows::add);
        } while (page.hasNonNull("next"));
        return rows;
    }

    public List<String> column(String field) {
        return texts(rows(), field);
    }

    /** A column as {@link Json#shown} writes it. */
    public List<String> shown(String field) {
        return rows().stream().map(row -> Json.shown(row.required(field))).toList();
    }

    public List<String> names() {
        return column("Name");
    }

    /** The count that the API reports. */
    public long count() {
        return page(1, 1).required("count").asLong();
    }

    public Step undo() {
        return user().undo(object("table", id));
    }

    public Step redo() {
        return user().redo(object("table", id));
    }

    /** Asks for a {@code row}, or a batch of {@code rows}, back from the trash. */
    public Reply restore(String type, long itemId) {
        return user().api()
                .patch(
                        "trash/restore/",
                        object("trash_item_type", type, "trash_item_id", itemId, "parent_trash_item_id", id));
    }
}
