package dev.gavel.engine.replay;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.intake.CleanFile;
import dev.gavel.engine.intake.FileKind;
import dev.gavel.engine.market.Coded;
import dev.gavel.engine.market.Ruling;
import dev.gavel.engine.market.Spell;
import dev.gavel.engine.tabular.TableWriter;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/** Between a determination's inputs and the engine's types. */
public final class Inputs {
    private Inputs() {}

    static List<CleanFile> files(List<Determination.Input> inputs, Contents contents) {
        return inputs.stream()
                .map(input -> new CleanFile(kindOf(input), input.name(), () -> contents.open(input.hash())))
                .toList();
    }

    /** As members.csv, in a fixed order. */
    public static byte[] members(Collection<Spell> spells) {
        return TableWriter.csvBytes(
                List.of("index", "id", "entered", "left", "par", "awf"),
                table -> spells.stream()
                        .sorted(Comparator.comparing(Spell::index)
                                .thenComparing(Spell::id)
                                .thenComparing(Spell::entered))
                        .forEach(spell -> table.row(
                                spell.index(), spell.id(), spell.entered(), spell.left(), spell.par(), spell.awf())));
    }

    /** As overrides.csv, in the order given. */
    public static byte[] overrides(List<Ruling> rulings) {
        return TableWriter.csvBytes(
                List.of("index", "kind", "subject", "value", "from", "until", "reference"),
                table -> rulings.forEach(ruling -> table.row(
                        ruling.index(),
                        ruling.kind(),
                        ruling.subject(),
                        ruling.value(),
                        ruling.from(),
                        ruling.until(),
                        ruling.reference())));
    }

    private static FileKind kindOf(Determination.Input input) {
        return Coded.parse(FileKind.class, input.kind())
                .orElseThrow(() -> new BadInput(
                        "The input %s is of the unknown kind \"%s\"".formatted(input.name(), input.kind())));
    }
}
