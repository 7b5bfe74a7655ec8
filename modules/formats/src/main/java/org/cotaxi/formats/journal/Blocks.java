package org.cotaxi.formats.journal;

import java.io.IOException;

/** Where a journal's blocks are read from. They are as found, and may fail their checksums. */
interface Blocks extends AutoCloseable {
    /** The block with the lowest key at or above this one, or null. */
    Block from(long key) throws IOException;

    @Override
    void close();
}
