package dev.gavel.engine.rulebook;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.drools.io.ByteArrayResource;
import org.kie.dmn.api.core.DMNMessage;
import org.kie.dmn.api.core.DMNRuntime;
import org.kie.dmn.core.compiler.RuntimeModeOption;
import org.kie.dmn.core.compiler.RuntimeTypeCheckOption;
import org.kie.dmn.core.impl.DMNRuntimeImpl;
import org.kie.dmn.core.internal.utils.DMNRuntimeBuilder;

/** Compiles one DMN file, with every setting that makes Drools refuse rather than guess. */
final class DmnCompiler {
    /** A second line of defence behind the guard: a model cannot load any class. */
    private static final ClassLoader NO_CLASSES = new ClassLoader(null) {
        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            throw new ClassNotFoundException("A rule cannot use Java: " + name);
        }
    };

    private DmnCompiler() {}

    static DMNRuntime compile(String file, String xml) {
        Guard.inspect(file, xml);
        DMNRuntime runtime;
        try {
            ByteArrayResource resource = new ByteArrayResource(xml.getBytes(StandardCharsets.UTF_8), "UTF-8");
            runtime = DMNRuntimeBuilder.fromDefaults()
                    .setRootClassLoader(NO_CLASSES)
                    .setOption(new RuntimeTypeCheckOption(true))
                    .buildConfiguration()
                    .fromResources(List.of(resource))
                    .getOrElseThrow(IllegalArgumentException::new);
        } catch (RuntimeException unreadable) {
            throw new RuleError(file + " is not a DMN model that Drools can read");
        }
        ((DMNRuntimeImpl) runtime).setOption(new RuntimeModeOption(RuntimeModeOption.MODE.STRICT));
        List<String> errors = runtime.getModels().get(0).getMessages(DMNMessage.Severity.ERROR).stream()
                .map(message -> file + ": " + message.getText())
                .toList();
        if (!errors.isEmpty()) {
            throw new RuleError(errors);
        }
        return runtime;
    }
}
