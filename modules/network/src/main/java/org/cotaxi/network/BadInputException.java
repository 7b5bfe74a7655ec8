package org.cotaxi.network;

import java.nio.file.Path;
import java.util.regex.Pattern;

/** Something the user can put right. Its message is one line, and is all that the command line shows. */
public class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final Pattern LINE_BREAK = Pattern.compile("\\R");

    public BadInputException(String message) {
        super(oneLine(message));
    }

    public BadInputException(String message, Throwable cause) {
        super(oneLine(message), cause);
    }

    public static BadInputException in(Path file, String cause) {
        return new BadInputException(file + ": " + cause);
    }

    public static BadInputException at(Path file, long line, String cause) {
        return new BadInputException(file + ":" + line + ": " + cause);
    }

    /** Names and ids from a file may hold line breaks. */
    private static String oneLine(String message) {
        return message == null ? null : LINE_BREAK.matcher(message).replaceAll(" ");
    }
}
