package dev.gavel.governance.studio.web;

import dev.gavel.engine.BadInput;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.studio.TableEdits;
import dev.gavel.governance.studio.Workspace;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.web.multipart.MultipartFile;

/** An uploaded workbook or DMN file, from the console or the API. */
final class Uploads {
    private static final long MOST_BYTES = 20_000_000;

    private Uploads() {}

    static Workspace into(
            TableEdits tables, Actor actor, long id, String path, String seen, @Nullable MultipartFile file)
            throws IOException {
        if (file == null || file.isEmpty()) {
            throw new BadInput("File is missing: choose a workbook or a DMN file.");
        }
        String name = Objects.requireNonNullElse(file.getOriginalFilename(), "The file");
        if (file.getSize() > MOST_BYTES) {
            throw new BadInput(name + " is larger than the limit of 20 MB.");
        }
        return tables.upload(actor, id, path, name, file.getBytes(), seen);
    }
}
