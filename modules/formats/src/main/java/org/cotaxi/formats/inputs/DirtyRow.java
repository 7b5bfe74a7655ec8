package org.cotaxi.formats.inputs;

/**
 * A trip record that cannot become a request.
 *
 * @param cause the same for all rows with the same fault, such as "zero coordinates"
 * @param detail one line with the file, the line and the faulty value
 */
public record DirtyRow(long line, String cause, String detail) {
}
