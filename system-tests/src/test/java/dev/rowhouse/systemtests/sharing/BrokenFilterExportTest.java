package dev.rowhouse.systemtests.sharing;

import static dev.rowhouse.systemtests.client.Json.object;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Database;
import dev.rowhouse.systemtests.client.Uploads;
import dev.rowhouse.systemtests.client.View;
import dev.rowhouse.systemtests.copies.Copies;
import org.junit.jupiter.api.Test;

class BrokenFilterExportTest extends SharedPosts {
    @Test
    void aFilterOnADeletedFieldArrivesBroken() {
        view.filter(status, "equal", "published");
        status.delete();

        assertClosed(moved().share(), "field_deleted");
    }

    @Test
    void aFilterOnAConvertedFieldArrivesBroken() {
        view.filter(status, "equal", "published");
        status.change("type", "date");

        assertClosed(moved().share(), "field_converted");
    }

    @Test
    void aFilterOnConvertedCellsStillAwaitsABuilder() {
        view.filter(status, "contains_not", "draft");
        status.change("type", "email");

        assertClosed(moved().share(), "cells_converted");
    }

    private View moved() {
        Api workspace = table.user().api().at(table.workspace().path());
        byte[] zip = Uploads.contentOf(Copies.Job.of(table.user(), workspace.post("export/async/", object()))
                .finished());
        JsonNode job = Copies.Job.of(table.user(), Uploads.send(workspace, "import-file/", Uploads.body("export", zip)))
                .finished();
        Database copy = new Database(
                table.workspace(), job.requiredAt("/application_ids/0").asLong());
        return View.firstOf(Copies.table(copy, Copies.tables(copy).at("/0/name").asText()));
    }
}
