package org.binroute.report.geo;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.binroute.report.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

class GpxRoutesTest {
    @TempDir
    Path folder;

    @Test
    void hasARouteOfStopsAndATrackOfTripsForEachTruck() throws Exception {
        Document gpx = read(Sample.streets());

        assertThat(gpx.getDocumentElement().getAttribute("xmlns")).isEqualTo("http://www.topografix.com/GPX/1/1");
        assertThat(query(gpx, "count(/gpx/rte)")).isEqualTo("2");
        assertThat(query(gpx, "count(/gpx/trk/following-sibling::rte)")).isEqualTo("0");
        assertThat(query(gpx, "count(/gpx/rte[1]/rtept)")).isEqualTo("9");
        assertThat(query(gpx, "count(/gpx/trk[1]/trkseg)")).isEqualTo("2");
        assertThat(query(gpx, "/gpx/rte[1]/rtept[@lat='45' and @lon='7.1']/name"))
                .isEqualTo("1 Rue de l'Église");
        assertThat(query(gpx, "/gpx/rte[1]/rtept[2]/desc")).isEqualTo("06:20 Collect, wash, compact paper");
    }

    @Test
    void markupAndControlCharactersInANameLeaveTheFileWellFormed() throws Exception {
        Document gpx = read(Sample.named("</name>&\b]]>🗑"));

        assertThat(query(gpx, "/gpx/rte/rtept[2]/name")).isEqualTo("1 </name>& ]]>🗑");
    }

    private Document read(Sample sample) throws Exception {
        Path file = sample.writeTo(folder.resolve("routes.gpx"));
        return DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(file.toFile());
    }

    private static String query(Document gpx, String path) throws XPathExpressionException {
        return XPathFactory.newDefaultInstance().newXPath().evaluate(path, gpx);
    }
}
