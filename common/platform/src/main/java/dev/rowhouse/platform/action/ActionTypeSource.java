package dev.rowhouse.platform.action;

import java.util.List;

/** A bean that supplies action types which are no beans themselves, such as one for each entry of a registry. */
public interface ActionTypeSource {

    List<ActionType<?>> actionTypes();
}
