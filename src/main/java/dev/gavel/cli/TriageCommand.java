package dev.gavel.cli;

import dev.gavel.engine.recalculation.Triage;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import tools.jackson.databind.json.JsonMapper;

@Command(name = "triage", description = "Apply the recalculation policy to an error, and print the answer as JSON.")
final class TriageCommand implements Runnable {
    @Option(
            names = "--family",
            required = true,
            paramLabel = "bond|options",
            description = "Commodity and derived indices count as options.")
    private Triage.Family family;

    @Option(
            names = "--kind",
            required = true,
            paramLabel = "KIND",
            description = "Such as price, calculation or methodology.")
    private String kind;

    @Option(
            names = "--occurred",
            required = true,
            paramLabel = "DATE",
            description = "For an error of methodology, the action's effective date.")
    private LocalDate occurred;

    @Option(names = "--discovered", required = true, paramLabel = "DATE", description = "When it came to light.")
    private LocalDate discovered;

    @Option(
            names = "--detail",
            paramLabel = "DETAIL",
            description = "outside_objective, differs_from_announcement or before_next_open.")
    private String detail = "";

    @Mixin
    private RulesOption rules;

    @Spec
    private CommandSpec spec;

    @Override
    public void run() {
        Triage triage =
                Triage.of(rules.rulebook(), List.of(), new Triage.Incident(family, kind, occurred, discovered, detail));
        Map<String, Object> answer = new LinkedHashMap<>();
        answer.put("authority", triage.authority());
        answer.put("treatment", triage.treatment());
        answer.put("clause", triage.clause());
        answer.put("explanation", triage.explanation());
        answer.put("trading_days", triage.tradingDays());
        answer.put("deadline", triage.deadline().toString());
        spec.commandLine().getOut().println(JsonMapper.shared().writeValueAsString(answer));
    }
}
