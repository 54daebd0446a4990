package dev.rowhouse.platform.action;

import dev.rowhouse.model.table.TableId;
import dev.rowhouse.platform.service.Service;

/** How an event enters the undo history: as which action type, in which scope, and which service can undo it. */
public record Action(String type, String scope, Service owner) {
    public static Action onTable(ActionType<?> type, TableId table) {
        return new Action(type.name(), "table" + table, Service.self());
    }
}
