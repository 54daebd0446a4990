package dev.rowhouse.schema.view.type;

import static java.util.stream.Collectors.toMap;

import dev.rowhouse.model.field.JsonValues;
import dev.rowhouse.model.field.Option;
import dev.rowhouse.schema.view.condition.Conditions;
import io.quarkus.arc.All;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The registry of view types. */
@Singleton
public final class ViewTypes {
    private final Map<String, ViewType> byName;

    ViewTypes(@All List<ViewType> types) {
        byName = new TreeMap<>(types.stream().collect(toMap(ViewType::name, type -> type)));
    }

    /** The type's own options, and those that it shares with others. */
    public static List<Option<?>> optionsOf(ViewType type) {
        List<Option<?>> options =
                new ArrayList<>(List.of(Conditions.FILTER_TYPE, ViewType.FILTERS_DISABLED, ViewType.SHOW_LOGO));
        options.addAll(type.options());
        type.fieldSlots().forEach(slot -> options.add(slot.option()));
        return options;
    }

    public boolean has(String name) {
        return byName.containsKey(name);
    }

    /** @throws InvalidValueException if there is no such type */
    public ViewType named(String name) {
        return Optional.ofNullable(byName.get(name)).orElseThrow(() -> JsonValues.notAChoice(byName.keySet()));
    }
}
