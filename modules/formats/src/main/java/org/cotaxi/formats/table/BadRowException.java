package org.cotaxi.formats.table;

import java.nio.file.Path;
import org.cotaxi.network.BadInputException;

/** A fault of one row, after which the table can be read on. */
public final class BadRowException extends BadInputException {
    private static final long serialVersionUID = 1L;

    private final String kind;

    BadRowException(Path file, long line, String kind, String cause) {
        super(file + ":" + line + ": " + cause);
        this.kind = kind;
    }

    /** The cause without the row's own values, so that like faults can be counted. */
    public String kind() {
        return kind;
    }
}
