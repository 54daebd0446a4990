package dev.rowhouse.schema.archive;

import static java.util.Objects.requireNonNull;

import dev.rowhouse.model.error.RowhouseException;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An uploaded export in any of its forms: a ZIP with a manifest, a template's JSON, or a ZIP of that JSON and its
 * attachments. Opening one makes the checks that are quick. Every method blocks.
 */
public final class ExportFile implements Closeable {
    private static final String SIGNATURE = "manifest_signature.json";

    /** Attachments are named by 32 random characters and their hash, which tells a template from a JSON attachment. */
    private static final Pattern TEMPLATE = Pattern.compile("(?i)(?!(.*/)?[a-z0-9]{32}_[a-f0-9]{64}\\.).*\\.json");

    private final Path path;
    private final @Nullable ZipArchive zip;
    private final String folder;
    private final ExportManifest manifest;

    private ExportFile(Path path, @Nullable ZipArchive zip, String folder, ExportManifest manifest) {
        this.path = path;
        this.zip = zip;
        this.folder = folder;
        this.manifest = manifest;
    }

    /** A JSON document or an attachment, with its unpacked size. */
    public record Entry(String name, long bytes) {}

    public static ExportFile open(Path path, long mostUnpacked) throws IOException {
        if (!isZip(path)) {
            try (JsonFile json = new JsonFile(path, "The file")) {
                requireJson(json);
            }
            return new ExportFile(path, null, "", only(""));
        }
        ZipArchive zip = ZipArchive.open(path, mostUnpacked);
        try {
            ExportFile export = of(path, zip);
            export.documents();
            return export;
        } catch (IOException | RuntimeException e) {
            zip.close();
            throw e;
        }
    }

    static RowhouseException notAnExport() {
        return ExportFormat.invalid(
                "This is not a workspace export. Send the ZIP that Baserow or Rowhouse exported, or the JSON of"
                        + " a Baserow template. A spreadsheet is imported into a database, as a table.");
    }

    /** Those that may hold databases. */
    public List<Entry> documents() throws IOException {
        if (zip == null) {
            return List.of(new Entry("", Files.size(path)));
        }
        return manifest.applications().stream()
                .filter(item -> item.type().equals(ExportFormat.DATABASE))
                .map(ExportManifest.Item::file)
                .distinct()
                .map(this::entry)
                .toList();
    }

    /** Those that the manifest lists and that are no databases. */
    public List<ApplicationOutline> otherApplications() {
        return manifest.applications().stream()
                .filter(item -> !item.type().equals(ExportFormat.DATABASE))
                .map(item -> new ApplicationOutline(item.type(), item.name(), List.of(), Map.of()))
                .toList();
    }

    public List<Entry> attachments() {
        if (zip == null) {
            return List.of();
        }
        Set<String> others = new HashSet<>(List.of(ExportFormat.MANIFEST, SIGNATURE));
        manifest.applications().forEach(item -> others.add(item.file()));
        return zip.names().stream()
                .filter(name -> name.startsWith(folder))
                .map(name -> name.substring(folder.length()))
                .filter(name -> !others.contains(name))
                .map(this::entry)
                .toList();
    }

    public long unpackedBytes() throws IOException {
        return Stream.concat(documents().stream(), attachments().stream())
                .mapToLong(Entry::bytes)
                .sum();
    }

    public InputStream read(Entry entry) throws IOException {
        return requireNonNull(zip)
                .read(folder + entry.name(), manifest.checksums().get(entry.name()));
    }

    /** @param scratch where a packed document goes */
    public JsonFile unpack(Entry document, Path scratch) throws IOException {
        if (zip == null) {
            return new JsonFile(path, "the file");
        }
        try (InputStream content = read(document);
                OutputStream copy = Files.newOutputStream(scratch)) {
            content.transferTo(copy);
        }
        return new JsonFile(scratch, ExportFormat.quote(document.name()));
    }

    @Override
    public void close() throws IOException {
        if (zip != null) {
            zip.close();
        }
    }

    private Entry entry(String name) {
        return new Entry(name, requireNonNull(zip).size(folder + name));
    }

    /** Someone who unpacks an export and packs it again gets everything in a folder. */
    private static ExportFile of(Path path, ZipArchive zip) throws IOException {
        List<String> names = zip.names();
        Optional<String> manifest = names.stream()
                .filter(name -> ("/" + name).endsWith("/" + ExportFormat.MANIFEST))
                .min(Comparator.comparingInt(String::length));
        if (manifest.isPresent()) {
            try (InputStream content = zip.read(manifest.get(), null)) {
                return new ExportFile(path, zip, folderOf(manifest.get()), ExportManifest.read(content));
            }
        }
        List<String> templates =
                names.stream().filter(TEMPLATE.asMatchPredicate()).toList();
        if (templates.size() != 1) {
            throw notAnExport();
        }
        String folder = folderOf(templates.get(0));
        return new ExportFile(path, zip, folder, only(templates.get(0).substring(folder.length())));
    }

    private static ExportManifest only(String document) {
        return new ExportManifest(List.of(new ExportManifest.Item(ExportFormat.DATABASE, "", document)), Map.of());
    }

    private static String folderOf(String name) {
        return name.substring(0, name.lastIndexOf('/') + 1);
    }

    private static boolean isZip(Path path) throws IOException {
        try (InputStream content = Files.newInputStream(path)) {
            return content.read() == 'P' && content.read() == 'K';
        }
    }

    private static void requireJson(JsonFile file) throws IOException {
        try {
            JsonCursor json = file.atStart();
            if (json.atObject() || json.atList()) {
                return;
            }
        } catch (RowhouseException notJson) {
            throw notAnExport();
        }
        throw notAnExport();
    }
}
