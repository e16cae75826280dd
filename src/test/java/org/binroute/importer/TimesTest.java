package org.binroute.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.DayOfWeek;
import java.util.EnumSet;
import java.util.Set;
import org.binroute.importer.value.BadValue;
import org.binroute.importer.value.OpeningHours;
import org.binroute.importer.value.Times;
import org.binroute.model.TimeWindow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimesTest {
    @ParameterizedTest
    @CsvSource({"06:30, 390", "6h30, 390", "8h, 480", "26:00, 1560", "1:15 PM, 795", "12am, 0", "06:00:30, 360.5"})
    void readsTimesOfDay(String text, double minutes) {
        assertThat(Times.clock(text)).isEqualTo(minutes);
    }

    @ParameterizedTest
    @CsvSource({"90s, 1.5", "20 min, 20", "7h30, 450", "7:30, 450", "1h30m, 90", "'1,5h', 90", "0, 0"})
    void readsLengths(String text, double minutes) {
        assertThat(Times.length(text)).isEqualTo(minutes);
    }

    @Test
    void sortsAndJoinsWindows() {
        assertThat(Times.daily("14:00 to 16:00, 6:00–9:00 / 8:00-10:00"))
                .containsExactly(new TimeWindow(360, 600), new TimeWindow(840, 960));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "Mo-Sa 08:00-18:00# 08:00-18:00# true",
                "24/7# 00:00-24:00# true",
                "Mo-Fr 08:00-12:00,13:00-17:00; Sa 09:00-12:00; PH off# 08:00-12:00 and 13:00-17:00# true",
                "Mo-Sa 07:00-20:00; Mo-Sa 13:00-15:00 off# 07:00-13:00 and 15:00-20:00# true",
                "Mon-Fri 8am-5pm# 08:00-17:00# true",
                "Mo-Fr 22:00-02:00# 00:00-02:00 and 22:00-26:00# false",
                "Mo-Fr 22:00-07:00# 00:00-07:00 and 22:00-31:00# false",
                "Mo-Su 20:00-09:00# 00:00-09:00 and 20:00-33:00# true",
                "Su-Th 22:00-07:00# 00:00-07:00 and 22:00-31:00# false",
                "Mo-Su 06:00-02:00# 00:00-02:00 and 06:00-26:00# true",
                "Mo-Su 06:00-06:00# 00:00-30:00# true",
                "sunset-sunrise# 00:00-06:00 and 18:00-30:00# false",
                "Mo-Fr 09:00-12:00; SH Mo-Fr 06:00-18:00# 09:00-12:00# true",
                "Mo-Su 06:00-18:00; PH Mo-Fr 14:00-16:00# 06:00-18:00# true",
                "Mo-Su 06:00-18:00; SH Mo-Fr off# 06:00-18:00# true",
                "Mo-Fr,PH 07:00-15:00# 07:00-15:00# true",
                "PH,Mo-Fr 07:00-15:00# 07:00-15:00# true",
                "Mo-Fr 07:00-15:00; PH -1 day 07:00-09:00# 07:00-15:00# true",
                "Mo-Fr 07:00-15:00; Dec 24,Dec 31 08:00-10:00# 07:00-15:00# true",
                "Mo-Fr 07:00-15:00; Dec 24-Jan 02 16:00-18:00# 07:00-15:00# true",
                "Mo-Fr 07:00-15:00; easter -2 days 08:00-10:00# 07:00-15:00# true",
                "Mo-Fr 07:00-15:00; Jul-Aug 16:00-18:00# 07:00-15:00# false",
                "Apr 01-Oct 31 07:00-20:00; Nov 01-Mar 31 08:00-17:00# 08:00-17:00# false",
                "Mo-Fr 08:00-18:00; We 10:00-20:00# 10:00-18:00# false",
                "Tu-Fr 08:00-18:00# 08:00-18:00# false",
                "Sa 09:00-12:00# 09:00-12:00# false",
                "Apr-Oct 07:00-20:00; Nov-Mar 08:00-17:00# 08:00-17:00# false",
                "sunrise-sunset# 06:00-18:00# false",
                "Mo-Fr 7:00-18:00 Uhr, Sa 8:00-18:00 Uhr nur Sperrmüll.# 07:00-18:00# false"
            })
    void takesTheHoursThatWorkingDaysShare(String text, String windows, boolean exact) {
        OpeningHours hours = OpeningHours.read(text);
        Set<DayOfWeek> days = EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY);
        assertThat(Times.text(hours.on(days, false))).isEqualTo(windows);
        assertThat(hours.isExactOn(days, false)).isEqualTo(exact);
    }

    @ParameterizedTest
    @ValueSource(strings = {"off", "by appointment", "\"ring first\"", "8", "2.5", "yes"})
    void refusesWhatGivesNoHours(String text) {
        assertThatThrownBy(() -> OpeningHours.read(text)).isInstanceOf(BadValue.class);
    }
}
