package dev.gavel.governance.accounts.web;

import dev.gavel.engine.BadInput;
import dev.gavel.governance.accounts.Account;
import dev.gavel.governance.accounts.Accounts;
import dev.gavel.governance.accounts.FirstStart;
import dev.gavel.governance.platform.Open;
import dev.gavel.governance.platform.Refused;
import jakarta.servlet.http.HttpSession;
import java.util.List;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@Open
class SignInPages {
    private final Accounts accounts;
    private final FirstStart firstStart;
    private final SingleSignOn singleSignOn;

    SignInPages(Accounts accounts, FirstStart firstStart, SingleSignOn singleSignOn) {
        this.accounts = accounts;
        this.firstStart = firstStart;
        this.singleSignOn = singleSignOn;
    }

    @GetMapping("/login")
    String signIn(HttpSession session, Model model) {
        if (session.getAttribute(SecurityConfiguration.REFUSAL) instanceof String[] refusal) {
            session.removeAttribute(SecurityConfiguration.REFUSAL);
            model.addAttribute("problems", List.of(refusal[0])).addAttribute("username", refusal[1]);
        }
        model.addAttribute("unclaimed", accounts.none())
                .addAttribute("demo", firstStart.isDemo())
                .addAttribute("providers", singleSignOn.providers());
        return "accounts/login";
    }

    @GetMapping("/setup")
    String setup(@RequestParam(defaultValue = "") String code, Model model) {
        model.addAttribute("code", code);
        return accounts.none() && firstStart.isSetupCode(code) ? "accounts/setup" : "redirect:/login";
    }

    @PostMapping("/setup")
    String createFirstAdministrator(
            @RequestParam String code,
            @RequestParam String name,
            @RequestParam String displayName,
            @RequestParam String password,
            @RequestParam String passwordAgain,
            RedirectAttributes redirect) {
        if (!firstStart.isSetupCode(code)) {
            throw new Refused("Use the link that Gavel printed when it last started.");
        }
        Account account = accounts.createFirstAdministrator(name, displayName, typedTwice(password, passwordAgain));
        redirect.addFlashAttribute("username", account.name())
                .addFlashAttribute(
                        "notice", "Sign in. Then add your colleagues under Accounts, and seat them under Committees.");
        return "redirect:/login";
    }

    static String typedTwice(String password, String again) {
        if (!password.equals(again)) {
            throw new BadInput("Password again is not the same as the password.");
        }
        return password;
    }
}
