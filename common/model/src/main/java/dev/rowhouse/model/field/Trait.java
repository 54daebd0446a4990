package dev.rowhouse.model.field;

/** What several field types have in common. Other code asks for these, or for a {@link ValueKind}, and never for a type's name. */
public enum Trait {
    /** A cell is a text as it was typed. */
    TEXT,
    /** A cell's text is made of words. */
    WORDS,
    /** A search, and the filter {@code contains}, look in a cell's text. */
    SEARCHABLE,
    /** A cell is a number in Postgres, and can be higher or lower than another. */
    QUANTITY,
    /** A quantity that is written as plain digits. */
    NUMBER,
    /** A cell has several spellings, and Postgres compares what they mean. */
    IDENTIFIER,
    /** A cell holds ids of the field's own options. */
    CHOICE,
    /** The server fills the cells, and a client may not write them. */
    READ_ONLY,
    /** The cells are kept elsewhere: the field has no column of its own. */
    NO_COLUMN,
    /** A cell holds any number of things. */
    LIST,
    /** A cell is never shown, compared or sorted. Parsing one is slow on purpose. */
    SECRET,
    /** A field can have the constraint {@code unique_with_empty}. */
    UNIQUE,
    /** Adding a field that has a default leaves the existing rows empty. */
    DEFAULT_FOR_NEW_ROWS_ONLY,
    /** The cells are worked out from other cells whenever they are read. The other traits are the result's. */
    COMPUTED,
    /** A cell is an object that has no place in any order. */
    UNORDERED
}
