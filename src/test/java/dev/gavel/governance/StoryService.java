package dev.gavel.governance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.gavel.governance.accounts.Accounts;
import dev.gavel.governance.accounts.Profile;
import dev.gavel.governance.accounts.Tokens;
import dev.gavel.governance.committee.CommitteeFixture;
import dev.gavel.governance.imports.Imports;
import dev.gavel.governance.imports.Upload;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Home;
import dev.gavel.governance.platform.RecurringJob;
import dev.gavel.governance.platform.Role;
import dev.gavel.governance.platform.ServiceClock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.Lifecycle;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

/** A new installation inside this JVM, whose clock and routines a {@link ReleaseStory} directs. */
final class StoryService implements AutoCloseable {
    private final ConfigurableApplicationContext beans;

    /** The clock is moved before anything reads it, so that even the first rulebook is installed at that moment. */
    StoryService(Home home, String moment) {
        SpringApplication application = new SpringApplication(GavelService.class);
        application.addInitializers(context -> context.getBeanFactory().addBeanPostProcessor(new BeanPostProcessor() {
            @Override
            public Object postProcessAfterInitialization(Object bean, String name) {
                if (bean instanceof ServiceClock clock) {
                    clock.moveTo(instant(moment));
                }
                return bean;
            }
        }));
        beans = application.run("--gavel.home=" + home.folder(), "--server.port=0", "--gavel.jobs.recurring=false");
    }

    static String nameOf(Role role) {
        return role.name().toLowerCase(Locale.ROOT);
    }

    String url() {
        return "http://127.0.0.1:" + beans.getEnvironment().getProperty("local.server.port");
    }

    Client hire(Role role) {
        String name = nameOf(role);
        Actor actor = beans.getBean(Accounts.class)
                .create(Actor.SYSTEM, name, new Profile(name, null, Set.of(role), true), ServiceProcess.PASSWORD)
                .actor();
        return Client.of(url())
                .withToken(
                        beans.getBean(Tokens.class).issue(actor, "Story", null).secret());
    }

    /** In UTC. */
    void at(String moment) {
        beans.getBean(ServiceClock.class).moveTo(instant(moment));
    }

    void load(String file, String text) {
        beans.getBean(Imports.class)
                .load(Actor.of(nameOf(Role.ANALYST), Role.ANALYST), List.of(Upload.of(file, text.getBytes(UTF_8))));
        settle();
    }

    /** Expects a request to have succeeded, and waits for all that it set going. */
    JsonNode done(Reply reply) {
        assertThat(reply.status())
                .as(() -> reply.response().request() + " answered " + reply.text())
                .isBetween(200, 204);
        settle();
        return reply.json();
    }

    void carryOpenMotions() {
        column("select id from motion where state = 'OPEN' order by id").forEach(motion -> {
            beans.getBean(CommitteeFixture.class).carry(Long.parseLong(motion));
            settle();
        });
    }

    void runRoutine(String name) {
        beans.getBeansOfType(RecurringJob.class).values().stream()
                .filter(routine -> routine.name().equals(name))
                .findFirst()
                .orElseThrow()
                .run();
        settle();
    }

    /** From here on a job stays in the queue. */
    void stopJobs() {
        beans.getBean("jobScheduler", Lifecycle.class).stop();
    }

    @Override
    public void close() {
        beans.close();
    }

    private void settle() {
        await().atMost(ServiceProcess.PATIENCE)
                .pollDelay(Duration.ZERO)
                .until(() -> column("select kind from job where state in ('WAITING', 'RUNNING')")
                        .isEmpty());
        assertThat(column("select title || problems::text from job where state = 'FAILED'"))
                .isEmpty();
    }

    private List<String> column(String sql) {
        return beans.getBean(JdbcClient.class)
                .sql(sql)
                .query((row, n) -> row.getString(1))
                .list();
    }

    private static Instant instant(String moment) {
        return Instant.parse(moment + ":00Z");
    }
}
