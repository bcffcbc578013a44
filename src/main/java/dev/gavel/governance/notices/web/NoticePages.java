package dev.gavel.governance.notices.web;

import dev.gavel.governance.authoring.Rulebooks;
import dev.gavel.governance.notices.Notices;
import dev.gavel.governance.notices.Outbox;
import dev.gavel.governance.notices.Subscribers;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Allowed;
import dev.gavel.governance.platform.Paging;
import dev.gavel.governance.platform.Role;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@Allowed
class NoticePages {
    private final Notices notices;
    private final Subscribers subscribers;
    private final Outbox outbox;
    private final Rulebooks rulebooks;

    NoticePages(Notices notices, Subscribers subscribers, Outbox outbox, Rulebooks rulebooks) {
        this.notices = notices;
        this.subscribers = subscribers;
        this.outbox = outbox;
        this.rulebooks = rulebooks;
    }

    @GetMapping("/announcements")
    String list(
            @RequestParam(defaultValue = "") String index,
            @RequestParam(defaultValue = "") String q,
            Paging paging,
            Model model) {
        model.addAttribute("announcements", notices.search(index, q, paging))
                .addAttribute("indices", indices())
                .addAttribute("index", index)
                .addAttribute("q", q);
        return "notices/announcements";
    }

    @GetMapping("/announcements/{id}")
    String show(@PathVariable long id, Model model) {
        model.addAttribute("announcement", notices.byId(id));
        return "notices/announcement";
    }

    @GetMapping("/outbox")
    @Allowed({Role.ADMINISTRATOR, Role.COMPLIANCE})
    String outbox(Actor actor, Paging paging, Model model) {
        model.addAttribute("subscribers", subscribers.all(actor))
                .addAttribute("deliveries", outbox.list(actor, paging))
                .addAttribute("hasServer", outbox.hasServer())
                .addAttribute("indices", indices());
        return "notices/outbox";
    }

    @PostMapping("/outbox/retry")
    @Allowed(Role.ADMINISTRATOR)
    String retry(Actor actor, RedirectAttributes redirect) {
        redirect.addFlashAttribute("notice", "Messages queued again: " + outbox.retry(actor) + ".");
        return "redirect:/outbox";
    }

    @PostMapping("/subscribers")
    @Allowed(Role.ADMINISTRATOR)
    String subscribe(Actor actor, NoticesApi.NewSubscriber form, RedirectAttributes redirect) {
        String address = subscribers.add(actor, form.address(), form.index()).address();
        redirect.addFlashAttribute("notice", address + " receives notices from now on.");
        return "redirect:/outbox";
    }

    @PostMapping("/subscribers/{id}/remove")
    @Allowed(Role.ADMINISTRATOR)
    String unsubscribe(Actor actor, @PathVariable long id, RedirectAttributes redirect) {
        subscribers.remove(actor, id);
        redirect.addFlashAttribute("notice", "The subscriber is removed.");
        return "redirect:/outbox";
    }

    private Map<String, String> indices() {
        Map<String, String> options = new TreeMap<>(Map.of("", "Every index"));
        rulebooks.latest().indices().forEach(index -> options.put(index.code(), index.code()));
        return options;
    }
}
