package dev.rowhouse.systemtests.client;

/** A field of a {@link Table}. */
public record Field(User user, long id) {

    public String path() {
        return "database/fields/" + id + "/";
    }

    /** Its column in Postgres, and its key in a row when names are not asked for. */
    public String column() {
        return "field_" + id;
    }

    public void delete() {
        user.api().delete(path()).ok();
    }
}
