package org.cotaxi.formats.source;

import java.io.FilterReader;
import java.io.IOException;
import java.nio.file.Path;
import org.cotaxi.network.BadInputException;

/** Stops a parser that reads on and on without finishing a line or a tag, before it has buffered it all. */
public final class BoundedText extends FilterReader {
    /** Parsers read ahead of the item they are in. */
    private static final int READ_AHEAD = 1 << 14;

    private final Path file;
    private final Limits limit;
    private long sinceItem;
    private long line = 1;

    public BoundedText(Path file, Limits limit) throws IOException {
        super(InputFile.text(file));
        this.file = file;
        this.limit = limit;
    }

    /** Says that the parser has finished an item, and on which line the next begins. */
    public void nextItemAt(long nextLine) {
        sinceItem = 0;
        line = nextLine;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        if (sinceItem > limit.most() + READ_AHEAD) {
            throw BadInputException.at(file, line, limit.refusal()
                    + (limit == Limits.LINE_CHARACTERS ? " (or a quote is never closed)" : ""));
        }
        int read = in.read(into, offset, Math.min(length, READ_AHEAD));
        sinceItem += Math.max(read, 0);
        return read;
    }
}
