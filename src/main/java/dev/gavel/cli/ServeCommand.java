package dev.gavel.cli;

import dev.gavel.engine.BadInput;
import dev.gavel.governance.GavelService;
import dev.gavel.governance.accounts.FirstStart;
import dev.gavel.governance.accounts.Passwords;
import dev.gavel.governance.platform.Home;
import java.io.IOException;
import java.io.PrintWriter;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.TypeMismatchException;
import org.springframework.boot.web.server.PortInUseException;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.env.Environment;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import picocli.CommandLine.Unmatched;

@Command(
        name = "serve",
        description = "Runs the console and the API.",
        footer =
                "%nAny other setting may follow as --name=value, as in --spring.datasource.url=jdbc:postgresql://db/gavel.")
final class ServeCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private HomeOption home;

    @Option(names = "--demo", description = "Fills an empty home with a fictional market and accounts to try it with.")
    private boolean demo;

    @Option(names = "--port", paramLabel = "N", description = "Default: 8080. With 0, any free port.")
    private @Nullable Integer port;

    @Option(names = "--address", paramLabel = "IP", description = "The address to listen on. Default: 127.0.0.1.")
    private @Nullable String address;

    @Option(
            names = "--reset-password",
            paramLabel = "NAME",
            description = "Gives an account a new password, and prints it.")
    private @Nullable String lockedOut;

    @Unmatched
    private List<String> others = new ArrayList<>();

    @Override
    public Integer call() throws IOException, InterruptedException {
        ConfigurableApplicationContext service = start(settings());
        CountDownLatch closed = new CountDownLatch(1);
        service.addApplicationListener(event -> {
            if (event instanceof ContextClosedEvent) {
                closed.countDown();
            }
        });
        Environment environment = service.getEnvironment();
        String host =
                environment.getRequiredProperty("server.address").replaceFirst("^(0\\.0\\.0\\.0|::)$", "localhost");
        String url = (environment.containsProperty("server.ssl.bundle")
                                || environment.containsProperty("server.ssl.key-store")
                                || environment.containsProperty("server.ssl.certificate")
                        ? "https://"
                        : "http://")
                + (host.contains(":") ? "[" + host + "]" : host) + ":" + environment.getProperty("local.server.port");
        PrintWriter out = spec.commandLine().getOut();
        if (lockedOut != null) {
            out.println("The new password of " + lockedOut + " is "
                    + service.getBean(Passwords.class).recover(lockedOut));
        }
        out.println("Gavel is running at " + url + "\n"
                + service.getBean(FirstStart.class).guidance(url));
        out.flush();
        closed.await();
        return Gavel.DONE;
    }

    private List<String> settings() {
        List<String> settings = new ArrayList<>(others);
        for (String setting : settings) {
            if (!setting.matches("(?s)--[a-z]+\\.[\\w.\\[\\]-]+=.*")) {
                throw new ParameterException(spec.commandLine(), "Unknown option: '" + setting + "'");
            }
        }
        if (port != null) {
            if (port < 0 || port > 65_535) {
                throw new BadInput("--port is " + port + ", but must be from 0 to 65535.");
            }
            settings.add("--server.port=" + port);
        }
        if (address != null) {
            settings.add("--server.address=" + address);
        }
        if (demo) {
            settings.add("--gavel.demo=true");
        }
        return settings;
    }

    private ConfigurableApplicationContext start(List<String> settings) throws IOException {
        Home created = home.home().create();
        spec.commandLine().getErr().println("Starting Gavel in " + created.folder());
        try {
            return GavelService.start(created, settings);
        } catch (RuntimeException failure) {
            throw explained(failure);
        }
    }

    /** Finds, under Spring's wrappers, a cause that the operator can put right. */
    private static RuntimeException explained(RuntimeException failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof BadInput bad) {
                return bad;
            } else if (cause instanceof PortInUseException taken) {
                return new BadInput("Port " + taken.getPort() + " is in use. Choose another with --port.");
            } else if (cause instanceof java.net.BindException) {
                return new BadInput("Cannot listen on that address and port: " + cause.getMessage() + ".");
            } else if (cause instanceof SQLException sql
                    && String.valueOf(sql.getSQLState()).matches("(08|28|3D).*")) {
                return new BadInput("Cannot connect to PostgreSQL: " + sql.getMessage());
            } else if (cause instanceof org.springframework.boot.context.properties.bind.BindException
                    || cause instanceof org.yaml.snakeyaml.error.YAMLException
                    || cause instanceof TypeMismatchException) {
                return new BadInput("A setting is wrong: " + cause.getMessage());
            }
        }
        return new IllegalStateException(
                NestedExceptionUtils.getMostSpecificCause(failure).toString(), failure);
    }
}
