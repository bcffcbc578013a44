package dev.gavel.governance.studio;

import dev.gavel.engine.drafting.Procedure;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that the committee votes on. Its hash is the motion's, and it names the patch, impact and backtest by theirs. */
public record Submission(
        long draft,
        String title,
        String rationale,
        List<String> authors,
        LocalDate effective,
        Procedure procedure,
        String base,
        String patch,
        List<String> changes,
        Checks checks,
        @Nullable String impact,
        @Nullable String backtest,
        List<Consultation> consultations) {}
