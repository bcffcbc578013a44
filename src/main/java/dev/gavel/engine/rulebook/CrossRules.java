package dev.gavel.engine.rulebook;

import dev.gavel.engine.BadInput;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.kie.api.KieBase;
import org.kie.api.definition.rule.Rule;
import org.kie.api.event.rule.BeforeMatchFiredEvent;
import org.kie.api.event.rule.DefaultAgendaEventListener;
import org.kie.api.runtime.KieSession;

/** One DRL file: rules across bonds and across time. Compiling takes seconds, so it waits until there is a fact to judge. */
public final class CrossRules {
    private final String file;
    private final String source;
    private final Map<String, Conclusions.Rule> rules = new ConcurrentHashMap<>();
    private @Nullable KieBase compiled;

    CrossRules(String file, String source) {
        this.file = file;
        this.source = source;
    }

    /** Facts of a type that the file does not import need not be gathered. */
    public boolean asksFor(Class<?> type) {
        return source.contains(type.getCanonicalName()) || source.contains(type.getPackageName() + ".*");
    }

    /** Compiles the file now. */
    public List<Conclusions.Rule> rules() {
        return compiled().getKiePackages().stream()
                .flatMap(each -> each.getRules().stream())
                .map(this::describe)
                .toList();
    }

    /** Settings are what the rules may match besides the subjects. */
    public Conclusions judge(Collection<?> subjects, Collection<?> settings) {
        Conclusions conclusions = new Conclusions();
        if (subjects.isEmpty()) {
            return conclusions;
        }
        KieSession session = compiled().newKieSession();
        try {
            session.setGlobal("conclude", conclusions);
            session.addEventListener(new DefaultAgendaEventListener() {
                @Override
                public void beforeMatchFired(BeforeMatchFiredEvent event) {
                    conclusions.firing(describe(event.getMatch().getRule()));
                }
            });
            settings.forEach(session::insert);
            subjects.forEach(session::insert);
            session.fireAllRules();
            return conclusions;
        } catch (RuntimeException failure) {
            throw explain(failure);
        } finally {
            session.dispose();
        }
    }

    private BadInput explain(RuntimeException failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof BadInput known) {
                return known;
            }
        }
        return new RuleError(file + " failed: " + failure.getMessage());
    }

    private Conclusions.Rule describe(Rule rule) {
        return rules.computeIfAbsent(
                rule.getName(),
                name -> new Conclusions.Rule(
                        file,
                        name,
                        note(rule, "reason"),
                        note(rule, "clause"),
                        new Sentence(note(rule, "explanation"), Map.of())));
    }

    private static String note(Rule rule, String key) {
        return String.valueOf(rule.getMetaData().getOrDefault(key, "")).replaceAll("^\"|\"$", "");
    }

    private synchronized KieBase compiled() {
        if (compiled == null) {
            compiled = DrlCompiler.compile(file, source);
        }
        return compiled;
    }
}
