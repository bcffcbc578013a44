package dev.gavel.governance.studio;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.drafting.Patch;
import dev.gavel.engine.drafting.RulebookCheck;
import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.governance.audit.LogLines;
import dev.gavel.governance.authoring.Rulebooks;
import dev.gavel.governance.backup.Database;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.ContentStore;
import dev.gavel.governance.platform.Home;
import java.io.IOException;
import java.time.Clock;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import javax.sql.DataSource;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Starts a draft from files, beside a running or a stopped service. This is the only way in for DRL, which is Java: it
 * takes access to the installation itself, and no password or token will do.
 *
 * @param files gives the text of each file by its path, once it has seen the approved rules
 */
public record RuleImport(String title, String rationale, Function<Rulebook, Map<String, String>> files) {
    public Draft into(Home home) throws IOException {
        try (Database database = Database.ofInstalled(home)) {
            return into(database.source());
        }
    }

    Draft into(DataSource source) {
        TransactionTemplate transaction = new TransactionTemplate(new DataSourceTransactionManager(source));
        JdbcClient jdbc = JdbcClient.create(source);
        try (var beans = new AnnotationConfigApplicationContext()) {
            beans.registerBean(JdbcClient.class, () -> jdbc);
            beans.registerBean(TransactionTemplate.class, () -> transaction);
            beans.registerBean(Clock.class, Clock::systemUTC);
            beans.register(ContentStore.class, Rulebooks.class, DraftStore.class);
            beans.refresh();
            Rulebook base = beans.getBean(Rulebooks.class).latest();
            Rulebook rules = checked(base);
            return Objects.requireNonNull(transaction.execute(status -> {
                Draft draft = beans.getBean(DraftStore.class)
                        .insert(
                                Actor.SYSTEM.name(),
                                Typed.required("--title", title, Typed.LINE),
                                Typed.optional("--rationale", rationale, Typed.PAGE),
                                base,
                                rules);
                LogLines.append(jdbc, Clock.systemUTC(), Drafts.about(draft, Drafts.started(draft)));
                return draft;
            }));
        }
    }

    private Rulebook checked(Rulebook base) {
        Rulebook rules = Patch.adding(files.apply(base)).applyTo(base);
        if (rules.hash().equals(base.hash())) {
            throw new BadInput("The approved rules already have these files as they are");
        }
        RulebookCheck.requireNoErrors(rules);
        return rules;
    }
}
