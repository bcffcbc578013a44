package dev.gavel.governance;

import dev.gavel.governance.platform.Home;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.ConfigurableApplicationContext;

/** The console and the API. */
@SpringBootApplication(proxyBeanMethods = false)
public class GavelService {
    /** Starts the service. Settings, as {@code --name=value}, outrank the environment and the home's own file. */
    public static ConfigurableApplicationContext start(Home home, List<String> settings) {
        SpringApplication application = new SpringApplication(GavelService.class);
        // Not Spring's usual places: an application.yaml in the working directory is some other program's.
        application.setDefaultProperties(Map.of(
                "spring.config.location",
                "classpath:/application.yaml,optional:"
                        + home.settings().toUri().toString().replace(",", "%2C").replace(";", "%3B")));
        return application.run(Stream.concat(settings.stream(), Stream.of("--gavel.home=" + home.folder()))
                .toArray(String[]::new));
    }
}
