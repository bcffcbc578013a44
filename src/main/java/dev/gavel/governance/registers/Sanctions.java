package dev.gavel.governance.registers;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.rulebook.Rulebook;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Policies, Sanctions: each is treated case by case, and announced when it is imposed and when it is removed. */
@Component
@Order(1)
class Sanctions implements Register {
    static final String CODE = "sanctions";
    static final String LIFT = "lift";

    private final OnFile onFile;

    Sanctions(OnFile onFile) {
        this.onFile = onFile;
    }

    @Override
    public String code() {
        return CODE;
    }

    @Override
    public String title() {
        return "Sanctions";
    }

    @Override
    public String purpose() {
        return "Sanctioned bonds, issuers and countries. A carried entry becomes an event for every index, known from the"
                + " day it carries; of those that reach a bond, by its id, issuer or country, the latest stands.";
    }

    @Override
    public List<Field> fields(Rulebook rulebook) {
        return List.of(
                Field.choice("scope", "Applies to", List.of("issuer", "country", "bond")),
                Field.of(Field.Kind.LINE, "subject", "Subject")
                        .hint("The issuer's key or the bond's id as imported, or a two-letter country code."),
                Field.choice("treatment", "Treatment", List.of("delete", "block", "freeze", LIFT))
                        .hint("All but lift keep new bonds out. Delete also removes members; freeze holds their par."),
                Field.of(Field.Kind.LINE, "authority", "Imposed by").hint("The authority and its programme."),
                Field.effective(),
                Field.choice("not_on_file", "Not on file yet", List.of("yes"))
                        .optional()
                        .hint("Choose yes to list an issuer or bond that no import has mentioned."));
    }

    @Override
    public List<String> subjects(RegisterEntry entry) {
        return List.of(entry.get("scope") + " " + entry.get("subject"));
    }

    @Override
    public Wording word(SortedMap<String, String> answers, Rulebook rulebook, LocalDate today) {
        String scope = answers.getOrDefault("scope", "");
        String subject = answers.getOrDefault("subject", "");
        if (scope.equals("country")) {
            subject = subject.toUpperCase(Locale.ROOT);
            if (!List.of(Locale.getISOCountries()).contains(subject)) {
                throw new BadInput("Subject: \"" + subject + "\" is not a two-letter ISO 3166 country code.");
            }
            answers.put("subject", subject);
        } else if (!answers.containsKey("not_on_file")
                && !(scope.equals("bond")
                        ? onFile.unknownBonds(List.of(subject)).isEmpty()
                        : onFile.hasIssuer(subject))) {
            throw new BadInput("Subject: no " + scope + " \"" + subject + "\" is on file, so this would have no effect."
                    + " Check the spelling, or say that it is not on file yet.");
        }
        String treatment = answers.getOrDefault("treatment", "");
        String title = treatment.equals(LIFT)
                ? "Sanction lifted from " + scope + " " + subject
                : "Sanction on " + scope + " " + subject + ": " + treatment;
        return new Wording(title, List.of(), answers);
    }
}
