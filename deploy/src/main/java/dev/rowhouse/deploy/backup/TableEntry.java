package dev.rowhouse.deploy.backup;

import java.util.List;

/**
 * What a backup says about a table, ahead of its rows. Rowhouse's own tables come from the migrations, and have no
 * statements here.
 *
 * @param name with its schema, quoted for SQL, as the columns are
 * @param before the statements that make the table
 * @param after those that add its indexes, constraints and triggers once it is filled, and set its sequences
 */
record TableEntry(String name, String columns, List<String> before, List<String> after) {
    String copy() {
        return "copy " + name + " (" + columns + ")";
    }
}
