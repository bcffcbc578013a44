package dev.gavel.governance.strategies;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gavel.engine.market.Coded;
import dev.gavel.engine.options.OptionsFamily;
import dev.gavel.engine.options.Treatment;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.tabular.TableWriter;
import dev.gavel.governance.audit.AuditEntry;
import dev.gavel.governance.committee.Motion;
import dev.gavel.governance.committee.MotionKind;
import dev.gavel.governance.committee.Problems;
import dev.gavel.governance.notices.Announcement;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.publishing.DecisionFiles;
import java.time.LocalDate;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The committee's treatment of a day on which an options index's exchange closed. */
@Service
@Transactional
public class TreatmentDesk implements MotionKind, DecisionFiles {
    private final Docket docket;

    TreatmentDesk(Docket docket) {
        this.docket = docket;
    }

    /** The treatment is {@code previous_close} or {@code latest_prices}. */
    public record TreatmentRequest(
            @Nullable LocalDate date,
            @Nullable String treatment,
            @Nullable String reason) {}

    private record Terms(String index, LocalDate date, Treatment treatment) {}

    public Motion move(Actor actor, String code, TreatmentRequest request) {
        Docket.requireFamily(docket.admit(actor, code), OptionsFamily.METHODOLOGY);
        Problems problems = new Problems();
        Optional<Treatment> treatment = Coded.parse(Treatment.class, Objects.toString(request.treatment, ""));
        problems.addIf(request.date == null, "Day: this is required.");
        problems.addIf(
                treatment.isEmpty(),
                "Treatment: this must be " + String.join(" or ", Coded.codes(Treatment.class)) + ".");
        String reason = problems.text("Reason", request.reason);
        problems.raise();
        Terms terms = new Terms(code, Objects.requireNonNull(request.date), treatment.orElseThrow());
        docket.requireUnpublished(code, terms.date);
        String title = "Treatment of %s on %s: %s".formatted(code, terms.date, terms.treatment.inWords());
        return docket.move(actor, Docket.TREATMENT, code, terms.date, title, docket.store(terms), reason);
    }

    @Override
    public Map<String, String> filesFor(IndexDefinition index, LocalDate through) {
        if (!index.methodology().equals(OptionsFamily.METHODOLOGY)) {
            return Map.of();
        }
        byte[] file = TableWriter.csvBytes(
                Treatment.COLUMNS,
                table -> docket.standing(Docket.TREATMENT, index.code()).stream()
                        .map(motion -> docket.terms(motion, Terms.class))
                        .forEach(terms -> table.row(terms.index, terms.date, terms.treatment)));
        return Map.of(Treatment.FILE, new String(file, UTF_8));
    }

    @Override
    public String code() {
        return Docket.TREATMENT;
    }

    @Override
    public String label() {
        return "Treatment of a closure";
    }

    @Override
    public LocalDate dueDate(Motion motion) {
        return docket.terms(motion, Terms.class).date;
    }

    @Override
    public void carried(Motion motion) {
        Terms terms = docket.terms(motion, Terms.class);
        docket.requireUnpublished(terms.index, terms.date);
        String sentence =
                "For %s, the committee ordered %s to %s.".formatted(terms.date, terms.index, terms.treatment.inWords());
        docket.enact(
                motion,
                AuditEntry.of("treatment.ordered", sentence).after(terms).register(AuditEntry.Register.DISCRETION),
                Announcement.of("disruption", "Treatment of %s on %s".formatted(terms.index, terms.date), sentence)
                        .effective(terms.date));
    }
}
