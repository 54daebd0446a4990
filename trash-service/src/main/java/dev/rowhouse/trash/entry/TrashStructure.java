package dev.rowhouse.trash.entry;

import static java.util.stream.Collectors.groupingBy;

import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.permission.WorkspaceSummary;
import dev.rowhouse.platform.trash.ApplicationSummary;
import java.util.List;
import java.util.Map;

/** The workspaces and databases whose trash the caller can open. */
public record TrashStructure(List<TrashWorkspace> workspaces) {
    public record TrashWorkspace(long id, boolean trashed, String name, List<ApplicationSummary> applications) {}

    static TrashStructure of(List<WorkspaceSummary> workspaces, List<ApplicationSummary> applications) {
        Map<Long, List<ApplicationSummary>> byWorkspace =
                applications.stream().collect(groupingBy(ApplicationSummary::workspace));
        return new TrashStructure(workspaces.stream()
                .map(one -> new TrashWorkspace(
                        one.id(),
                        one.trashed(),
                        one.name(),
                        visible(one, byWorkspace.getOrDefault(one.id(), List.of()))))
                .toList());
    }

    private static List<ApplicationSummary> visible(WorkspaceSummary workspace, List<ApplicationSummary> applications) {
        return applications.stream()
                .filter(one -> workspace.visibility().sees(Scope.database(workspace.id(), one.id())))
                .toList();
    }
}
