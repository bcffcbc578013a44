package dev.gavel.governance.registers.web;

import dev.gavel.governance.audit.AuditTrail;
import dev.gavel.governance.committee.People;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Allowed;
import dev.gavel.governance.platform.Paging;
import dev.gavel.governance.platform.Role;
import dev.gavel.governance.registers.Complaint;
import dev.gavel.governance.registers.Complaints;
import dev.gavel.governance.registers.Registers;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@Allowed
class ComplaintPages {
    private final Complaints complaints;
    private final People people;
    private final Registers registers;
    private final AuditTrail trail;

    ComplaintPages(Complaints complaints, People people, Registers registers, AuditTrail trail) {
        this.complaints = complaints;
        this.people = people;
        this.registers = registers;
        this.trail = trail;
    }

    @GetMapping("/complaints")
    String list(Actor actor, Paging paging, Model model) {
        Map<String, String> indices = new TreeMap<>(Map.of("", "None in particular"));
        registers.rulebook().indices().forEach(index -> indices.put(index.code(), index.code()));
        model.addAttribute("complaints", paging.slice(complaints.visibleTo(actor)))
                .addAttribute("indices", indices)
                .addAttribute("accounts", people.active());
        return "registers/complaints";
    }

    @GetMapping("/complaints/{id}")
    String show(Actor actor, @PathVariable long id, Model model) {
        Complaint complaint = complaints.byId(actor, id);
        model.addAttribute("complaint", complaint)
                .addAttribute("candidates", complaints.candidates(complaint))
                .addAttribute("findings", Complaint.Finding.values())
                .addAttribute("entries", trail.about(complaint.page()));
        return "registers/complaint";
    }

    @PostMapping("/complaints")
    String record(Actor actor, Complaint.Receipt receipt, RedirectAttributes redirect) {
        Complaint complaint = complaints.record(actor, receipt);
        redirect.addFlashAttribute(
                "notice", "Complaint " + complaint.id() + " is recorded. Compliance names its handler.");
        return "redirect:/complaints";
    }

    @PostMapping("/complaints/{id}/assign")
    @Allowed(Role.COMPLIANCE)
    String assign(Actor actor, @PathVariable long id, ComplaintsApi.Assignment form, RedirectAttributes redirect) {
        redirect.addFlashAttribute(
                "notice", complaints.assign(actor, id, form.handler()).handler() + " handles it.");
        return "redirect:/complaints/{id}";
    }

    @PostMapping("/complaints/{id}/answer")
    String answer(Actor actor, @PathVariable long id, ComplaintsApi.ComplaintAnswer form, RedirectAttributes redirect) {
        complaints.answer(actor, id, form.finding(), form.response());
        redirect.addFlashAttribute("notice", "The answer is recorded.");
        return "redirect:/complaints/{id}";
    }
}
