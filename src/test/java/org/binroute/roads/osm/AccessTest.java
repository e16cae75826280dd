package org.binroute.roads.osm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.binroute.model.Problem;
import org.binroute.roads.OsmRoads;
import org.binroute.roads.Town;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whether a truck may drive to the end of a side street, by the tags of the street or of a node in it. */
class AccessTest {
    @TempDir
    Path folder;

    @Test
    void everyStreetOfTheSampleMapIsOpenOrShutAsListed() throws IOException {
        Path cases = Path.of("src/test/resources/cases/roads");
        Problem problem = new Town(folder)
                .read(
                        cases.resolve("tags.csv"),
                        "depots: {id: yard, at: [47.0, 8.0]}\ntrucks: {capacity: 99}",
                        new OsmRoads(cases.resolve("tags.osm")));
        List<String> rows = Files.readAllLines(cases.resolve("tags.csv"));
        for (int street = 1; street < rows.size(); street++) {
            String[] row = rows.get(street).split(",", -1);
            double least = Town.approaches(problem, row[0]).stream()
                    .mapToDouble(approach -> Town.metres(problem, "yard", approach))
                    .min()
                    .orElseThrow();
            // Streets are 758.35 m apart and 333.6 m long, with any barrier a third of the way.
            double driven = row[3].equals("open") ? 333.6 : row[4].startsWith("node:") ? 111.2 : 0;
            assertThat(least - street * 758.35).as(rows.get(street)).isCloseTo(driven, within(2.0));
        }
    }

