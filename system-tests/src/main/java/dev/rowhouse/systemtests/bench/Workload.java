package dev.rowhouse.systemtests.bench;

/** One line of the report: the same work done in two ways. Add new ones to the list in {@link Benchmark}. */
interface Workload {
    String name();

    Measurement throughApi(LoadGenerator load, SeededTable table, Account account);

    Measurement inSql(LoadGenerator load, SeededTable table);
}
