package dev.gavel.governance.registers.web;

import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Allowed;
import dev.gavel.governance.platform.Paged;
import dev.gavel.governance.platform.Paging;
import dev.gavel.governance.platform.Role;
import dev.gavel.governance.registers.Complaint;
import dev.gavel.governance.registers.Complaints;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/complaints")
@Allowed
class ComplaintsApi {
    private final Complaints complaints;

    ComplaintsApi(Complaints complaints) {
        this.complaints = complaints;
    }

    record Assignment(@Nullable String handler) {}

    record ComplaintAnswer(
            Complaint.@Nullable Finding finding, @Nullable String response) {}

    @GetMapping
    Paged<Complaint> listComplaints(Actor actor, Paging paging) {
        return paging.slice(complaints.visibleTo(actor));
    }

    @GetMapping("/{id}")
    Complaint getComplaint(Actor actor, @PathVariable long id) {
        return complaints.byId(actor, id);
    }

    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    Complaint recordComplaint(Actor actor, @RequestBody Complaint.Receipt receipt) {
        return complaints.record(actor, receipt);
    }

    @PostMapping("/{id}/assign")
    @Allowed(Role.COMPLIANCE)
    Complaint assignComplaint(Actor actor, @PathVariable long id, @RequestBody Assignment body) {
        return complaints.assign(actor, id, body.handler());
    }

    @PostMapping("/{id}/answer")
    Complaint answerComplaint(Actor actor, @PathVariable long id, @RequestBody ComplaintAnswer body) {
        return complaints.answer(actor, id, body.finding(), body.response());
    }
}
