package org.cotaxi.network;

import java.nio.file.Path;

/** Something the user can put right. Its message is one line, and is all that the command line shows. */
public class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }

    public static BadInputException in(Path file, String cause) {
        return new BadInputException(file + ": " + cause);
    }

    public static BadInputException at(Path file, long line, String cause) {
        return new BadInputException(file + ":" + line + ": " + cause);
    }
}
