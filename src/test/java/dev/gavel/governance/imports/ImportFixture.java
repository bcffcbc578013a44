package dev.gavel.governance.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.engine.market.Dossier;
import dev.gavel.engine.market.Market;
import dev.gavel.engine.market.PriceWindow;
import dev.gavel.engine.replay.Determination.Input;
import dev.gavel.governance.ServiceTest;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Role;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.springframework.beans.factory.annotation.Autowired;

/** Small files about one fresh issuer. In their text, {@code #} stands for its key, and {@code #A} for one of its bonds. */
abstract class ImportFixture extends ServiceTest {
    static final String TERMS = "id,issuer,currency,coupon,maturity,amount,as_of\n";

    @Autowired
    Imports imports;

    @Autowired
    Facts facts;

    @Autowired
    Bonds bonds;

    Actor analyst;
    String issuer;

    @BeforeEach
    void anAnalystAndAnIssuer() {
        analyst = account(Role.ANALYST);
        issuer = unique("ISS");
    }

    Upload file(String name, String text) {
        return Upload.of(issuer + "-" + name, text.replace("#", issuer).getBytes(UTF_8));
    }

    /** Bonds A and B of 500 million, as of the end of January 2019. */
    Upload twoBonds() {
        return file("bonds.csv", TERMS + """
                #A,#,NOK,4,2030-06-15,500000000,2019-01-31
                #B,#,NOK,5,2035-06-15,500000000,2019-01-31
                """);
    }

    Import load(Upload... files) {
        return imports.load(analyst, List.of(files));
    }

    Import draft(Upload... files) {
        return finished(imports.send(analyst, List.of(files), Choices.NONE));
    }

    Import record(Import draft) {
        return finished(imports.record(analyst, draft.id(), draft.revision(), false, ""));
    }

    Import finished(Import working) {
        assertThat(jobs.await(working.job().id()).problems()).isEmpty();
        return imports.get(analyst, working.id());
    }

    /** The market in this test's own files, among those given. */
    Market market(List<Input> standing) {
        List<Input> own = standing.stream()
                .filter(file -> jdbc.sql("""
                                select exists (select from import_file f join import i on i.id = f.import_id
                                               where clean = ? and sent_by = ?)""")
                        .params(file.hash(), analyst.name())
                        .query(Boolean.class)
                        .single())
                .toList();
        return facts.market(own, PriceWindow.ALL);
    }

    Dossier bond(String letter) {
        return market(facts.current()).dossier(issuer + letter);
    }

    /** A topic's cases, each as "A before>after". */
    List<String> cases(Import reviewed, Topic topic) {
        return reviewed.contributing().stream()
                .flatMap(file -> file.review().findings().stream())
                .filter(finding -> finding.topic() == topic)
                .flatMap(finding -> finding.examples().stream())
                .map(found -> found.subject().replace(issuer, "") + " " + found.before() + ">" + found.after())
                .toList();
    }
}
