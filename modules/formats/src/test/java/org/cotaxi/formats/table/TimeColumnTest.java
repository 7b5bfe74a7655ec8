package org.cotaxi.formats.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.cotaxi.formats.WithFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeColumnTest extends WithFiles {
    private List<Integer> ticks(DateOrder order, String... cells) {
        List<Integer> ticks = new ArrayList<>();
        try (Table table = Table.open(file("t.csv", "time;n", String.join(";1\n", cells) + ";1"), "time", "n")) {
            TimeColumn time = new TimeColumn(table.column("time"), order);
            while (table.next()) {
                ticks.add(time.ticks(() -> time.earliestDay(0).orElseThrow()));
            }
        }
        return ticks;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {"90.5|905", "90,5|905", "8:05|291000", "25:10|906000", "00:00:01.26|13",
        "12:00 AM|0", "12:30 pm|450000", "1:00:01 p.m.|468010", "8am|288000", "2024-01-31T08:05:00|291000",
        "2024/01/31 8:05|291000", "31.01.2024 08:05|291000", "01.02.2024 08:05|291000", "31/01/2024 08:05|291000",
        "1/31/2024 8:05:00 PM|723000", "31 Jan 2024 08:05|291000", "January 31, 2024, 8:05 AM|291000",
        "2024 Jan 31 08:05:00 AM|291000", "2024-01-31 08:05:00+01:00|291000", "2024-01-31T08:05:00.000Z|291000"})
    void readsEverySpelling(String cell, int expected) {
        assertThat(ticks(DateOrder.DETECT, cell)).containsExactly(expected);
    }

    @Test
    void theEarliestDateIsDayZeroWhereverItStands() {
        assertThat(ticks(DateOrder.DETECT, "2024-03-01 01:10", "2024-02-29 23:00")).containsExactly(906_000, 828_000);
    }

    @Test
    void offsetsKeepTimeEvenWhenTheClocksGoBack() {
        assertThat(ticks(DateOrder.DETECT, "2024-10-27T02:10+01:00", "2024-10-27T02:50+02:00"))
                .containsExactly(114_000, 102_000);
    }

    @Test
    void neverGuessesTheOrderOfDayAndMonth() {
        assertRefused(() -> ticks(DateOrder.DETECT, "01/02/2024 00:00", "01/03/2024 00:00"), "t.csv:2", "ambiguous");
        assertRefused(() -> ticks(DateOrder.DETECT, "13/02/2024 00:00", "02/14/2024 00:00"), "ambiguous");
        assertThat(ticks(DateOrder.MONTH_FIRST, "01/02/2024 00:00", "01/03/2024 00:00")).containsExactly(0, 864_000);
        assertThat(ticks(DateOrder.DETECT, "12/02/2024 00:00", "13/02/2024 00:00")).containsExactly(0, 864_000);
    }

    @ParameterizedTest
    @CsvSource({"8:61,not a time", "13:00 PM,not a time", "2024-02-30 08:00,not a time", "1/2/24 8:00,not a time",
        "-5,negative", "1706688300,Unix", "45322.336806,count of days", "0.336806,count of days"})
    void refusesWhatItCouldMisread(String cell, String cause) {
        assertRefused(() -> ticks(DateOrder.DETECT, cell), "t.csv:2", cause);
    }
}
