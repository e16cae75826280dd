package org.binroute.roads.osm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConditionTest {
    /** The usual truck is out from 06:00 to 18:00. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "(Sa,Su)# Mon Fri# NEVER",
                "(Sa,Su)# Fri Sat# SOMETIMES",
                "(Sa,Su)# Saturday# ALWAYS",
                "(Sa,Su)# first second# NEVER",
                "(Fr-Mo)# Sun Mon# ALWAYS",
                "(Su 22:00-07:00)# Mon# SOMETIMES",
                "(00:00-24:00)# Mon# ALWAYS",
                "(18:00-06:00)# Mon# NEVER",
                "(05:00-12:00,12:00-19:00)# Mon# ALWAYS",
                "(Mo-Fr 19:00-22:00, Sa 05:00-22:00)# Mon# NEVER",
                "(Mo-Su 05:00-22:00; We off)# Wed# NEVER",
                "(Nov-Apr)# Mon# SOMETIMES",
                "(delivery AND 07:00-11:00)# Mon# SOMETIMES",
                "(weight<=18 AND height>3)# Mon# ALWAYS",
                "wet# Mon# NEVER"
            })
    void holdsAccordingToTheWorkingDays(String text, String days, Condition expected) {
        assertThat(Condition.of(text, RoadVehicle.USUAL.workingOn(List.of(days.split(" ")))))
                .isEqualTo(expected);
    }
}
