package dev.gavel.governance.registers.web;

import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Allowed;
import dev.gavel.governance.platform.Paged;
import dev.gavel.governance.platform.Paging;
import dev.gavel.governance.platform.Role;
import dev.gavel.governance.registers.Field;
import dev.gavel.governance.registers.RegisterEntry;
import dev.gavel.governance.registers.Registers;
import dev.gavel.governance.registers.Reviews;
import dev.gavel.governance.registers.Sectors;
import java.util.List;
import java.util.Map;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/registers")
@Allowed
class RegistersApi {
    private final Registers registers;
    private final Reviews reviews;

    RegistersApi(Registers registers, Reviews reviews) {
        this.registers = registers;
        this.reviews = reviews;
    }

    record RegisterForm(String code, String title, String purpose, List<Field> fields) {}

    @GetMapping
    Paged<RegisterForm> listRegisters(Paging paging) {
        Rulebook rulebook = registers.rulebook();
        return paging.slice(registers.all())
                .map(each -> new RegisterForm(each.code(), each.title(), each.purpose(), each.fields(rulebook)));
    }

    @GetMapping("/{register}")
    Paged<Registers.Listed> listRegisterEntries(
            Actor actor, @PathVariable String register, @RequestParam(defaultValue = "") String q, Paging paging) {
        return paging.slice(registers.entries(actor, register, q));
    }

    @GetMapping("/{register}/{id}")
    Registers.Listed getRegisterEntry(Actor actor, @PathVariable String register, @PathVariable long id) {
        return registers.entry(actor, register, id);
    }

    @PostMapping("/{register}")
    @Allowed({Role.ANALYST, Role.AUTHOR, Role.MEMBER, Role.COMPLIANCE})
    @ResponseStatus(HttpStatus.CREATED)
    RegisterEntry proposeRegisterEntry(
            Actor actor, @PathVariable String register, @RequestBody Map<String, String> answers) {
        return registers.propose(actor, register, answers);
    }

    @GetMapping("/reviews/due")
    Paged<Reviews.Due> listReviewsDue(Paging paging) {
        return paging.slice(reviews.schedule());
    }

    @GetMapping("/sectors/tree")
    Paged<Sectors.Branch> listSectorTree(Paging paging) {
        return paging.slice(Sectors.tree(registers.rulebook()));
    }
}
