package dev.rowhouse.systemtests.bench;

import java.util.function.Supplier;

/** One line of the report: the same work asked of the API, and of plain tables in hand-written SQL. */
record Workload(String name, int connections, Supplier<LoadGenerator.Request> request, Floor.Work floor) {}
