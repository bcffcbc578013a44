package dev.gavel.governance.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gavel.engine.BadInput;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.DemoStep;
import dev.gavel.governance.platform.Home;
import dev.gavel.governance.platform.Settings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.SmartLifecycle;
import org.springframework.stereotype.Component;

/** Gets the first person in: through the demo's accounts, or through a link that only the operator has seen. */
@Component
public class FirstStart implements SmartLifecycle {
    private static final Logger LOG = LoggerFactory.getLogger(FirstStart.class);
    private static final String DEMO = "demo";
    private static final String WHOLE = "whole";

    private final String setupCode = Home.randomSecret(16);
    private final Accounts accounts;
    private final Tokens tokens;
    private final Settings settings;
    private final Home home;
    private final ObjectProvider<DemoStep> steps;
    private final boolean demo;
    private volatile boolean started;

    FirstStart(
            Accounts accounts,
            Tokens tokens,
            Settings settings,
            Home home,
            ObjectProvider<DemoStep> steps,
            @Value("${gavel.demo}") boolean demo) {
        this.accounts = accounts;
        this.tokens = tokens;
        this.settings = settings;
        this.home = home;
        this.steps = steps;
        this.demo = demo;
    }

    /** What to tell the operator once the service answers at an address. */
    public String guidance(String url) {
        if (accounts.none()) {
            return "Create the first administrator at " + url + "/setup?code=" + setupCode;
        }
        return settings.get(DEMO)
                .map(state -> "Sign in as chair, analyst, author or compliance. The passwords and API tokens are in "
                        + home.demoAccounts()
                        + (state.equals(WHOLE)
                                ? ""
                                : "\nThe demo was not made whole. Start it again in an empty home."))
                .orElse("Sign in with your account.");
    }

    public boolean isDemo() {
        return settings.get(DEMO).isPresent();
    }

    public boolean isSetupCode(String code) {
        return MessageDigest.isEqual(code.getBytes(UTF_8), setupCode.getBytes(UTF_8));
    }

    /** Before the web server and the scheduler, so that nobody sees half a demo. */
    @Override
    public int getPhase() {
        return 0;
    }

    @Override
    public void start() {
        started = true;
        if (demo && !isDemo()) {
            if (!accounts.none()) {
                throw new BadInput(
                        "This installation is in use, and --demo fills only an empty one. Choose another --home.");
            }
            LOG.info("Making the demo");
            settings.set(DEMO, "begun");
            createDemoAccounts();
            if (steps.orderedStream().filter(step -> !run(step)).toList().isEmpty()) {
                settings.set(DEMO, WHOLE);
            }
        }
    }

    @Override
    public void stop() {
        started = false;
    }

    @Override
    public boolean isRunning() {
        return started;
    }

    private static boolean run(DemoStep step) {
        try {
            step.run();
            return true;
        } catch (RuntimeException e) {
            LOG.error("A part of the demo failed: {}", step.getClass().getSimpleName(), e);
            return false;
        }
    }

    private void createDemoAccounts() {
        List<Actor> people = new ArrayList<>(List.of(DemoStep.ANALYST, DemoStep.AUTHOR, DemoStep.CHAIR));
        people.addAll(DemoStep.MEMBERS);
        people.addAll(List.of(DemoStep.COMPLIANCE, DemoStep.ADMINISTRATOR));
        StringBuilder csv = new StringBuilder("user,role,password,token\n");
        for (Actor person : people) {
            String name = person.name();
            String password = Home.randomSecret(10);
            String title = name.substring(0, 1).toUpperCase(Locale.ROOT)
                    + name.substring(1).replaceFirst("\\d", " $0");
            accounts.create(Actor.SYSTEM, name, new Profile(title, null, person.roles(), true), password);
            String role = Collections.max(person.roles()).name().toLowerCase(Locale.ROOT);
            csv.append(String.join(
                            ",",
                            name,
                            role,
                            password,
                            tokens.issue(person, "Demo", null).secret()))
                    .append('\n');
        }
        try {
            Home.writeSecret(home.demoAccounts(), csv.toString());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
