package org.binroute.report.page;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.binroute.Improvement;
import org.binroute.check.Costs;
import org.binroute.model.AsOf;
import org.binroute.model.Place;
import org.binroute.model.Problem;
import org.binroute.report.content.Cartography;
import org.binroute.report.content.Day;
import org.binroute.report.content.Report;
import org.binroute.report.content.Slip;
import org.binroute.report.content.Wording;
import org.binroute.report.measure.Breach;
import org.binroute.report.measure.Comparison;
import org.binroute.report.measure.DurationSpread;
import org.binroute.report.measure.Move;
import org.binroute.report.measure.Overlap;
import org.binroute.report.measure.Round;
import org.binroute.report.measure.Space;
import org.binroute.report.measure.Units;
import org.binroute.report.text.Json;
import org.jspecify.annotations.Nullable;

/** The JSON that the page draws; {@code script/core/plan.js} reads it. Places and types are referred to by index. */
public final class PageData {
    private static final String FORMAT = "binroute-report/1";

    private final Report report;
    private final Problem problem;
    private final Json json;
    private final PageExtras extras;
    private final PlaceData places;

    private PageData(Report report, PageExtras extras, Json json) {
        this.report = report;
        this.extras = extras;
        this.json = json;
        problem = report.problem();
        places = new PlaceData(report, json);
    }

    public static void write(Report report, PageExtras extras, OutputStream out) throws IOException {
        try (Json json = new Json(out)) {
            new PageData(report, extras, json).write(null);
        }
    }

    /**
     * For a page that holds the data of an earlier report, and must redraw at once. It leaves out the streets, navigation
     * and evenness, and the places if they are as before. A route whose stops are those of an earlier one has that one's
     * index as {@code same} instead of them.
     */
    public static void writeSince(Report earlier, Report report, PageExtras extras, OutputStream out)
            throws IOException {
        try (Json json = new Json(out)) {
            new PageData(report, extras, json).write(earlier);
        }
    }

    private void write(@Nullable Report earlier) throws IOException {
        json.startObject();
        json.text("format", FORMAT);
        writeRules();
        json.texts("notices", notices());
        json.count("trucks", Round.trucksOf(problem, report.verdict()));
        writeCosts(report.verdict().costs());
        json.number("crewKept", report.verdict().crewKeptShare().orElse(Double.NaN));
        writeBreaches("faults", false);
        writeBreaches("broken", true);
        writeConvergence();
        writeDays(earlier == null);
        Comparison today = report.today();
        if (today != null) {
            writeToday(today);
        }
        if (report.isUnderWay()) {
            writeSlips();
        }
        TileServer tiles = extras.tiles();
        if (tiles != null && report.space() == Space.GLOBE) {
            tiles.write(json);
        }
        places.write(earlier);
        new RouteData(report, json, places).write(earlier);
        if (earlier == null) {
            writeStreets();
        }
        json.endObject();
    }

    private void writeRules() throws IOException {
        json.text("name", problem.name().isBlank() ? "Plan" : problem.name());
        json.text("space", report.space().name().toLowerCase(Locale.ROOT));
        json.text("roadCredit", report.cartography().credit());
        Units units = report.units();
        json.text("distanceUnit", units.distance());
        json.text("amountUnit", units.amount());
        json.text("weightUnit", units.weight());
        json.text("waterUnit", units.water());
        if (report.time().isClock()) {
            json.count("secondsPerUnit", report.time().secondsPerUnit());
        }
        AsOf asOf = report.plan().asOf().orElse(null);
        if (asOf != null) {
            json.number("asOf", asOf.time());
            json.text("asOfDay", asOf.day());
        }
        json.texts("wasteTypes", problem.wasteTypes());
        json.flag("weighing", report.tracksWeight());
        json.flag("washing", report.tracksWater());
        if (report.tracksWater()) {
            json.count("maxUnwashed", problem.washing().orElseThrow().maxUnwashed());
        }
    }

    private List<String> notices() {
        List<String> notices = new ArrayList<>(extras.notices());
        List<Place> all = Space.placesOf(problem);
        int hidden = 0;
        for (Place place : all) {
            hidden += report.space().locate(place) == null ? 1 : 0;
        }
        if (report.space() == Space.NONE) {
            notices.add("There is no map, because the problem's places have no coordinates.");
        } else if (hidden > 0) {
            notices.add("The map leaves out places without coordinates: " + hidden + " of " + all.size() + ".");
        }
        if (report.cartography().warning().isPresent()) {
            notices.add("The road map could not be read, so routes are drawn as straight lines, without turns.");
        }
        return notices;
    }

