package org.cotaxi.simulation.scenario;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;

/** Finds the name that a user probably meant. */
final class Spelling {
    private static final int COMPARED_CHARACTERS = 200;

    private Spelling() {
    }

    /** Of equally near names, the first. */
    static String nearest(String given, Collection<String> known) {
        String word = given.substring(0, Math.min(given.length(), COMPARED_CHARACTERS)).toLowerCase(Locale.ROOT);
        return known.stream().min(Comparator.comparingInt(name -> distance(word, name))).orElseThrow();
    }

    /** Levenshtein's distance. */
    static int distance(String first, String second) {
        int[] row = IntStream.rangeClosed(0, second.length()).toArray();
        for (int i = 1; i <= first.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j < row.length; j++) {
                int replaced = diagonal + (first.charAt(i - 1) == second.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
            }
        }
        return row[second.length()];
    }
}
