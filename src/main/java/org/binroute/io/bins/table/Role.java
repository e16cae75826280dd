package org.binroute.io.bins.table;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.binroute.io.bins.value.Words;

/** What a column can mean, with its usual headings, likeliest first. A star stands for any other letters. */
public enum Role {
    LAT("lat latitude latitud latitudine breitengrad breite breedtegraad geolat ylat *latitude"),
    LON("lon lng long longitude longitud longitudine langengrad laengengrad lange laenge lengtegraad geolon xlong"
            + " *longitude"),
    X("x easting rechtswert *coordx coord*x xcoord* *utmx pointx posx"),
    Y("y northing hochwert *coordy coord*y ycoord* *utmy pointy posy"),
    POSITION(
            "geometry wkt geom thegeom shape geo geopoint* latlon latlng latlong lonlat lnglat coordinates coords coordonnees*"
                    + " coordenadas koordinaten gps position location"),
    ID("id binid pointid siteid containerid fid objectid ref identifiant identifier code codigo codigocontenedor"
            + " serialnumber kennung"),
    NAME("name nom nombre nome naam bezeichnung standort label address adresse direccion indirizzo adres street"
            + " strasse title location"),
    TYPE("wastetype wastetypes fraction fractions fraktion abfallart dechets typededechets flux residuo residuos"
            + " stream material wastetype* fraktion* fraction* type types typ tipo category categorie waste"),
    AMOUNT("amount demand load quantity menge quantite cantidad waste"),
    VOLUME("volume capacity size volumen capacite capacidad litres liters binvolume binsize *capacity"),
    COUNT("count bins containers numberofbins bincount anzahl"),
    FILL("fill fillrate fillingrate filllevel fillinglevel fullstand fuellstand tauxderemplissage remplissage llenado"),
    MUST_WASH("mustwash wash washing"),
    WINDOWS("timewindows timewindow windows window hours openinghours"),
    OPEN("open opens earliest"),
    CLOSE("close closes latest"),
    TRUCKS("trucks allowedtrucks truck vehicles allowedvehicletypes vehicletypes"),
    SERVICE_TIME("servicetime service unloadtime refilltime"),
    WASH_TIME("washtime washingtime"),
    SIDE("side liftside kerbside curbside"),
    NOTE("note notes drivernote remark remarks comment comments instructions bemerkung bemerkungen hinweis remarque"
            + " commentaire observaciones"),
    ACCEPTS("accepts accepted wastetypes"),
    REFILL_COST("refillcost");

    private final String headings;

    Role(String headings) {
        this.headings = headings;
    }

    /** How well a heading fits: 0 is best, and -1 is not at all. */
    public int rank(String heading) {
        String key = String.join("", Words.ofHeading(heading));
        List<String> usual = List.of(headings.split(" ", -1));
        for (int rank = 0; rank < usual.size(); rank++) {
            String[] ends = usual.get(rank).split("\\*", -1);
            if (ends.length == 1 ? key.equals(ends[0]) : key.startsWith(ends[0]) && key.endsWith(ends[1])) {
                return rank;
            }
        }
        return -1;
    }

    public boolean locates() {
        return compareTo(POSITION) <= 0;
    }

    public static List<String> labels() {
        return Arrays.stream(values()).map(Role::toString).toList();
    }

    /** The name that {@code --column} takes. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
