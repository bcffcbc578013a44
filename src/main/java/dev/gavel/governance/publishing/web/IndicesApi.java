package dev.gavel.governance.publishing.web;

import static dev.gavel.governance.committee.Problems.given;

import dev.gavel.engine.calculation.Mark;
import dev.gavel.engine.levels.Measure;
import dev.gavel.engine.tabular.TableWriter;
import dev.gavel.governance.authoring.Rulebooks;
import dev.gavel.governance.committee.Committees;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Allowed;
import dev.gavel.governance.platform.ContentStore;
import dev.gavel.governance.platform.JobStatus;
import dev.gavel.governance.platform.Jobs;
import dev.gavel.governance.platform.NotFound;
import dev.gavel.governance.platform.Paged;
import dev.gavel.governance.platform.Paging;
import dev.gavel.governance.platform.Role;
import dev.gavel.governance.platform.web.Download;
import dev.gavel.governance.publishing.Catalogue;
import dev.gavel.governance.publishing.Disruption;
import dev.gavel.governance.publishing.DisruptionDesk;
import dev.gavel.governance.publishing.Disruptions;
import dev.gavel.governance.publishing.Edition;
import dev.gavel.governance.publishing.Editions;
import dev.gavel.governance.publishing.Launches;
import dev.gavel.governance.publishing.PublishJob;
import java.io.InputStream;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Allowed
class IndicesApi {
    private final Catalogue catalogue;
    private final Editions editions;
    private final Rulebooks rulebooks;
    private final Launches launches;
    private final Disruptions disruptions;
    private final DisruptionDesk desk;
    private final Committees committees;
    private final ContentStore content;
    private final Jobs jobs;

    IndicesApi(
            Catalogue catalogue,
            Editions editions,
            Rulebooks rulebooks,
            Launches launches,
            Disruptions disruptions,
            DisruptionDesk desk,
            Committees committees,
            ContentStore content,
            Jobs jobs) {
        this.catalogue = catalogue;
        this.editions = editions;
        this.rulebooks = rulebooks;
        this.launches = launches;
        this.disruptions = disruptions;
        this.desk = desk;
        this.committees = committees;
        this.content = content;
        this.jobs = jobs;
    }

    /** By default, through the last close and no further than prices have arrived. */
    record PublishOrder(@Nullable LocalDate through, PublishJob.@Nullable Mode mode) {}

    record Launch(@Nullable LocalDate baseDate) {}

    record NewDisruption(
            Disruption.@Nullable Kind kind,
            @Nullable LocalDate day,
            @Nullable LocalTime time,
            @Nullable LocalDate until,
            @Nullable String reason) {}

    @GetMapping("/api/v1/indices")
    Paged<Catalogue.Listing> listIndices(Paging paging) {
        return catalogue.list(paging);
    }

    @GetMapping("/api/v1/indices/{code}")
    Catalogue.Listing getIndex(@PathVariable String code) {
        return catalogue.listing(rulebooks.index(code));
    }

    @GetMapping("/api/v1/indices/{code}/levels")
    Paged<Mark> listLevels(@PathVariable String code, @RequestParam(defaultValue = "") String child, Paging paging) {
        return paging.slice(catalogue.history(code, child));
    }

    @GetMapping({"/indices/{code}/levels.csv", "/api/v1/indices/{code}/levels.csv"})
    ResponseEntity<Download> downloadLevels(@PathVariable String code, @RequestParam(defaultValue = "") String child) {
        List<Mark> history = catalogue.history(code, child);
        Set<Measure> measures = EnumSet.noneOf(Measure.class);
        history.forEach(mark -> measures.addAll(mark.values().keySet()));
        List<String> header = new ArrayList<>(List.of("date", "series_start"));
        measures.forEach(measure -> header.add(measure.code()));
        return Download.of((child.isEmpty() ? code : child) + "-levels.csv", TableWriter.csvBytes(header, table -> {
            for (Mark mark : history) {
                List<@Nullable Object> row =
                        new ArrayList<>(List.of(mark.level().date(), mark.seriesStart()));
                measures.forEach(measure -> row.add(mark.values().get(measure)));
                table.row(row);
            }
        }));
    }

    @GetMapping("/api/v1/indices/{code}/days")
    Paged<Edition> listPublishedDays(@PathVariable String code, Paging paging) {
        return editions.days(rulebooks.index(code).code(), paging);
    }

    /** Every version of the day, newest first. */
    @GetMapping("/api/v1/indices/{code}/days/{day}")
    List<Edition> getPublishedDay(@PathVariable String code, @PathVariable LocalDate day) {
        return editions.versions(editions.edition(code, day, null).index(), day);
    }

    @GetMapping({"/indices/{code}/days/{day}/{file}.csv", "/api/v1/indices/{code}/days/{day}/{file}.csv"})
    ResponseEntity<Download> downloadPublishedFile(
            @PathVariable String code,
            @PathVariable LocalDate day,
            @PathVariable String file,
            @RequestParam(required = false) @Nullable Integer version) {
        Edition edition = editions.edition(code, day, version);
        String hash = edition.files().get(file);
        if (hash == null) {
            throw new NotFound(
                    "That day's files are " + String.join(", ", edition.files().keySet()) + ".");
        }
        return Download.of(edition.fileName(file), out -> {
            try (InputStream in = content.open(hash)) {
                in.transferTo(out);
            }
        });
    }

    @PostMapping("/api/v1/indices/{code}/publish")
    @Allowed(Role.ANALYST)
    @ResponseStatus(HttpStatus.ACCEPTED)
    JobStatus publishIndex(
            Actor actor, @PathVariable String code, @RequestBody(required = false) @Nullable PublishOrder body) {
        PublishOrder order = Objects.requireNonNullElse(body, new PublishOrder(null, null));
        var request = new PublishJob.Request(
                rulebooks.index(code).code(),
                order.through(),
                Objects.requireNonNullElse(order.mode(), PublishJob.Mode.PRICED_DAYS));
        return jobs.submit(actor, PublishJob.KIND, "Publish " + code, request);
    }

    @PostMapping("/api/v1/indices/{code}/launch")
    @Allowed(Role.ANALYST)
    Catalogue.Listing launchIndex(Actor actor, @PathVariable String code, @RequestBody Launch body) {
        launches.launch(actor, code, given(body.baseDate(), "Base date"));
        return getIndex(code);
    }

    /** One that the committee has not approved is confidential to it. */
    @GetMapping("/api/v1/indices/{code}/disruptions")
    Paged<Disruption> listDisruptions(Actor actor, @PathVariable String code, Paging paging) {
        boolean inside = committees.maySee(actor, code);
        return paging.slice(disruptions.affecting(rulebooks.index(code)).stream()
                .filter(disruption -> inside || disruption.state() == Disruption.State.APPROVED)
                .toList());
    }

    @PostMapping("/api/v1/indices/{code}/disruptions")
    @Allowed({Role.ANALYST, Role.MEMBER})
    @ResponseStatus(HttpStatus.CREATED)
    Disruption raiseDisruption(Actor actor, @PathVariable String code, @RequestBody NewDisruption body) {
        return desk.raise(
                actor,
                code,
                new DisruptionDesk.Request(
                        given(body.kind(), "Kind"),
                        given(body.day(), "Day"),
                        body.time(),
                        body.until(),
                        given(body.reason(), "Reason")));
    }
}
