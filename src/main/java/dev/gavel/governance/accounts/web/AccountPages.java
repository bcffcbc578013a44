package dev.gavel.governance.accounts.web;

import dev.gavel.governance.accounts.Account;
import dev.gavel.governance.accounts.Accounts;
import dev.gavel.governance.accounts.Passwords;
import dev.gavel.governance.accounts.Tokens;
import dev.gavel.governance.audit.AuditTrail;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Allowed;
import dev.gavel.governance.platform.Paging;
import dev.gavel.governance.platform.Role;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@Allowed(Role.ADMINISTRATOR)
class AccountPages {
    private final Accounts accounts;
    private final Passwords passwords;
    private final Tokens tokens;
    private final AuditTrail trail;

    AccountPages(Accounts accounts, Passwords passwords, Tokens tokens, AuditTrail trail) {
        this.accounts = accounts;
        this.passwords = passwords;
        this.tokens = tokens;
        this.trail = trail;
    }

    @GetMapping("/accounts")
    @Allowed({Role.ADMINISTRATOR, Role.COMPLIANCE})
    String list(Paging paging, Model model) {
        model.addAttribute("accounts", paging.slice(accounts.all())).addAttribute("roles", Role.values());
        return "accounts/list";
    }

    @PostMapping("/accounts")
    String create(Actor actor, AccountForm form, RedirectAttributes redirect) {
        redirect.addFlashAttribute(
                "notice", "Created the account " + form.create(actor, accounts).name() + ".");
        return "redirect:/accounts";
    }

    @GetMapping("/accounts/{name}")
    @Allowed({Role.ADMINISTRATOR, Role.COMPLIANCE})
    String show(Actor actor, @PathVariable String name, Model model) {
        model.addAttribute("account", accounts.get(name))
                .addAttribute("roles", Role.values())
                .addAttribute("tokens", tokens.of(actor, name))
                .addAttribute("entries", trail.about("/accounts/" + name));
        return "accounts/account";
    }

    @PostMapping("/accounts/{account}")
    String update(Actor actor, @PathVariable String account, AccountForm form, RedirectAttributes redirect) {
        Account saved = accounts.update(actor, account, form.profile(), form.why());
        redirect.addFlashAttribute("notice", "Saved " + saved.name() + ".");
        return "redirect:/accounts/{account}";
    }

    @PostMapping("/accounts/{name}/password")
    String resetPassword(
            Actor actor, @PathVariable String name, @RequestParam String password, RedirectAttributes redirect) {
        passwords.reset(actor, name, password);
        redirect.addFlashAttribute("notice", "Set a new password for " + name + ", and signed them out.");
        return "redirect:/accounts/{name}";
    }
}
