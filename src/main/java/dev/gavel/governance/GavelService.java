package dev.gavel.governance;

import dev.gavel.governance.platform.Home;
import java.util.List;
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
        application.setDefaultProperties(home.settingsLocation());
        return application.run(Stream.concat(settings.stream(), Stream.of("--gavel.home=" + home.folder()))
                .toArray(String[]::new));
    }
}
