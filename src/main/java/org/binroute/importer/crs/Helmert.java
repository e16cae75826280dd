package org.binroute.importer.crs;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.sis.measure.Units;
import org.apache.sis.referencing.CommonCRS;
import org.apache.sis.referencing.datum.BursaWolfParameters;
import org.apache.sis.referencing.operation.matrix.MatrixSIS;
import org.apache.sis.referencing.operation.transform.DefaultMathTransformFactory;
import org.apache.sis.referencing.operation.transform.EllipsoidToCentricTransform;
import org.apache.sis.referencing.operation.transform.MathTransforms;
import org.binroute.importer.crs.EpsgTables.Shift;
import org.locationtech.jts.geom.Coordinate;
import org.opengis.referencing.datum.Ellipsoid;
import org.opengis.referencing.operation.MathTransform;
import org.opengis.referencing.operation.TransformException;
import org.opengis.util.FactoryException;

/** A change of datum, as a move of Earth-centred coordinates. */
record Helmert(MatrixSIS matrix) {
    private static final double SECONDS_A_RADIAN = 3600 * 180 / Math.PI;
    private static final List<Integer> COORDINATE_FRAME_METHODS = List.of(9607, 9636);

    /** From metres, seconds of arc and parts per million, as in {@code TOWGS84}. Those left out are 0. */
    static Helmert of(List<Double> values) {
        BursaWolfParameters parameters = new BursaWolfParameters(null, null);
        parameters.setValues(values.stream().mapToDouble(Double::doubleValue).toArray());
        return new Helmert(MatrixSIS.castOrCopy(parameters.getPositionVectorTransformation(null)));
    }

    /** SIS would build most of these itself, but none that turns about a pivot, as Korea's and Luxembourg's do. */
    static Helmert of(Shift shift) {
        Map<Integer, Double> given = EpsgTables.parameters(shift);
        double sign = shift.reversed() ? -1 : 1;
        double turn = sign * SECONDS_A_RADIAN * (COORDINATE_FRAME_METHODS.contains(shift.method()) ? -1 : 1);
        List<Double> move = Stream.of(
                        values(given, sign, 8605, 8606, 8607),
                        values(given, turn, 8608, 8609, 8610),
                        values(given, sign * 1e6, 8611))
                .flatMap(values -> values)
                .toList();
        return of(values(given, -1, 8617, 8618, 8667).toList())
                .then(of(move))
                .then(of(values(given, 1, 8617, 8618, 8667).toList()));
    }

    private static Stream<Double> values(Map<Integer, Double> given, double factor, Integer... codes) {
        return Stream.of(codes).map(code -> factor * given.getOrDefault(code, 0.0));
    }

    Helmert then(Helmert next) {
        return new Helmert(next.matrix.multiply(matrix));
    }

    /** Moves longitudes and latitudes on an ellipsoid to WGS 84. */
    UnaryOperator<Coordinate> from(Ellipsoid ellipsoid) {
        try {
            MathTransform transform = MathTransforms.concatenate(
                    toCentred(ellipsoid),
                    MathTransforms.linear(matrix),
                    toCentred(CommonCRS.WGS84.ellipsoid()).inverse());
            return degrees -> Definitions.apply(transform, degrees.x, degrees.y);
        } catch (FactoryException | TransformException e) {
            throw new IllegalStateException(e);
        }
    }

    private static MathTransform toCentred(Ellipsoid ellipsoid) throws FactoryException {
        double metres = Units.toStandardUnit(ellipsoid.getAxisUnit());
        return MathTransforms.concatenate(
                EllipsoidToCentricTransform.createGeodeticConversion(
                        DefaultMathTransformFactory.provider(), ellipsoid, false),
                MathTransforms.scale(metres, metres, metres));
    }
}
