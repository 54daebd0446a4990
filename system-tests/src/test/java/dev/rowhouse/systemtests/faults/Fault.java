package dev.rowhouse.systemtests.faults;

import dev.rowhouse.systemtests.harness.Installation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** One thing that goes wrong with one process. */
record Fault(Kind kind, String process) {
    private static final List<String> PROCESSES = List.of(
            "gateway",
            "permissions-service",
            "schema-service",
            "rows-service",
            "trash-service",
            "actions-service",
            "postgres",
            "redis");

    enum Kind {
        KILL,
        PAUSE,
        CUT_CONNECTIONS
    }

    /** Shuffled decks of every fault, so that none is left out for long. */
    static List<Fault> deal(int count, Random random) {
        List<Fault> faults = new ArrayList<>();
        while (faults.size() < count) {
            List<Fault> deck = new ArrayList<>();
            Stream.of(Kind.values()).forEach(kind -> PROCESSES.forEach(process -> deck.add(new Fault(kind, process))));
            Collections.shuffle(deck, random);
            faults.addAll(deck);
        }
        return faults.subList(0, count);
    }

    void strike(Installation rowhouse) {
        switch (kind) {
            case KILL -> rowhouse.faults().kill(process);
            case PAUSE -> rowhouse.faults().pause(process);
            case CUT_CONNECTIONS -> rowhouse.faults().cutConnections(process);
        }
    }
}
