package org.binroute.study.campaign;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.zip.DataFormatException;
import org.HdrHistogram.Histogram;
import org.binroute.SolverResult;
import org.binroute.Statistics;

/** A run's {@link Statistics} and {@link SolverResult#pace()}, in a form that can be stored and sent. */
public record Profile(
        double searchSeconds,
        long iterations,
        long evaluatedMoves,
        long allocatedBytes,
        long migrantsSent,
        long migrantsDropped,
        long migrantsImproved,
        List<Operator> operators,
        List<Double> infeasibleShares,
        Latencies iterationTimes,
        Latencies migrationDelays,
        List<Long> pace)
        implements Serializable {
    public Profile {
        operators = List.copyOf(operators);
        infeasibleShares = List.copyOf(infeasibleShares);
        pace = List.copyOf(pace);
    }

    static Profile of(SolverResult result) {
        Statistics statistics = result.statistics();
        return new Profile(
                statistics.searchTime().toNanos() / 1e9,
                statistics.iterations(),
                statistics.evaluatedMoves(),
                statistics.allocatedBytes(),
                statistics.migrantsSent(),
                statistics.migrantsDropped(),
                statistics.migrantsImproved(),
                statistics.operators().stream()
                        .map(each -> new Operator(each.name(), each.calls(), each.improvements(), each.gain()))
                        .toList(),
                statistics.infeasibleShares(),
                Latencies.of(statistics.iterationTimes()),
                Latencies.of(statistics.migrationDelays()),
                result.pace());
    }

    /** As {@link Statistics.Operator}. */
    public record Operator(String name, long calls, long improvements, double gain) implements Serializable {}

    /** A histogram of nanoseconds, in HdrHistogram's compressed encoding. */
    public record Latencies(String base64) implements Serializable {
        public static Latencies of(Histogram histogram) {
            ByteBuffer buffer = ByteBuffer.allocate(histogram.getNeededByteBufferCapacity());
            int length = histogram.encodeIntoCompressedByteBuffer(buffer);
            return new Latencies(Base64.getEncoder().encodeToString(Arrays.copyOf(buffer.array(), length)));
        }

        public Histogram histogram() {
            try {
                return Histogram.decodeFromCompressedByteBuffer(
                        ByteBuffer.wrap(Base64.getDecoder().decode(base64)), 0);
            } catch (DataFormatException e) {
                throw new IllegalStateException("a stored histogram is damaged", e);
            }
        }
    }
}
