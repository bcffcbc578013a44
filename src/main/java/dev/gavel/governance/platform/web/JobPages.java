package dev.gavel.governance.platform.web;

import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Allowed;
import dev.gavel.governance.platform.JobStatus;
import dev.gavel.governance.platform.Jobs;
import java.util.UUID;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.ResponseBody;

@Controller
@Allowed
class JobPages {
    private final Jobs jobs;

    JobPages(Jobs jobs) {
        this.jobs = jobs;
    }

    @GetMapping("/jobs/{id}")
    String page(Actor actor, @PathVariable UUID id, Model model) {
        JobStatus job = jobs.status(actor, id);
        model.addAttribute("job", job);
        return job.link() == null ? "platform/job" : "redirect:" + job.link();
    }

    @GetMapping("/api/v1/jobs/{id}")
    @ResponseBody
    @io.swagger.v3.oas.annotations.tags.Tag(name = "jobs")
    JobStatus status(Actor actor, @PathVariable UUID id) {
        return jobs.status(actor, id);
    }
}
