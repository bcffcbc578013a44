package dev.gavel.governance.publishing;

import dev.gavel.governance.authoring.Rulebooks;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Job;
import dev.gavel.governance.platform.Progress;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The daily job for one index, run by hand. */
@Component
public class PublishJob implements Job<PublishJob.Request> {
    public static final String KIND = "publish";

    public enum Mode {
        /** As the daily job does: stop before a day with no prices. */
        PRICED_DAYS,
        /** Publish such a day on the previous closes. */
        EVERY_DAY,
        /** Levels alone, for the time before an index goes live. */
        HISTORY
    }

    /**
     * What to publish.
     *
     * @param through null for the last close
     */
    public record Request(String index, @Nullable LocalDate through, Mode mode) {}

    private final Publisher publisher;
    private final DailyJob daily;
    private final Rulebooks rulebooks;

    PublishJob(Publisher publisher, DailyJob daily, Rulebooks rulebooks) {
        this.publisher = publisher;
        this.daily = daily;
        this.rulebooks = rulebooks;
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public Class<Request> payloadType() {
        return Request.class;
    }

    @Override
    public String run(Actor actor, Request request, Progress progress) {
        String code = request.index();
        LocalDate through = request.through() != null ? request.through() : daily.lastClosed(rulebooks.index(code));
        progress.report(10, "Calculating " + code + " through " + through);
        switch (request.mode()) {
            case PRICED_DAYS -> publisher.publishPriced(actor, code, through);
            case EVERY_DAY -> publisher.publish(actor, code, through);
            case HISTORY -> publisher.backfill(actor, code, through);
        }
        return Editions.pageOf(code);
    }
}
