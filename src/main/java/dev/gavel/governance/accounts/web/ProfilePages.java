package dev.gavel.governance.accounts.web;

import dev.gavel.governance.accounts.Accounts;
import dev.gavel.governance.accounts.Passwords;
import dev.gavel.governance.accounts.Tokens;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Allowed;
import jakarta.servlet.http.HttpServletRequest;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** A person's own password and tokens. */
@Controller
@Allowed
class ProfilePages {
    private final Accounts accounts;
    private final Passwords passwords;
    private final Tokens tokens;

    ProfilePages(Accounts accounts, Passwords passwords, Tokens tokens) {
        this.accounts = accounts;
        this.passwords = passwords;
        this.tokens = tokens;
    }

    @GetMapping("/profile")
    String show(Actor actor, Model model) {
        model.addAttribute("account", accounts.get(actor.name()))
                .addAttribute("tokens", tokens.of(actor, actor.name()));
        return "accounts/profile";
    }

    @PostMapping("/profile/password")
    String changePassword(
            Actor actor,
            @RequestParam String currentPassword,
            @RequestParam String password,
            @RequestParam String passwordAgain,
            HttpServletRequest request,
            RedirectAttributes redirect) {
        passwords.change(
                actor, currentPassword, SignInPages.typedTwice(password, passwordAgain), request.getRemoteAddr());
        request.getSession().invalidate();
        redirect.addFlashAttribute("notice", "Your password is changed. Sign in with the new one.");
        return "redirect:/login";
    }

    /** Shows the secret at once: a redirect would park it in the session, and so in the database. */
    @PostMapping("/profile")
    String issueToken(
            Actor actor,
            @RequestParam String label,
            @RequestParam(required = false) @Nullable LocalDate expiresOn,
            Model model) {
        model.addAttribute("secret", tokens.issue(actor, label, expiresOn).secret());
        return show(actor, model);
    }

    @PostMapping("/tokens/{id}/revoke")
    String revoke(Actor actor, @PathVariable long id, RedirectAttributes redirect) {
        Tokens.Token token = tokens.revoke(actor, id);
        redirect.addFlashAttribute("notice", "Revoked the token \"" + token.label() + "\".");
        return token.account().equals(actor.name()) ? "redirect:/profile" : "redirect:/accounts/" + token.account();
    }
}
