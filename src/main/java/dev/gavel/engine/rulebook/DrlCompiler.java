package dev.gavel.engine.rulebook;

import dev.gavel.engine.Sha256;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.drools.model.codegen.ExecutableModelProject;
import org.kie.api.KieBase;
import org.kie.api.KieServices;
import org.kie.api.builder.KieBuilder;
import org.kie.api.builder.KieFileSystem;
import org.kie.api.builder.Message;
import org.kie.api.builder.ReleaseId;

/** Compiles one DRL file. DRL is Java, so only a file that an administrator or the user supplied gets here. */
final class DrlCompiler {
    private DrlCompiler() {}

    static KieBase compile(String file, String source) {
        KieServices drools = KieServices.get();
        // From the jar, a pool thread's own class loader cannot see the fact types.
        ClassLoader application = DrlCompiler.class.getClassLoader();
        ReleaseId release =
                drools.newReleaseId("dev.gavel", "rules", Sha256.of(source.getBytes(StandardCharsets.UTF_8)));
        KieFileSystem files = drools.newKieFileSystem()
                .generateAndWritePomXML(release)
                .write("src/main/resources/rules/rules.drl", source.getBytes(StandardCharsets.UTF_8));
        KieBuilder builder = drools.newKieBuilder(files, application).buildAll(ExecutableModelProject.class);
        List<String> errors = builder.getResults().getMessages(Message.Level.ERROR).stream()
                .map(message ->
                        file + (message.getLine() > 0 ? ", line " + message.getLine() : "") + ": " + message.getText())
                .toList();
        if (!errors.isEmpty()) {
            throw new RuleError(errors);
        }
        return drools.newKieContainer(release, application).getKieBase();
    }
}
