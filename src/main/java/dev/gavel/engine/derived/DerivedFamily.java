package dev.gavel.engine.derived;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.levels.Calculation;
import dev.gavel.engine.levels.Closes;
import dev.gavel.engine.levels.Collateral;
import dev.gavel.engine.levels.IndexFamily;
import dev.gavel.engine.levels.LevelRequest;
import dev.gavel.engine.market.Series;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.engine.rulebook.YamlFields;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Indices built on any other index, or on any imported series (Commodity Index Mathematics, from Leveraged Indices on). */
public final class DerivedFamily implements IndexFamily {
    public static final String METHODOLOGY = "derived";

    private record Definition(Recipe recipe, @Nullable Collateral collateral) {}

    private final IndexFamily anyIndex;

    /** {@code anyIndex} calculates an underlying whose levels are not supplied. */
    public DerivedFamily(IndexFamily anyIndex) {
        this.anyIndex = anyIndex;
    }

    @Override
    public Calculation calculate(LevelRequest request) {
        Definition definition = read(request.index());
        refuseCircles(request.rulebook(), request.index());
        return new DerivedIndex(new Underlyings(request, anyIndex), definition.recipe, definition.collateral)
                .run(request);
    }

    /** The index codes and series names that an index is built on directly; none for another family. */
    public static List<String> underlyings(IndexDefinition index) {
        return index.methodology().equals(METHODOLOGY)
                ? read(index).recipe.references().stream()
                        .map(Reference::name)
                        .distinct()
                        .toList()
                : List.of();
    }

    /** The index that has an underlying's levels: the one of that code or, for a child's code, its parent. */
    public static Optional<IndexDefinition> sourceOf(Rulebook rulebook, String name) {
        return rulebook.findIndex(name)
                .or(() -> rulebook.findIndex(parentOf(name)).filter(IndexDefinition::isBondIndex));
    }

    /** What the name is a child of, if it is a child's code. */
    public static String parentOf(String name) {
        return name.substring(0, Math.max(0, name.lastIndexOf('.')));
    }

    /** The last day, up to the request's, by which every underlying has had a level, and every currency a rate. */
    public static Optional<LocalDate> lastPriced(LevelRequest request) {
        Recipe recipe = read(request.index()).recipe;
        Stream<String> currencies = recipe instanceof Conversion conversion
                ? Stream.of(conversion.localCurrency(request), request.index().currency())
                        .filter(code -> !code.equals("USD"))
                : Stream.empty();
        return Closes.lastOfAll(Stream.concat(
                recipe.references().stream()
                        .map(each -> Closes.last(request, Series.Kind.LEVEL, each.seriesNames()::contains)),
                currencies.map(code -> Closes.last(request, Series.Kind.FX_SPOT, code::equals))));
    }

    /** The index need not be in the rulebook yet. */
    public static void refuseCircles(Rulebook rulebook, IndexDefinition index) {
        visit(rulebook, index, new ArrayList<>(List.of(index.code())), new HashSet<>());
    }

    private static void visit(Rulebook rulebook, IndexDefinition index, List<String> path, Set<String> cleared) {
        for (String name : underlyings(index)) {
            boolean circular = path.contains(name);
            path.add(name);
            if (circular) {
                throw new BadInput("%s: the definition is circular: %s"
                        .formatted(index.file(), String.join(" is built on ", path)));
            }
            if (cleared.add(name)) {
                rulebook.findIndex(name).ifPresent(underlying -> visit(rulebook, underlying, path, cleared));
            }
            path.remove(path.size() - 1);
        }
    }

    private static Definition read(IndexDefinition index) {
        YamlFields yaml = index.fields();
        Definition definition = new Definition(Recipe.read(yaml.section("derived")), Collateral.read(yaml));
        yaml.finish();
        return definition;
    }
}
