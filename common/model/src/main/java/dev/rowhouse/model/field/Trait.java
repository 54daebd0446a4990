package dev.rowhouse.model.field;

/** What is true of a field type. Code that treats types differently asks for these, never for a type's name. */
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
    /** A quantity that is a number of seconds. */
    DURATION,
    /** A cell is true or false. */
    BOOLEAN,
    /** A cell is a day, or an instant if the field includes the time. */
    DATE,
    /** A cell has several spellings, and Postgres compares what they mean. */
    IDENTIFIER,
    /** A cell holds ids of the field's own options. */
    CHOICE,
    /** A cell is a JSON list of files, so it can be a card's cover. */
    FILES,
    /** A cell holds ids of rows. */
    LINK,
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
    /** The cells are users, so a field lists the members that it can name. */
    PEOPLE,
    /** Adding a field that has a default leaves the existing rows empty. */
    DEFAULT_FOR_NEW_ROWS_ONLY,
    /** The cells are worked out from other cells whenever they are read. The other traits are the result's. */
    COMPUTED,
    /** A cell is a list of values from linked rows. */
    ITEMS,
    /** A cell is an object that has no place in any order. */
    UNORDERED
}
