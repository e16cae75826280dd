package org.binroute.roads.osm;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.binroute.importer.value.Times;
import org.binroute.model.TimeWindow;
import org.binroute.model.roads.Hours;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** When a street is open to the usual truck, from 06:00 to 18:00, for an import on Monday 7 June 2027. */
class ConditionTest {
    private static final WorkingTime USUAL = WorkingTime.usual();
    private static final WorkingTime JUNE =
            new WorkingTime(USUAL.hours(), USUAL.weekdays(), Optional.of(LocalDate.of(2027, 6, 7)), Optional.empty());

    private static String open(String tag, WorkingTime time, boolean southern) {
        Map<String, String> tags = Map.of("highway", "residential", "hgv:conditional", tag);
        Readings.When when = new Readings(RoadVehicle.usual().working(time), southern)
                .when(tags, moment -> moment.mayUse(tags, ":forward"));
        return when.limited()
                .map(hours -> hours.and(Hours.of(List.of(time.hours()))).windows())
                .map(windows -> windows.isEmpty() ? "at no sure time" : Times.text(windows))
                .orElse(when.ever() ? "always" : "never");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "no @ (00:00-24:00)# never",
                "no @ 24/7# never",
                "no @ (18:00-06:00)# always",
                "no @ (05:00-12:00,12:00-19:00)# never",
                "no @ (9:00-17:00)# 06:00-09:00 and 17:00-18:00",
                "no @ (16:00+)# 06:00-16:00",
                "no @ (Su 22:00-07:00)# 07:00-18:00",
                "no @ (07:00-09:00; 16:00-18:00)# 06:00-07:00 and 09:00-16:00",
                "no @ Mo-Fr 07:00-09:00; Sa 05:00-22:00# 06:00-07:00 and 09:00-18:00",
                "no @ (Mo-Fr 19:00-22:00, Sa 05:00-22:00)# always",
                "no @ (Mo-Su 05:00-22:00; Mo-Fr 05:00-08:00)# 08:00-18:00",
                "no @ (Mo-Su 05:00-22:00; Mo-Fr 10:00-12:00 off)# 10:00-12:00",
                "no @ (We 06:00-14:00)# 14:00-18:00",
                "no @ We# at no sure time",
                "no @ (Fr[1] 06:00-12:00)# 12:00-18:00",
                "no @ (Sa[-1])# always",
                "no @ (07:00-17:00); delivery @ (07:00-09:00)# 06:00-09:00 and 17:00-18:00",
                "no @ (07:00-17:00), private;delivery @ (07:00-09:00)# 06:00-09:00 and 17:00-18:00",
                "no @ 07:00-17:00; delivery @ 07:00-09:00# 06:00-09:00 and 17:00-18:00",
                "delivery @ (07:00-09:00); no @ (07:00-17:00)# 06:00-07:00 and 17:00-18:00",
                "no @ (05:00-12:00); no @ (12:00-19:00)# never",
                "no @ (delivery AND 07:00-11:00)# 06:00-07:00 and 11:00-18:00",
                "no @ (weight>7.5) AND (06:00-11:00)# 11:00-18:00",
                "no @ (weight<=18 AND height>3)# never",
                "no @ (Mo-Su sunset-sunrise)# always",
                "no @ (dusk-dawn)# always",
                "no @ (sunrise-sunset)# at no sure time",
                "no @ (22:00-(sunrise+01:00))# 07:00-18:00",
                "no @ ((sunset-01:00)-(sunrise+01:00))# 07:00-17:00",
                "no @ (sunset-07:00)# 07:00-18:00",
                "no @ (weight>7.5) AND 06:00-11:00; yes @ 10:00-11:00# 10:00-18:00",
                "no @ (PH,Su)# always",
                "no @ (PH 06:00-22:00)# always",
                "no @ (PH,Mo-Fr 06:00-08:00)# 08:00-18:00",
                "no @ (Mo-Fr 07:30-08:30; PH off; SH off)# 06:00-07:30 and 08:30-18:00",
                "no @ (Mo-Fr 06:00-08:00 \"school days\")# 08:00-18:00",
                "no @ SH# 06:00-18:00",
                "no @ \"when the lights flash\"# 06:00-18:00",
                "no @ (Nov 01-easter)# 06:00-18:00",
                "no @ wet# always",
                "no @ snow# always",
                "no @ hazmat# always",
                "no# always",
                "@@ (# always",
                "no @ winter# at no sure time",
                "no @ (Nov-Apr)# at no sure time",
                "no @ (Dec 24)# at no sure time",
                "no @ (week 01-10)# at no sure time",
                "no @ (Jul-Aug 10:00-20:00)# 06:00-10:00",
                "no @ (Nov-Apr); yes @ (Oct-May)# always",
                "no @ (2026 Jan 01-2030 Dec 31)# never",
                "no @ (2027 May 1 - 2027 Sep 1)# never",
                "no @ (2027 May 01-Sep 30)# never",
                "no @ (2026 Nov 01-Sep 30)# never",
                "no @ (2027 May-2027 Sep)# never",
                "no @ (2027 May-Sep)# never",
                "no @ (2026-2028)# never",
                "no @ 2027# never",
                "no @ (2027 Jan 01+)# never",
                "no @ (2027-05-01 - 2027-09-30)# never",
                "no @ (2027 May 03 07:00-2027 Sep 30 17:00)# never",
                "no @ (2027 May 01-2027 Sep 30 Mo-Fr 08:00-16:00)# 06:00-08:00 and 16:00-18:00",
                "no @ (2027 Jun 14-18)# at no sure time",
                "no @ (2027 Jun 12-13)# always",
                "no @ (2027 Mar 01-2027 Jun 06)# always",
                "no @ (2027 Sep 01-2027 Oct 31)# always",
                "no @ (2019-03-01 - 2019-06-30)# always"
            })
    void opensAsTheTagSays(String tag, String expected) {
        assertThat(open(tag, JUNE, false)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "(Sa,Su)# MONDAY FRIDAY# always",
                "(Sa,Su)# FRIDAY SATURDAY# at no sure time",
                "(Sa,Su)# SATURDAY# never",
                "(Fr-Mo)# SUNDAY MONDAY# never",
                "(Mo-Su 05:00-22:00; We off)# WEDNESDAY# always"
            })
    void goesByTheWorkingDays(String condition, String days, String expected) {
        Set<DayOfWeek> working =
                Stream.of(days.split(" ")).map(DayOfWeek::valueOf).collect(Collectors.toSet());
        assertThat(open("no @ " + condition, JUNE.on(working), false)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "winter, 2027-06-01, 2027-08-31, false, always",
        "winter, 2027-06-01, 2027-08-31, true, never",
        "Nov-Apr, 2028-01-03, 2028-01-07, false, never",
        "2027 Sep 01-2027 Oct 31, 2027-06-01, 2027-12-31, false, at no sure time",
        "Sa, 2027-06-12, 2027-06-12, false, never"
    })
    void goesByThePlansDates(String condition, LocalDate first, LocalDate last, boolean southern, String expected) {
        WorkingTime time = new WorkingTime(USUAL.hours(), USUAL.weekdays(), Optional.of(first), Optional.of(last));
        assertThat(open("no @ (" + condition + ")", time, southern)).isEqualTo(expected);
    }

    @Test
    void aNightShiftRunsIntoTheNextDay() {
        WorkingTime night = new WorkingTime(
                new TimeWindow(22 * 60, 30 * 60), Set.of(DayOfWeek.FRIDAY), JUNE.first(), Optional.empty());
        assertThat(open("no @ (Sa 04:00-14:00)", night, false)).isEqualTo("22:00-28:00");
    }
}
