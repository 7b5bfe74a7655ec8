package org.cotaxi.simulation.scenario;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds the name that a user probably meant. */
final class Spelling {
    private static final int COMPARED_CHARACTERS = 200;

    private Spelling() {
    }

    /** Of equally near names, the first. */
    static String nearest(String given, Collection<String> known) {
        return known.stream().min(Comparator.comparingInt(name -> distance(given, name))).orElseThrow();
    }

    static int distance(String given, String known) {
        String word = given.substring(0, Math.min(given.length(), COMPARED_CHARACTERS)).toLowerCase(Locale.ROOT);
        return LevenshteinDistance.getDefaultInstance().apply(word, known.toLowerCase(Locale.ROOT));
    }
}
