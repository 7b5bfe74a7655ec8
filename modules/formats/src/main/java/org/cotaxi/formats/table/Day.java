package org.cotaxi.formats.table;

import java.time.LocalDate;
import java.time.ZoneOffset;

/**
 * The date whose midnight is time 0.
 *
 * @param offset the clock to which date-times with an offset of their own are moved; null takes them as written
 */
public record Day(LocalDate date, ZoneOffset offset) {
}
