package dev.gavel.governance.platform;

import java.io.IOException;
import java.nio.file.Path;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.flyway.autoconfigure.FlywayMigrationStrategy;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.core.type.AnnotatedTypeMetadata;

@Configuration(proxyBeanMethods = false)
class PlatformConfiguration {
    @Bean
    Home homeFolder(@Value("${gavel.home}") String folder, Environment settings) throws IOException {
        Home home = new Home(Path.of(folder)).create();
        home.requireItsOwnDatabase(!settings.containsProperty("spring.datasource.url"));
        return home;
    }

    @Bean
    FlywayMigrationStrategy migrations() {
        return Migrations::apply;
    }

    @Bean
    @Conditional(NoOtherServer.class)
    EmbeddedDatabase embeddedDatabase(Home home) throws IOException {
        return EmbeddedDatabase.start(home);
    }

    static final class NoOtherServer implements Condition {
        @Override
        public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
            return !context.getEnvironment().containsProperty("spring.datasource.url");
        }
    }
}
