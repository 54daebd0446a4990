package dev.rowhouse.rows.table;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.table.FieldNaming;
import dev.rowhouse.model.table.TableModel;
import dev.rowhouse.model.view.ViewDefinition;
import dev.rowhouse.platform.caller.Caller;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/**
 * A table that the caller may work on, provided that the {@link #guard} holds. Its model has only the fields that the
 * caller sees, and every statement keeps to the rows that the model {@link TableModel#has}.
 */
public final class OpenTable {
    private final Caller caller;
    private final Access access;
    private final PreparedTable table;
    private final Sql guard;

    OpenTable(Caller caller, Access access, Sql guard) {
        this.caller = caller;
        this.access = access;
        this.table = access.table();
        this.guard = guard;
    }

    public Caller caller() {
        return caller;
    }

    public TableModel model() {
        return table.model();
    }

    /** The view that the table was opened through, without what is hidden from the caller. Empty if that is not live. */
    public Optional<ViewDefinition> view() {
        return access.view()
                .map(view -> view.definition().without(model().restriction().hidden()));
    }

    public ViewDefinition requireView(long id) {
        return view().filter(view -> view.id() == id).orElseThrow(() -> ViewDefinition.missing(id));
    }

    /** Whether the table and its view are at these versions. */
    public boolean isAt(long tableVersion, long viewVersion) {
        return model().version() == tableVersion
                && access.view().filter(view -> view.version() == viewVersion).isPresent();
    }

    /** Whether nothing is kept from the caller in any table, not even among deleted fields. */
    public boolean isUnrestricted() {
        return access.unrestricted();
    }

    /** Whether a write's reply may hold more than the caller wrote. */
    public boolean isReadable() {
        return access.readable();
    }

    /** SQL for what an event records of the rows that a statement wrote. See {@link Recording#sql}. */
    public Sql recording(boolean hasOld) {
        return table.recording(hasOld);
    }

    public TableId id() {
        return model().id();
    }

    /** The table's name in SQL. */
    public Sql name() {
        return id().table();
    }

    /** What follows {@code from} to select this row as {@code r}, if the caller sees it. More conditions may follow. */
    public Sql row(long id) {
        return rows(List.of(id));
    }

    /** The same for several rows. */
    public Sql rows(Collection<Long> ids) {
        return Sql.of("? r where ? and ?", name(), RowIds.among("id", ids), model().has(RowShape.ALIAS));
    }

    /** True while the model, the view and the caller's permission are current. Every statement has it in its conditions. */
    public Sql guard() {
        return guard;
    }

    /** The same table, for a statement that also reads another. */
    public OpenTable alsoGuardedBy(OpenTable other) {
        return new OpenTable(caller, access, Sql.of("? and ?", guard, other.guard));
    }

    /** The same table, for rows that are {@link TableModel#asRecorded}. */
    public OpenTable asRecorded() {
        return new OpenTable(caller, access.asRecorded(), guard);
    }

    /** Rows with all their fields. */
    public RowShape shape(FieldNaming naming) {
        return table.shape(naming);
    }

    /** SQL for the version of the row that has the alias {@link RowShape#ALIAS}. */
    public Sql rowVersion() {
        return table.rowVersion();
    }

    /** The shape for a reply of one row, which has an {@code ETag}. */
    public RowShape versioned(RowShape shape) {
        return shape.followedBy(rowVersion());
    }

    public RowhouseException missingRow(long id) {
        return missingRows(List.of(id));
    }

    public RowhouseException missingRows(Collection<Long> ids) {
        String which = ids.size() == 1 ? "Row " + ids.iterator().next() + " does" : "Rows " + ids + " do";
        return ErrorCode.ERROR_ROW_DOES_NOT_EXIST.because(
                which + " not exist in table " + id() + ". Look in the trash.");
    }

    /** For a statement that gave no rows though only its guard could stop it. It is then tried again. */
    public static RowhouseException guardFailed() {
        return ErrorCode.ERROR_FAILED_TO_LOCK_TABLE_DUE_TO_CONFLICT.because(
                "The table changed meanwhile. Send the request again.");
    }
}
