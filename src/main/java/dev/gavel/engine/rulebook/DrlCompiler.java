package dev.gavel.engine.rulebook;

import dev.gavel.engine.Sha256;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.drools.compiler.compiler.io.memory.MemoryFileSystem;
import org.drools.compiler.kie.builder.impl.InternalKieModule;
import org.drools.compiler.kie.builder.impl.KieBuilderImpl;
import org.drools.compiler.kie.builder.impl.MemoryKieModule;
import org.drools.model.codegen.ExecutableModelProject;
import org.drools.modelcompiler.CanonicalKieModule;
import org.kie.api.KieBase;
import org.kie.api.KieServices;
import org.kie.api.builder.KieBuilder;
import org.kie.api.builder.KieFileSystem;
import org.kie.api.builder.KieModule;
import org.kie.api.builder.Message;
import org.kie.api.builder.ReleaseId;
import org.kie.api.builder.model.KieModuleModel;

/**
 * Compiles one DRL file. DRL is Java, so only a file that an administrator or the user supplied gets here. Compiling takes
 * seconds, so the build compiles the built-in files beforehand, and keeps each under the hash of its text.
 */
public final class DrlCompiler {
    private static final String PRECOMPILED = "compiled-rules/";
    // From the jar, a pool thread's own class loader cannot see the fact types.
    private static final ClassLoader APPLICATION = DrlCompiler.class.getClassLoader();

    private DrlCompiler() {}

    /** The build's step. Its argument is the folder of classes. */
    public static void main(String[] args) throws IOException {
        Path folder = Files.createDirectories(Path.of(args[0], PRECOMPILED));
        for (Map.Entry<String, String> file : Rulebook.builtIn().files().entrySet()) {
            if (file.getKey().endsWith(".drl")) {
                Files.write(
                        folder.resolve(nameOf(file.getValue())),
                        build(file.getKey(), file.getValue()).getBytes());
            }
        }
    }

    static KieBase compile(String file, String source) {
        KieServices drools = KieServices.get();
        try (InputStream precompiled = APPLICATION.getResourceAsStream(PRECOMPILED + nameOf(source))) {
            KieModule module = precompiled == null ? build(file, source) : restore(source, precompiled);
            return drools.newKieContainer(module.getReleaseId(), APPLICATION).getKieBase();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static InternalKieModule build(String file, String source) {
        KieServices drools = KieServices.get();
        KieFileSystem files = drools.newKieFileSystem()
                .generateAndWritePomXML(releaseOf(source))
                .write("src/main/resources/rules/rules.drl", source.getBytes(StandardCharsets.UTF_8));
        KieBuilder builder = drools.newKieBuilder(files, APPLICATION).buildAll(ExecutableModelProject.class);
        List<String> errors = builder.getResults().getMessages(Message.Level.ERROR).stream()
                .map(message ->
                        file + (message.getLine() > 0 ? ", line " + message.getLine() : "") + ": " + message.getText())
                .toList();
        if (!errors.isEmpty()) {
            throw new RuleError(errors);
        }
        return (InternalKieModule) builder.getKieModule();
    }

    private static KieModule restore(String source, InputStream jar) {
        KieModuleModel model = KieServices.get().newKieModuleModel();
        KieBuilderImpl.setDefaultsforEmptyKieModule(model);
        KieModule module = new CanonicalKieModule(
                new MemoryKieModule(releaseOf(source), model, MemoryFileSystem.readFromJar(jar)));
        KieServices.get().getRepository().addKieModule(module);
        return module;
    }

    private static ReleaseId releaseOf(String source) {
        return KieServices.get().newReleaseId("dev.gavel", nameOf(source), "1");
    }

    private static String nameOf(String source) {
        return Sha256.of(source.getBytes(StandardCharsets.UTF_8));
    }
}
