package dev.gavel.governance.proposals.web;

import dev.gavel.engine.tabular.TableWriter;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Allowed;
import dev.gavel.governance.platform.ContentStore;
import dev.gavel.governance.platform.web.Download;
import dev.gavel.governance.proposals.ProposalVersion;
import dev.gavel.governance.proposals.Proposals;
import dev.gavel.governance.proposals.lines.LineFilter;
import dev.gavel.governance.proposals.lines.Lines;
import dev.gavel.governance.proposals.lines.StoredLine;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.function.Consumer;
import java.util.function.Function;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** A proposal's downloads, for the console and the API alike. */
@RestController
@Allowed
@RequestMapping({"/proposals/{id}", "/api/v1/proposals/{id}"})
class ProposalFiles {
    private final Proposals proposals;
    private final Lines lines;
    private final ContentStore contents;

    ProposalFiles(Proposals proposals, Lines lines, ContentStore contents) {
        this.proposals = proposals;
        this.lines = lines;
        this.contents = contents;
    }

    /** The very bytes that {@code gavel propose} writes from the same inputs. */
    @GetMapping("/proposal.csv")
    ResponseEntity<Download> downloadProposal(Actor actor, @PathVariable long id) {
        ProposalVersion version = proposals.get(actor, id);
        return Download.of(name(version, "proposal.csv"), out -> {
            try (InputStream in = contents.open(version.result())) {
                in.transferTo(out);
            }
        });
    }

    @GetMapping("/lines.csv")
    ResponseEntity<Download> downloadLinesAsCsv(Actor actor, @PathVariable long id, LineFilter filter) {
        return table(proposals.get(actor, id), filter, "lines.csv", out -> TableWriter.csv(out, StoredLine.COLUMNS));
    }

    @GetMapping("/lines.xlsx")
    ResponseEntity<Download> downloadLinesForExcel(Actor actor, @PathVariable long id, LineFilter filter) {
        return table(
                proposals.get(actor, id),
                filter,
                "lines.xlsx",
                out -> TableWriter.xlsx(out, "Proposal", StoredLine.COLUMNS));
    }

    private ResponseEntity<Download> table(
            ProposalVersion version, LineFilter filter, String file, Function<OutputStream, TableWriter> format) {
        Consumer<Consumer<StoredLine>> matching = lines.matching(version.id(), filter);
        return Download.of(name(version, file), out -> {
            try (TableWriter table = format.apply(out)) {
                matching.accept(line -> table.row(line.cells()));
            }
        });
    }

    private static String name(ProposalVersion version, String file) {
        return "%s-%s-v%d-%s".formatted(version.index(), version.dates().rebalance(), version.version(), file);
    }
}
