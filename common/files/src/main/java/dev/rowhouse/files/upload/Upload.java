package dev.rowhouse.files.upload;

import java.nio.file.Path;
import java.util.Map;

/**
 * The part {@code file} of a multipart request.
 *
 * @param name as the client gave it, less any folders. Show it, but never make a path of it
 * @param parts the text of the other parts, by name
 */
public record Upload(Path content, String name, Map<String, String> parts) {}
