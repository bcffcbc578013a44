package dev.gavel.governance.compliance.web;

import dev.gavel.governance.audit.AuditEntry;
import dev.gavel.governance.audit.AuditFilter;
import dev.gavel.governance.audit.AuditTrail;
import dev.gavel.governance.audit.Checkpoints;
import dev.gavel.governance.audit.Integrity;
import dev.gavel.governance.compliance.IntegrityJob;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Allowed;
import dev.gavel.governance.platform.Jobs;
import dev.gavel.governance.platform.Paging;
import dev.gavel.governance.platform.Role;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;

@Controller
@Allowed(Role.COMPLIANCE)
class AuditPages {
    private final AuditTrail trail;
    private final Checkpoints checkpoints;
    private final Integrity integrity;
    private final Jobs jobs;

    AuditPages(AuditTrail trail, Checkpoints checkpoints, Integrity integrity, Jobs jobs) {
        this.trail = trail;
        this.checkpoints = checkpoints;
        this.integrity = integrity;
        this.jobs = jobs;
    }

    @GetMapping("/audit")
    String search(@ModelAttribute("filter") AuditFilter filter, Paging paging, Model model) {
        Set<String> kinds = new TreeSet<>(trail.kinds());
        List.copyOf(kinds).forEach(kind -> kinds.add(kind.replaceFirst("\\..*", "")));
        model.addAttribute("entries", trail.search(filter, paging))
                .addAttribute("indices", choices("Any index", trail.indices(), filter.index()))
                .addAttribute("people", choices("Anyone", trail.people(), filter.person()))
                .addAttribute("kinds", choices("Any kind", kinds, filter.kind()));
        return "compliance/log";
    }

    @GetMapping("/audit/entries/{seq}")
    String entry(@PathVariable long seq, Model model) {
        model.addAttribute("entry", trail.entry(seq))
                .addAttribute("checkpoint", checkpoints.covering(seq).orElse(null));
        trail.lines(AuditFilter.ALL, seq - 1, seq, line -> model.addAttribute("line", line.text()));
        return "compliance/entry";
    }

    @GetMapping("/audit/registers")
    String register(
            @RequestParam(defaultValue = "DISCRETION") AuditEntry.Register register, Paging paging, Model model) {
        model.addAttribute("register", register)
                .addAttribute("registers", AuditEntry.Register.values())
                .addAttribute(
                        "entries",
                        trail.search(
                                new AuditFilter(null, null, null, null, null, null, register, null, null), paging));
        return "compliance/registers";
    }

    @GetMapping("/audit/bundle")
    String bundle(Model model) {
        model.addAttribute("indices", choices("Every index", trail.indices(), null))
                .addAttribute("key", checkpoints.verifierKey());
        return "compliance/bundle";
    }

    @GetMapping(Integrity.PAGE)
    String integrity(Model model) {
        model.addAttribute("report", integrity.latest().orElse(null))
                .addAttribute("checkpoint", checkpoints.latest().orElse(null))
                .addAttribute("size", trail.size());
        return "compliance/integrity";
    }

    @PostMapping(Integrity.PAGE)
    String check(Actor actor) {
        return "redirect:" + IntegrityJob.submit(jobs, actor).page();
    }

    private static Map<String, String> choices(String any, Collection<String> values, @Nullable String chosen) {
        Map<String, String> choices = new LinkedHashMap<>(Map.of("", any));
        Stream.concat(values.stream(), Stream.ofNullable(chosen)).forEach(value -> choices.put(value, value));
        return choices;
    }
}
