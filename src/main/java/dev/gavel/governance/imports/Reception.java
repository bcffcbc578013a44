package dev.gavel.governance.imports;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.intake.InputFile;
import dev.gavel.engine.intake.sheet.Limits;
import dev.gavel.governance.audit.AuditLog;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.ContentStore;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Clock;
import java.util.List;
import org.springframework.stereotype.Component;

/** Opens an import: keeps the bytes that were sent, and lists the files in them. */
@Component
class Reception {
    private static final int MOST_FILES = 200;
    private static final int NAMES_IN_A_TITLE = 3;

    private final ImportStore store;
    private final ContentStore contents;
    private final AuditLog audit;
    private final Clock clock;

    Reception(ImportStore store, ContentStore contents, AuditLog audit, Clock clock) {
        this.store = store;
        this.contents = contents;
        this.audit = audit;
        this.clock = clock;
    }

    long receive(Actor actor, List<Upload> uploads, Choices choices) {
        if (uploads.isEmpty()) {
            throw new BadInput("Files are missing. Choose at least one.");
        }
        return open(actor, title(uploads), false, "", uploads, choices);
    }

    long receiveForm(Actor actor, String title, Upload row, Choices choices, String reason) {
        return open(actor, title, true, reason, List.of(row), choices);
    }

    private long open(Actor actor, String title, boolean byForm, String reason, List<Upload> uploads, Choices choices) {
        for (Upload upload : uploads) {
            if (upload.size() > Limits.FILE_BYTES) {
                throw Limits.exceeded(upload.name(), Limits.FILE_BYTES >> 20, "MB. Split it into smaller files");
            }
        }
        long id = store.create(title, byForm, new Import.Stamp(actor.name(), clock.instant(), reason));
        int files = 0;
        for (Upload upload : uploads) {
            files += keep(id, upload, choices);
            if (files > MOST_FILES) {
                throw Limits.exceeded("This import", MOST_FILES, "files. Send them in several imports");
            }
        }
        audit.record(actor, ImportEntries.sent(store.get(id)));
        return id;
    }

    private int keep(long id, Upload upload, Choices choices) {
        try (var scratch = new Scratch(contents);
                InputStream in = upload.content().getInputStream()) {
            Path copy = scratch.newFile();
            Files.copy(in, copy, StandardCopyOption.REPLACE_EXISTING);
            List<String> names = InputFile.of(upload.name(), copy).unpack().stream()
                    .map(member -> Upload.printable(member.name()))
                    .toList();
            if (names.isEmpty() || names.stream().distinct().count() < names.size()) {
                throw new BadInput(upload.name() + " must hold at least one file, and no two of one name.");
            }
            String hash = scratch.store(copy);
            for (String name : names) {
                var own = new Choices(choices.kind(), choices.mapping(), choices.source(), Upload.isCompanion(name));
                store.addFile(id, name, upload.name(), hash, own);
            }
            return names.size();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String title(List<Upload> uploads) {
        List<String> names = uploads.stream().map(Upload::name).toList();
        return names.size() <= NAMES_IN_A_TITLE
                ? String.join(", ", names)
                : names.get(0) + " and " + (names.size() - 1) + " more files";
    }
}
