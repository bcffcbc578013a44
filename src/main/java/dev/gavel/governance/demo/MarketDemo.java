package dev.gavel.governance.demo;

import dev.gavel.engine.demo.FictionalMarket;
import dev.gavel.engine.demo.Memberships;
import dev.gavel.engine.demo.Timeline;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.governance.authoring.Rulebooks;
import dev.gavel.governance.imports.Imports;
import dev.gavel.governance.platform.DemoStep;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import org.springframework.util.FileSystemUtils;

/** Sends the fictional market, with the members of each built-in bond index, through the real import. */
@Component
@Order(10)
class MarketDemo implements DemoStep {
    private final Imports imports;
    private final Rulebooks rulebooks;
    private final Clock clock;

    MarketDemo(Imports imports, Rulebooks rulebooks, Clock clock) {
        this.imports = imports;
        this.rulebooks = rulebooks;
        this.clock = clock;
    }

    @Override
    public void run() {
        try {
            Path folder = Files.createTempDirectory("gavel-demo");
            try {
                Timeline timeline = FictionalMarket.writeDemo(folder, LocalDate.now(clock));
                Rulebook rulebook = rulebooks.today();
                Memberships.write(folder, timeline, rulebook, bondIndices(rulebook));
                imports.load(ANALYST, folder);
            } finally {
                FileSystemUtils.deleteRecursively(folder);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<IndexDefinition> bondIndices(Rulebook rulebook) {
        return rulebook.indices().stream().filter(IndexDefinition::isBondIndex).toList();
    }
}
