package org.cotaxi.formats.table;

/** How to read a date such as 03/05/2016. */
public enum DateOrder {
    /** As the column's other dates show; an error if they do not. */
    DETECT,
    DAY_FIRST,
    MONTH_FIRST
}
