package dev.gavel.governance.studio.web;

import dev.gavel.engine.drafting.Change;
import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.engine.rulebook.dmn.Table;
import dev.gavel.governance.authoring.RuleVersion;
import dev.gavel.governance.authoring.RuleVersions;
import dev.gavel.governance.authoring.Rulebooks;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Allowed;
import dev.gavel.governance.platform.Paged;
import dev.gavel.governance.platform.Paging;
import dev.gavel.governance.platform.Role;
import dev.gavel.governance.studio.Assessments;
import dev.gavel.governance.studio.Draft;
import dev.gavel.governance.studio.Drafts;
import dev.gavel.governance.studio.RuleFiles;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/rules")
@Allowed
class RulesApi {
    private final Rulebooks rulebooks;
    private final RuleVersions versions;
    private final Drafts drafts;
    private final Assessments assessments;
    private final Clock clock;

    RulesApi(Rulebooks rulebooks, RuleVersions versions, Drafts drafts, Assessments assessments, Clock clock) {
        this.rulebooks = rulebooks;
        this.versions = versions;
        this.drafts = drafts;
        this.assessments = assessments;
        this.clock = clock;
    }

    /** The fingerprint is what an edit of the file sends back as {@code seen}. */
    record RuleFile(String path, String fingerprint) {
        static List<RuleFile> in(Rulebook rules) {
            return rules.files().keySet().stream()
                    .map(path -> new RuleFile(path, RuleFiles.fingerprint(rules, path)))
                    .toList();
        }
    }

    record RulesInForce(LocalDate on, String hash, List<RuleFile> files) {}

    record VersionDetail(RuleVersion version, String hash, List<String> changes) {}

    record RowCount(String file, String table, int row, long bonds) {}

    @GetMapping
    RulesInForce getRulesInForce(@RequestParam(required = false) @Nullable LocalDate on) {
        Rulebook rules = rulebooks.inForce(day(on));
        return new RulesInForce(day(on), rules.hash(), RuleFile.in(rules));
    }

    @GetMapping("/tables")
    List<Table> listTables(@RequestParam String path, @RequestParam(required = false) @Nullable LocalDate on) {
        return RuleFiles.tables(rulebooks.inForce(day(on)), path).tables();
    }

    @GetMapping("/row-counts/{code}")
    List<RowCount> countBondsByRow(Actor actor, @PathVariable String code) {
        return assessments.rowCounts(actor, rulebooks.today(), rulebooks.index(code)).entrySet().stream()
                .map(each -> new RowCount(
                        each.getKey().file(),
                        each.getKey().table(),
                        each.getKey().row(),
                        each.getValue()))
                .sorted(Comparator.comparing(RowCount::file)
                        .thenComparing(RowCount::table)
                        .thenComparing(RowCount::row))
                .toList();
    }

    @GetMapping("/methodology/{code}")
    MethodologyDocument getMethodology(
            @PathVariable String code, @RequestParam(required = false) @Nullable LocalDate on) {
        return MethodologyDocument.of(rulebooks.inForce(day(on)), code, day(on), versions);
    }

    @GetMapping("/versions")
    Paged<RuleVersion> listRulebookVersions(Paging paging) {
        return paging.slice(versions.all());
    }

    @GetMapping("/versions/{number}")
    VersionDetail getRulebookVersion(@PathVariable int number) {
        RuleVersion version = versions.byNumber(number);
        Rulebook after = versions.after(version);
        List<Change> changes = number == 1 ? List.of() : Change.between(versions.before(version), after);
        return new VersionDetail(
                version,
                after.hash(),
                changes.stream().flatMap(change -> change.inWords().stream()).toList());
    }

    @PostMapping("/versions/{number}/revert")
    @Allowed(Role.AUTHOR)
    @ResponseStatus(HttpStatus.CREATED)
    Draft draftARevert(Actor actor, @PathVariable int number) {
        return drafts.revert(actor, number);
    }

    private LocalDate day(@Nullable LocalDate on) {
        return Objects.requireNonNullElse(on, LocalDate.now(clock));
    }
}
