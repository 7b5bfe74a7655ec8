package org.cotaxi.formats.source;

/** Numbers as programs write them. */
public final class Decimal {
    private static final int LONGEST = 64;

    private Decimal() {
    }

    /** The value, or NaN unless the text is a finite number; Java's own forms (1f, 0x1p3, NaN) are not. */
    public static double parse(String text) {
        if (text.isEmpty() || text.length() > LONGEST) {
            return Double.NaN;
        }
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean signFits = i == 0 || text.charAt(i - 1) == 'e' || text.charAt(i - 1) == 'E';
            if (!(c >= '0' && c <= '9' || c == '.' || c == 'e' || c == 'E' || (c == '-' || c == '+') && signFits)) {
                return Double.NaN;
            }
        }
        try {
            double value = Double.parseDouble(text);
            return Double.isFinite(value) ? value : Double.NaN;
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}
