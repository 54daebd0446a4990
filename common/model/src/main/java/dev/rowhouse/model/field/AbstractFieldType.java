package dev.rowhouse.model.field;

import java.util.List;
import java.util.Set;

/** Holds the facts about a type that are the same for all its fields, so that a subclass has only its behaviour. */
public abstract class AbstractFieldType implements FieldType {
    private final String name;
    private final ValueKind kind;
    private final Set<Trait> traits;
    private final List<Option<?>> options;

    protected AbstractFieldType(String name, ValueKind kind, Set<Trait> traits, Option<?>... options) {
        this.name = name;
        this.kind = kind;
        this.traits = traits;
        this.options = List.of(options);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public ValueKind kind() {
        return kind;
    }

    @Override
    public Set<Trait> traits() {
        return traits;
    }

    @Override
    public List<Option<?>> options() {
        return options;
    }
}
