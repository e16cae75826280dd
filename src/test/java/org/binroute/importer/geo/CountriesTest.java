package org.binroute.importer.geo;

import static org.assertj.core.api.Assertions.assertThat;

import org.binroute.model.GeoPosition;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CountriesTest {
    @ParameterizedTest
    @CsvSource({
        "48.21, 16.37, AT",
        "55.95, -3.19, GB",
        "36.14, -5.35, GI",
        "22.30, 114.17, HK",
        "28.12, -15.43, ES",
        "45.43, 12.34, IT",
        "-16.80, -179.97, FJ",
        "10.12, 54.31, sea"
    })
    void findsTheSmallestTerritory(double lat, double lon, String code) {
        assertThat(Countries.code(new GeoPosition(lat, lon)).orElse("sea")).isEqualTo(code);
    }
}
