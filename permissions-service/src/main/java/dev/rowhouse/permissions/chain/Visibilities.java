package dev.rowhouse.permissions.chain;

import dev.rowhouse.permissions.role.RowRuleStore;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Visibility;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/** Works out what exists for an actor, from what the chain would let them read. */
@Singleton
final class Visibilities {
    private static final List<Operation> ASKED = List.of(
            Operation.READ_DATABASE,
            Operation.READ_TABLE,
            Operation.READ_FIELD,
            Operation.WRITE_FIELD_VALUES,
            Operation.READ_ALL_ROWS);

    private final ManagerChain chain;
    private final RowRuleStore rowRules;

    Visibilities(ManagerChain chain, RowRuleStore rowRules) {
        this.chain = chain;
        this.rowRules = rowRules;
    }

    Uni<Visibility> of(Standing standing) {
        if (standing.actor().visit() != null && standing.role() == null) {
            return Async.item(Visibility.EVERYTHING); // The shared view is the limit.
        }
        return chain.narrow(standing.inPerson(), ASKED)
                .chain(allowed -> rowRules.binding(standing, allowed.get(4).not())
                        .map(rules ->
                                new Visibility(allowed.get(0), allowed.get(1), allowed.get(2), allowed.get(3), rules)));
    }
}
