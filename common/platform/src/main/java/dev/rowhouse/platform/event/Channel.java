package dev.rowhouse.platform.event;

/** The sockets for which the gateway has an event rendered. The renderer still decides who of them may read it. */
public enum Channel {
    /** Those of the user who caused it. */
    AUTHOR,
    /** All that are signed in. */
    SIGNED_IN,
    /** Those of the workspace's members. */
    MEMBERS,
    /** The table's pages. */
    TABLE,
    /** The pages that show the rows of the table, or of a table at the other end of a link that was written. */
    ROWS,
    /** The pages of the rows that were edited. */
    ROW_HISTORY,
    /** The pages of shared views in the table or the database. */
    SHARED_VIEWS,
    /** The pages of tables whose links or computed fields show what changed. They are told to reload. */
    DEPENDENTS,
    /** Those of the sign-ins that have ended. They are closed. */
    SIGN_OUT,
    /** The workspace's pages. They get no message, but their holders' rights are checked again. */
    ACCESS
}
