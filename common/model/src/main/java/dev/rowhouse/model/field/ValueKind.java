package dev.rowhouse.model.field;

/** What sort of value a cell holds or a formula gives. It decides which functions, filters and aggregations fit. */
public enum ValueKind {
    TEXT("text", "text"),
    CHAR("char", "text"),
    URL("url", "text"),
    NUMBER("number", "number"),
    BOOLEAN("boolean", "boolean"),
    DATE("date", "date"),
    DURATION("duration", "duration"),
    LINK("link", "link"),
    BUTTON("button", "link"),
    OPTION("single_select", "option"),
    OPTIONS("multiple_select", "options"),
    PEOPLE("multiple_collaborators", "people"),
    FILE("single_file", "file"),
    FILES("array", "files");

    private final String apiName;
    private final String word;

    ValueKind(String apiName, String word) {
        this.apiName = apiName;
        this.word = word;
    }

    /** Its {@code formula_type}. */
    public String apiName() {
        return apiName;
    }

    /** What signatures and errors call it. Kinds that share a word can stand in for each other. */
    public String word() {
        return word;
    }

    public boolean isLike(ValueKind other) {
        return word.equals(other.word);
    }
}