    private void writeCosts(Costs costs) throws IOException {
        json.number("cost", costs.running());
        json.startObject("costParts");
        json.number("Driving", costs.distance());
        json.number("Time", costs.time());
        json.number("Trucks", costs.fixed());
        json.number("Refills", costs.refills());
        json.number("Compactions", costs.compactions());
        json.number("Overtime", costs.overtime());
        json.number("Skipped points", costs.skips());
        json.number("Longest routes", costs.longestRoutes());
        json.endObject();
        json.startObject("costsApart");
        json.number("Crew changes", costs.crewChanges());
        json.number("Ownership", costs.ownership());
        json.endObject();
    }

    private void writeBreaches(String name, boolean past) throws IOException {
        json.startArray(name);
        for (Breach breach :
                report.breaches().stream().filter(each -> each.past() == past).toList()) {
            json.startObject();
            json.text("rule", breach.fault().rule().label());
            json.count("route", breach.fault().route());
            json.text("truck", breach.truck());
            json.text("text", breach.text());
            String place = breach.fault().place();
            if (place != null && problem.place(place).isPresent()) {
                json.count("place", places.indexOf(place));
            }
            json.endObject();
        }
        json.endArray();
    }

    private void writeConvergence() throws IOException {
        json.startArray("convergence");
        for (Improvement step : extras.convergence()) {
            json.startObject();
            json.number("seconds", step.elapsed().toMillis() / 1000.0);
            json.number("cost", step.cost());
            json.count("unserved", step.unserved());
            json.endObject();
        }
        json.endArray();
    }

    private void writeDays(boolean withEvenness) throws IOException {
        json.flag("weekly", report.isWeekly());
        json.startArray("days");
        for (Day day : report.days()) {
            json.startObject();
            json.text("name", day.name());
            json.number("cost", day.cost(problem));
            if (withEvenness && day.itineraries().size() > 1) {
                writeEvenness(DurationSpread.ofDay(day.traces()), Overlap.ofDay(report.space(), day.traces()));
            }
            json.endObject();
        }
        json.endArray();
        if (withEvenness && report.isWeekly() && report.verdict().routes().size() > 1) {
            writeEvenness(DurationSpread.of(report.verdict()), Overlap.of(problem, report.verdict()));
        }
    }

    private void writeEvenness(DurationSpread durations, Overlap overlap) throws IOException {
        json.startObject("evenness");
        json.number("shortest", durations.shortest());
        json.number("longest", durations.longest());
        json.number("spread", durations.spread());
        if (overlap.visits() > 0) {
            json.number("overlap", overlap.share());
        }
        json.endObject();
    }

    private void writeToday(Comparison today) throws IOException {
        json.startObject("today");
        json.text("summary", today.summary() + ".");
        json.text("whyNoSaving", today.whyNoSaving().orElse(null));
        json.texts("brokenRules", today.brokenRules());
        json.texts("faults", today.faults().stream().map(Breach::toString).toList());
        writeFigures("figures", today.figures());
        writeFigures("yearly", today.yearly());
        json.startArray("moves");
        for (Move move : today.moves()) {
            json.startObject();
            json.count("place", places.indexOf(move.point().id()));
            json.text("change", move.kind().label());
            json.text("from", Wording.rounds(problem, move.today()));
            json.text("to", Wording.rounds(problem, move.planned()));
            json.endObject();
        }
        json.endArray();
        json.endObject();
    }

    private void writeFigures(String name, List<Comparison.Figure> figures) throws IOException {
        json.startArray(name);
        for (Comparison.Figure figure : figures) {
            json.startObject();
            json.text("name", figure.name());
            json.number("today", figure.today());
            json.number("planned", figure.planned());
            json.count("decimals", figure.decimals());
            json.endObject();
        }
        json.endArray();
    }

    private void writeSlips() throws IOException {
        json.text("slipsTitle", report.slipsTitle());
        json.startArray("slips");
        for (Slip slip : report.slips()) {
            json.startObject();
            json.text("title", slip.title());
            json.texts("lines", slip.text());
            json.endObject();
        }
        json.endArray();
    }

    private void writeStreets() throws IOException {
        json.startArray("streets");
        for (Cartography.Street street : report.cartography().streetsNear(report.itineraries())) {
            json.startObject();
            json.text("name", street.name());
            json.flag("main", street.mainRoad());
            json.line("line", street.line());
            json.endObject();
        }
        json.endArray();
    }
}
