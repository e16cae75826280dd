package org.binroute.report;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import org.binroute.io.text.AtomicFiles;
import org.binroute.io.text.FileKind;
import org.binroute.io.text.TextFiles;
import org.binroute.model.InputException;
import org.binroute.model.Problem;
import org.binroute.report.content.Report;
import org.binroute.report.geo.GeoJsonRoutes;
import org.binroute.report.geo.GpxRoutes;
import org.binroute.report.measure.Space;
import org.binroute.report.page.HtmlPage;
import org.binroute.report.page.PageExtras;
import org.binroute.report.sheet.CalendarSheet;
import org.binroute.report.sheet.CsvSheet;
import org.binroute.report.sheet.SlipText;
import org.binroute.report.sheet.XlsxSheets;

/** The kinds of report file. */
public enum Format {
    HTML(FileKind.PAGE, 60, 40),
    CSV(FileKind.SHEETS, 60, 40),
    CALENDAR(FileKind.CALENDAR, 60, 20),
    XLSX(FileKind.WORKBOOK, 180, 80),
    GEOJSON(FileKind.ROUTES, 50, 30),
    GPX(FileKind.GPX, 80, 30),
    SLIPS(FileKind.SLIPS, 40, 20);

    final FileKind kind;
    private final int startMillis;
    private final int microsPerPoint;

    Format(FileKind kind, int startMillis, int microsPerPoint) {
        this.kind = kind;
        this.startMillis = startMillis;
        this.microsPerPoint = microsPerPoint;
    }

    /**
     * By the end of a file's name.
     *
     * @throws InputException if no report's name ends so
     */
    public static Format of(Path file) {
        return switch (TextFiles.extension(file)) {
            case "html", "htm" -> HTML;
            case "csv" -> TextFiles.stem(file).toLowerCase(Locale.ROOT).endsWith(".calendar") ? CALENDAR : CSV;
            case "xlsx" -> XLSX;
            case "geojson" -> GEOJSON;
            case "gpx" -> GPX;
            case "txt" -> SLIPS;
            default ->
                throw new InputException(
                        file, "a report's name must end in .html, .csv, .xlsx, .geojson, .gpx or .txt");
        };
    }

    public String mediaType() {
        return switch (this) {
            case HTML -> "text/html; charset=utf-8";
            case CSV, CALENDAR -> "text/csv; charset=utf-8";
            case XLSX -> "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
            case GEOJSON -> "application/geo+json";
            case GPX -> "application/gpx+xml";
            case SLIPS -> "text/plain; charset=utf-8";
        };
    }

    /** Throws an {@link InputException} that names the file if this format cannot show the problem. */
    public void requireSuits(Problem problem, Path file) {
        Space space = Space.of(problem);
        if (this == CALENDAR && problem.days().isEmpty()) {
            throw new InputException(file, "a calendar needs days, which the problem does not have");
        }
        if (this == GPX && space != Space.GLOBE) {
            throw new InputException(file, "GPX needs lat and lon, which the problem's places do not have");
        }
        if (this == GEOJSON && space == Space.NONE) {
            throw new InputException(file, "GeoJSON needs coordinates, which the problem's places do not have");
        }
    }

    /** Throws an {@link InputException} for slips without a plan that the crews had before. */
    void requireEarlierPlan(boolean given) {
        if (this == SLIPS && !given) {
            throw new InputException("a .txt report holds the crews' slips, which need the plan that they had before");
        }
    }

    /**
     * Its {@code writeTo} may close the stream.
     *
     * @throws InputException for slips, if the report has no earlier plan
     */
    public AtomicFiles.Content content(Report report, PageExtras extras) {
        requireEarlierPlan(report.today() != null);
        return switch (this) {
            case HTML -> new HtmlPage(report, extras);
            case CSV -> new CsvSheet(report);
            case CALENDAR -> new CalendarSheet(report);
            case XLSX -> new XlsxSheets(report);
            case GEOJSON -> new GeoJsonRoutes(report);
            case GPX -> new GpxRoutes(report);
            case SLIPS -> new SlipText(report);
        };
    }

    Duration timeToWrite(int points) {
        return Duration.ofMillis(startMillis + (long) microsPerPoint * points / 1000);
    }
}
