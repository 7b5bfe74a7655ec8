package org.cotaxi.network;

import java.util.Comparator;

/** The one order of ids. Every tie in a run is broken by it. */
public final class Ids {
    /** Orders text by its UTF-8 bytes. */
    public static final Comparator<String> ORDER = Ids::compare;

    private Ids() {
    }

    public static int compare(String first, String second) {
        int shared = Math.min(first.length(), second.length());
        for (int i = 0; i < shared; i++) {
            char a = first.charAt(i);
            char b = second.charAt(i);
            if (a != b) {
                return rank(a) - rank(b);
            }
        }
        return first.length() - second.length();
    }

    /** Surrogates sort below some other characters in UTF-16, but above all of them in UTF-8. */
    private static int rank(char unit) {
        return Character.isSurrogate(unit) ? unit + 0x10000 : unit;
    }
}
