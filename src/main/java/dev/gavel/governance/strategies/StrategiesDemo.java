package dev.gavel.governance.strategies;

import dev.gavel.engine.demo.FictionalDerivatives;
import dev.gavel.governance.authoring.NewIndices;
import dev.gavel.governance.imports.Imports;
import dev.gavel.governance.imports.Upload;
import dev.gavel.governance.platform.DemoStep;
import dev.gavel.governance.publishing.Launches;
import dev.gavel.governance.publishing.Publisher;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/**
 * Publishes an index of each family, and leaves the futures index's next reweighting before the committee. It comes before
 * any bond level, so that its rates are not checked as a correction.
 */
@Component
@Order(11)
class StrategiesDemo implements DemoStep {
    private final Imports imports;
    private final NewIndices indices;
    private final Launches launches;
    private final Publisher publisher;
    private final ReweightingDesk reweightings;
    private final Clock clock;

    StrategiesDemo(
            Imports imports,
            NewIndices indices,
            Launches launches,
            Publisher publisher,
            ReweightingDesk reweightings,
            Clock clock) {
        this.imports = imports;
        this.indices = indices;
        this.launches = launches;
        this.publisher = publisher;
        this.reweightings = reweightings;
        this.clock = clock;
    }

    @Override
    public void run() {
        FictionalDerivatives market = new FictionalDerivatives(LocalDate.now(clock));
        imports.load(
                ANALYST,
                market.files().entrySet().stream()
                        .map(file -> Upload.of(file.getKey(), file.getValue()))
                        .toList());
        List<String> codes = FictionalDerivatives.definitions().stream()
                .map(yaml -> indices.add(ANALYST, yaml).code())
                .toList();
        for (String code : codes) {
            launches.launch(ANALYST, code, market.first());
            publisher.publish(ANALYST, code, market.last());
        }
        reweightings.propose(ANALYST, codes.get(0), "The monthly rebalance, on the latest settlements.");
    }
}
