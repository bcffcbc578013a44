package dev.gavel.governance.authoring.web;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.rulebook.RulebookFiles;
import dev.gavel.governance.authoring.NewIndices;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Allowed;
import dev.gavel.governance.platform.Role;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@Allowed({Role.ANALYST, Role.AUTHOR})
class NewIndexController {
    private static final long MOST_BYTES = 1_000_000;

    private final NewIndices indices;

    NewIndexController(NewIndices indices) {
        this.indices = indices;
    }

    record Added(String code, String name, String methodology, String file) {}

    @GetMapping("/rules/new-index")
    String form() {
        return "authoring/new-index";
    }

    @PostMapping("/rules/new-index")
    String upload(
            Actor actor,
            @RequestParam(required = false) @Nullable MultipartFile file,
            @RequestParam(defaultValue = "") String definition,
            RedirectAttributes redirect)
            throws IOException {
        redirect.addFlashAttribute(
                "notice", "Added the index " + add(actor, file, definition).code() + ".");
        return "redirect:/rules/new-index";
    }

    @PostMapping("/api/v1/rules/indices")
    @ResponseBody
    @ResponseStatus(HttpStatus.CREATED)
    Added add(
            Actor actor,
            @RequestParam(required = false) @Nullable MultipartFile file,
            @RequestParam(defaultValue = "") String definition)
            throws IOException {
        IndexDefinition index;
        if (file != null && !file.isEmpty()) {
            String name = Objects.requireNonNullElse(file.getOriginalFilename(), "The definition");
            if (file.getSize() > MOST_BYTES) {
                throw new BadInput(name + " is larger than the limit of 1 MB");
            }
            index = indices.add(actor, name, RulebookFiles.decode(name, file.getBytes()));
        } else if (definition.isBlank()) {
            throw new BadInput("Choose the index's YAML file, or paste its definition.");
        } else {
            index = indices.add(actor, definition.replace("\r\n", "\n"));
        }
        return new Added(index.code(), index.name(), index.methodology(), index.file());
    }
}
