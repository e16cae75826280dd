package org.binroute.importer.table;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.binroute.importer.value.Words;

/** What a column can mean, with its usual headings, likeliest first. A star stands for any other letters. */
@SuppressWarnings("ImmutableEnumChecker")
public enum Role {
    LAT("lat latitude latitud latitudine breitengrad breite breedtegraad geolat ylat *latitude 위도 緯度 纬度 широта enlem"
            + " szerokoscgeo* leveysaste breddegrad"),
    LON(
            "lon lng long longitude longitud longitudine langengrad laengengrad lange laenge lengtegraad geolon xlong *longitude"
                    + " 경도 経度 经度 經度 долгота boylam długoscgeo* pituusaste lengdegrad"),
    X("x easting rechtswert *coordx coord*x xcoord* *utmx pointx posx x좌표 x座標"),
    Y("y northing hochwert *coordy coord*y ycoord* *utmy pointy posy y좌표 y座標"),
    POSITION("geometry wkt geom thegeom shape geo geopoint* coordinates coords coordonnees* coordenadas koordinaten gps"
            + " position location point"),
    LAT_LON("latlon latlng latlong latitudelongitude"),
    LON_LAT("lonlat lnglat longlat longitudelatitude"),
    ID("id binid pointid siteid containerid stopid fid objectid ref identifiant identifier code codigo codigocontenedor"
            + " serialnumber kennung"),
    NAME("name nom nombre nome naam bezeichnung standort label address adresse direccion indirizzo adres street"
            + " strasse title location addrstreet 주소 *도로명주소 설치장소 名称 住所 地址 адрес adresa"),
    STREET("street streetname road roadname addrstreet strasse strassenname rue voie nomvoie calle carrer straat"),
    HOUSES(
            "houses housecount households dwellings homes addresses properties premises *houses *households *dwellings *ofaddresses *ofproperties haushalte hauser haeuser"
                    + " logements foyers viviendas hogares"),
    TYPE("wastetype wastetypes fraction fractions fraktion abfallart dechets typededechets flux residuo residuos"
            + " stream material wastetype* fraktion* fraction* type types typ tipo category categorie waste"),
    AMOUNT("amount demand load quantity menge quantite cantidad waste"),
    VOLUME("volume capacity size volumen capacite capacidad litres liters binvolume binsize *capacity"),
    COUNT("count bins containers numberofbins bincount anzahl"),
    FILL("fill fillrate fillingrate filllevel fillinglevel fullstand fuellstand tauxderemplissage remplissage llenado"),
    MUST_WASH("mustwash wash washing"),
    WINDOWS(
            "timewindows timewindow windows window hours openinghours openingho timewindo offnungszeit* oeffnungszeit* horaires horario orario"),
    OPEN("open opens earliest"),
    CLOSE("close closes latest"),
    TRUCKS("trucks allowedtrucks truck vehicles allowedvehicletypes vehicletypes"),
    SERVICE_TIME("servicetime servicetim serviceti service unloadtime refilltime"),
    WASH_TIME("washtime washingtime"),
    SIDE("side liftside kerbside curbside"),
    NOTE("note notes drivernote remark remarks comment comments instructions bemerkung bemerkungen hinweis remarque"
            + " commentaire observaciones"),
    DAY("day days collectionday collectiondays weekday weekdays serviceday pickupday tag wochentag abfuhrtag jour jours"
            + " jourdecollecte dia dias"),
    WEEK("week weeks weeknumber weekno collectionweek cycleweek woche semaine semana"),
    FREQUENCY(
            "frequency visits visitsperweek collectionfrequency collectionsperweek weeklyfrequency haufigkeit frequenz"
                    + " frequence frecuencia"),
    PATTERNS("patterns pattern alloweddays"),
    WASH_FREQUENCY("washfrequency washes washesperweek washfrequ"),
    WASTE_PER_DAY(
            "wasteperday amountperday dailywaste dailyamount demandperday litresperday litersperday kgperday perday"
                    + " wasteday wastelday wastekgday wasteperd"),
    FILL_PER_DAY("fillperday fillrateperday dailyfill *fillingrateperday"),
    BIN_CAPACITY("bincapacity bincapaci"),
    PRIORITY("priority prioritat priorite prioridad"),
    SKIP_COST("skipcost skippingcost"),
    ROUND("round route roundid routeid roundname routename tour tournee ruta crew"),
    ORDER("order sequence seq stop stoporder stopnumber stopno reihenfolge ordre orden"),
    LOCK("lock locks locked lockedto lockto keep pinned fixedcrew lockedcrew"),
    TOGETHER("together keeptogether sameroute lockgroup"),
    ACCEPTS("accepts accepted wastetypes"),
    REFILL_COST("refillcost");

    private final List<String> usual;

    Role(String headings) {
        // Keys are in decomposed form, which matters for Korean.
        usual = List.of(Normalizer.normalize(headings, Normalizer.Form.NFKD).split(" ", -1));
    }

    /** How well a heading fits: 0 is best, and -1 is not at all. */
    public int rank(String heading) {
        String key = String.join("", Words.ofHeading(heading));
        for (int rank = 0; rank < usual.size(); rank++) {
            String[] ends = usual.get(rank).split("\\*", -1);
            if (ends.length == 1 ? key.equals(ends[0]) : key.startsWith(ends[0]) && key.endsWith(ends[1])) {
                return rank;
            }
        }
        return -1;
    }

    public boolean locates() {
        return compareTo(LON_LAT) <= 0;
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
