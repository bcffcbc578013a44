package dev.gavel.governance.registers.web;

import dev.gavel.engine.tabular.TableWriter;
import dev.gavel.governance.committee.Comments;
import dev.gavel.governance.committee.Motion;
import dev.gavel.governance.committee.Motions;
import dev.gavel.governance.committee.Topic;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Allowed;
import dev.gavel.governance.platform.Paging;
import dev.gavel.governance.platform.Role;
import dev.gavel.governance.platform.web.Download;
import dev.gavel.governance.registers.Complaints;
import dev.gavel.governance.registers.Field;
import dev.gavel.governance.registers.OnFile;
import dev.gavel.governance.registers.Register;
import dev.gavel.governance.registers.RegisterEntry;
import dev.gavel.governance.registers.Registers;
import dev.gavel.governance.registers.Reviews;
import dev.gavel.governance.registers.Sectors;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@Allowed
class RegisterPages {
    private final Registers registers;
    private final Reviews reviews;
    private final Complaints complaints;
    private final Motions motions;
    private final Comments comments;
    private final OnFile onFile;

    RegisterPages(
            Registers registers,
            Reviews reviews,
            Complaints complaints,
            Motions motions,
            Comments comments,
            OnFile onFile) {
        this.onFile = onFile;
        this.registers = registers;
        this.reviews = reviews;
        this.complaints = complaints;
        this.motions = motions;
        this.comments = comments;
    }

    record Summary(Register register, long standing, long open) {}

    @GetMapping("/registers")
    String overview(Actor actor, Model model) {
        List<Summary> summaries = new ArrayList<>();
        for (Register register : registers.all()) {
            List<Registers.Listed> entries = registers.entries(actor, register.code(), "");
            summaries.add(new Summary(
                    register,
                    entries.stream().filter(Registers.Listed::stands).count(),
                    entries.stream()
                            .filter(each -> each.state() == Motion.State.OPEN)
                            .count()));
        }
        long unanswered = complaints.visibleTo(actor).stream()
                .filter(each -> each.finding() == null)
                .count();
        model.addAttribute("summaries", summaries).addAttribute("unanswered", unanswered);
        return "registers/overview";
    }

    @GetMapping("/registers/{code}")
    String list(
            Actor actor,
            @PathVariable String code,
            @RequestParam(defaultValue = "") String q,
            Paging paging,
            Model model) {
        describe(code, model);
        model.addAttribute("entries", paging.slice(registers.entries(actor, code, q)))
                .addAttribute("q", q);
        if (registers.named(code) instanceof Reviews) {
            model.addAttribute("schedule", reviews.schedule());
        } else if (registers.named(code) instanceof Sectors) {
            model.addAttribute("tree", Sectors.tree(registers.rulebook()));
        }
        return "registers/register";
    }

    @GetMapping("/registers/{code}/{id}")
    String show(Actor actor, @PathVariable String code, @PathVariable long id, Model model) {
        Registers.Listed listed = registers.entry(actor, code, id);
        long motion = listed.entry().motionId();
        describe(code, model);
        model.addAttribute("listed", listed)
                .addAttribute("reached", onFile.reachedBy(listed.entry()))
                .addAttribute("view", motions.findView(actor, motion).orElse(null))
                .addAttribute("thread", comments.thread(actor, Topic.motion(motion)));
        return "registers/entry";
    }

    /** Every entry that has carried, for publication. */
    @GetMapping({"/registers/{code}/entries.csv", "/api/v1/registers/{code}/entries.csv"})
    @ResponseBody
    ResponseEntity<Download> downloadRegister(Actor actor, @PathVariable String code) {
        List<String> fields = registers.named(code).fields(registers.rulebook()).stream()
                .map(Field::name)
                .toList();
        List<Registers.Listed> carried = registers.entries(actor, code, "").stream()
                .filter(each -> each.state() == Motion.State.CARRIED)
                .toList();
        List<String> header = Stream.concat(Stream.of("entry", "carried", "replaced"), fields.stream())
                .toList();
        return Download.of(code + ".csv", out -> {
            try (TableWriter table = TableWriter.csv(out, header)) {
                for (Registers.Listed listed : carried) {
                    RegisterEntry entry = listed.entry();
                    List<@Nullable Object> cells = new ArrayList<>();
                    Collections.addAll(cells, entry.id(), entry.carried(), listed.replaced());
                    fields.forEach(field -> cells.add(entry.wording().get(field)));
                    table.row(cells);
                }
            }
        });
    }

    @PostMapping("/registers/{code}")
    @Allowed({Role.ANALYST, Role.AUTHOR, Role.MEMBER, Role.COMPLIANCE})
    String propose(
            Actor actor,
            @PathVariable String code,
            @RequestParam MultiValueMap<String, String> form,
            RedirectAttributes redirect) {
        Map<String, String> answers = new HashMap<>();
        form.forEach((name, values) -> answers.put(name, String.join(" ", values)));
        answers.remove("_csrf");
        RegisterEntry entry = registers.propose(actor, code, answers);
        redirect.addFlashAttribute("notice", "The entry is before the committee.");
        return "redirect:" + entry.page();
    }

    private void describe(String code, Model model) {
        Register register = registers.named(code);
        model.addAttribute("register", register).addAttribute("questions", register.fields(registers.rulebook()));
    }
}