    private boolean reachesTheEnd(String tags, String truck) {
        boolean onNode = tags.startsWith("node:");
        Town town = new Town(folder)
                .node(1, 0, 0, "")
                .node(2, 500, 0, "")
                .node(3, 500, 100, onNode ? tags.substring("node:".length()) : "")
                .node(4, 500, 400, "")
                .way(1, "", 1, 2)
                .way(2, onNode ? "" : tags, 2, 3, 4)
                .bin("end", 500, 400);
        town.from(0, 0, "trucks: {capacity: 9, " + truck + "}");
        return town.warnings.stream().noneMatch(warning -> warning.contains("from a road"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "access=permissive",
                "access=unknown",
                "access=private|motor_vehicle=yes",
                "access=agricultural;delivery",
                "vehicle=no|motor_vehicle=destination",
                "motorcar=no|hgv=designated",
                "hgv=discouraged",
                "goods=no",
                "highway=track",
                "highway=pedestrian|access=delivery",
                "highway=footway|hgv=delivery",
                "highway=pedestrian|motor_vehicle:conditional=delivery @ (Mo-Sa 06:00-11:00)",
                "hgv=no|hgv:conditional=yes @ delivery",
                "hgv:conditional=no @ (22:00-06:00)",
                "hgv:conditional=no @ (Sa,Su,PH)",
                "hgv:conditional=no @ (weight>26)",
                "hgv:conditional=no @ (weight>7.5 AND 22:00-05:00)",
                "hgv:conditional=no @ (weight>7.5); yes @ destination",
                "access:conditional=no @ snow",
                "access:conditional=no @ (2019 Mar 01-2019 Jun 30)",
                "oneway=yes|oneway:hgv=no",
                "oneway=alternating",
                "access=no|access:hgv=yes",
                "hgv=yes|access:hgv=no",
                "seasonal=no",
                "opening_hours=Su 10:00-12:00",
                "maxheight=below_default|maxheight:physical=3.8",
                "maxheight=no_sign",
                "node:barrier=height_restrictor|maxheight:physical=4",
                "node:barrier=height_restrictor|hgv=yes",
                "node:barrier=gate|opening_hours=24/7",
                "node:barrier=gate|opening_hours=by appointment",
                "maxheight=3.5",
                "maxheight=default",
                "maxheight=none",
                "maxheight=12'",
                "maxheight=11'6\"",
                "maxweight=18000 kg",
                "maxweight=20 st",
                "maxweight=7.5|maxweight:hgv=26",
                "maxweight=7.5|maxweight:delivery=none",
                "maxweight=3.5|maxweight:conditional=none @ (bus; delivery)",
                "maxweight:bus=7.5",
                "maxlength=9 m",
                "node:barrier=gate",
                "node:barrier=lift_gate|access=destination",
                "node:barrier=cattle_grid",
                "node:barrier=bollard|motor_vehicle=delivery",
                "node:barrier=gate|access=no|hgv=yes",
                "node:highway=crossing|access=no"
            })
    void isOpenToTheUsualTruck(String tags) {
        assertThat(reachesTheEnd(tags, "")).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "access=private",
                "access=customers",
                "access=yes|motor_vehicle=no",
                "vehicle=forestry",
                "motorcar=no",
                "motor_vehicle=no|motorcar=yes",
                "motor_vehicle=yes|hgv=no",
                "access=no|psv=yes",
                "hgv:forward=no",
                "access:hgv=no",
                "access:motor_vehicle:forward=private",
                "access:hgv:conditional=no @ (05:00-20:00)",
                "access:conditional=no @ (2020 Jan 01-2220 Dec 31)",
                "oneway=-1|oneway:motorcar=no",
                "oneway:motorcar=-1",
                "maxheight=below_default",
                "maxweight:motor_vehicle=7.5",
                "node:maxheight=below_default",
                "node:barrier=height_restrictor",
                "node:barrier=height_restrictor|maxheight=unknown",
                "node:barrier=gate|opening_hours=Sa 08:00-12:00",
                "hgv:conditional=no @ (Mo-Fr 05:00-20:00)",
                "motor_vehicle:conditional=no @ (weight>=7.5)",
                "access:conditional=no @ (length > 8 m)",
                "access=no|access:conditional=delivery @ (19:00-23:00)",
                "highway=pedestrian",
                "highway=pedestrian|access=yes",
                "highway=footway|access=destination",
                "highway=steps|motor_vehicle=yes",
                "highway=busway",
                "highway=construction",
                "highway=service|service=emergency_access",
                "smoothness=impassable",
                "oneway=reversible",
                "maxheight=3,4",
                "maxheight=11'5\"",
                "maxheight=11 ft",
                "maxheight=4|maxheight:physical=3.4",
                "maxheight=4;3.2",
                "maxwidth=2.4m",
                "maxwidth:physical=2.3",
                "width=2",
                "maxweight=17.9t",
                "maxweight=19 st",
                "maxweight=10,000 lbs",
                "maxweight=26|maxweight:hgv=12",
                "maxweight:backward=7.5",
                "maxweightrating:hgv=7.5",
                "maxweight:conditional=7.5 @ (05:00-22:00)",
                "maxaxleload=9.5",
                "node:barrier=gate|access=private",
                "node:barrier=gate|locked=yes",
                "node:barrier=cycle_barrier",
                "node:barrier=jersey_barrier",
                "node:barrier=lift_gate|maxheight=2.1",
                "node:maxweight=7.5"
            })
    void isShutToTheUsualTruck(String tags) {
        assertThat(reachesTheEnd(tags, "")).isFalse();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "maxheight=3# height: 2.9 m# true",
                "node:barrier=height_restrictor# height: 1.9 m# true",
                "node:barrier=gate|opening_hours=Sa# exemptions: [private]# true",
                "maxheight=3.6# height: 3.7# false",
                "maxwidth=2.2# width: 210 cm# true",
                "maxlength=10# length: 35 ft# false",
                "maxweight=7.5# weight: 7500 kg# true",
                "maxweight=20# weight: 26 t# false",
                "maxaxleload=11# axleLoad: 11.5# false",
                "maxaxleload=5# weight: 7.5# true",
                "hgv=no# weight: 3.5# true",
                "goods=no# weight: 3.5# false",
                "access=private# exemptions: [private]# true",
                "access=delivery# exemptions: [private]# false",
                "access=destination# exemptions: none# false",
                "hgv=agricultural# exemptions: agricultural# true",
                "highway=busway# exemptions: [psv]# true",
                "access=no|bus=yes# exemptions: [psv]# true",
                "node:barrier=gate|locked=yes# exemptions: [private]# true",
                "maxweight=7.5|maxweight:conditional=none @ forestry# exemptions: [forestry]# true",
                "hgv:conditional=no @ (22:00-06:00)# shift: 22:30-29:00# false"
            })
    void dependsOnTheTruck(String tags, String truck, boolean open) {
        assertThat(reachesTheEnd(tags, truck)).isEqualTo(open);
    }
}
