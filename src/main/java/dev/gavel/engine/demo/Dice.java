package dev.gavel.engine.demo;

import java.util.List;
import java.util.Random;

/** Chance that repeats: {@link Random} gives the same numbers for a seed on every JVM. */
final class Dice {
    private final Random random;

    Dice(long seed) {
        random = new Random(seed);
    }

    /** Both ends included. */
    int between(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }

    /** Between two bounds, with small values commoner, as with issue sizes and terms. */
    double skewed(double least, double most) {
        return least * StrictMath.pow(most / least, random.nextDouble());
    }

    double normal(double deviation) {
        return random.nextGaussian() * deviation;
    }

    boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
