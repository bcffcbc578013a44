package dev.gavel.governance.imports.web;

import dev.gavel.engine.intake.Mapping;
import dev.gavel.governance.imports.Choices;
import dev.gavel.governance.imports.ImportFile;
import dev.gavel.governance.imports.Sources;
import dev.gavel.governance.imports.Upload;
import dev.gavel.governance.platform.ContentStore;
import dev.gavel.governance.platform.NotFound;
import dev.gavel.governance.platform.web.Download;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;
import org.springframework.web.multipart.MultipartFile;

/** Files on their way in and out, for the pages and the API alike. */
@Component
class Transfers {
    private final Sources sources;
    private final ContentStore contents;

    Transfers(Sources sources, ContentStore contents) {
        this.sources = sources;
        this.contents = contents;
    }

    /** A browser sends one part with no name when no file was chosen. */
    List<Upload> uploads(@Nullable List<MultipartFile> parts) {
        return Objects.requireNonNullElse(parts, List.<MultipartFile>of()).stream()
                .filter(part -> !part.isEmpty() || !nameOf(part).isEmpty())
                .map(part -> new Upload(nameOf(part), part.getSize(), part))
                .toList();
    }

    /** A named source settles the kind too. */
    Choices choices(String source, String kind) {
        return source.isEmpty()
                ? Choices.of(kind, Mapping.NONE)
                : sources.named(source).choices();
    }

    /** @param form {@code original}, {@code clean}, {@code set-aside} or {@code changes} */
    ResponseEntity<Download> download(ImportFile file, String form) {
        String hash = switch (form) {
            case "original" -> file.original();
            case "clean" -> file.clean();
            case "set-aside" -> file.reading() == null ? null : file.reading().setAside();
            case "changes" -> file.review() == null ? null : file.review().changes();
            default -> null;
        };
        if (hash == null) {
            throw new NotFound(file.name() + " has no such download.");
        }
        String name = form.equals("original") ? file.originalName() : file.kind() + "-" + form + ".csv";
        return Download.of(name, out -> {
            try (InputStream in = contents.open(hash)) {
                in.transferTo(out);
            }
        });
    }

    private static String nameOf(MultipartFile part) {
        return Objects.requireNonNullElse(part.getOriginalFilename(), "");
    }
}
