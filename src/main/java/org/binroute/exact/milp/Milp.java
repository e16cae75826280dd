package org.binroute.exact.milp;

import static org.binroute.exact.milp.LpWriter.sum;

import java.util.function.IntFunction;
import org.binroute.exact.instance.Budget;
import org.binroute.exact.instance.CoreRules;
import org.binroute.exact.instance.Instance;
import org.binroute.exact.instance.Preprocessing;
import org.binroute.exact.milp.LpWriter.Sum;
import org.binroute.model.InputException;
import org.binroute.model.Problem;

/**
 * The multigraph MILP of Masmoudi, Baldacci, Mancini and Kuo (2024), section 3, under the checker's rules. The numbers
 * in brackets are the paper's.
 */
public final class Milp {
    /** The file grows with the square of the points, and no solver finishes at a fifth of this. */
    public static final int MAX_POINTS = 100;

    private final Instance instance;
    private final int served;
    private final Multigraph graph;
    private final LpWriter lp = new LpWriter();

    private Milp(Instance instance, int served) {
        this.instance = instance;
        this.served = served;
        graph = new Multigraph(instance);
    }

    /** Throws an {@link InputException} if the problem cannot be written. */
    public static void requireWritable(Problem problem) {
        CoreRules.require(problem);
        if (problem.points().size() > MAX_POINTS) {
            throw new InputException("an LP file holds at most " + MAX_POINTS + " points, and this problem has "
                    + problem.points().size());
        }
    }

    /** The text of an LP file whose optimum is the least cost of serving exactly so many points. */
    public static String lpFile(Problem problem, int served) {
        requireWritable(problem);
        return new Milp(Preprocessing.of(problem, Budget.unlimited()), served).write();
    }

    private String write() {
        describe();
        graph.declareIn(lp);
        for (int point = 0; point < instance.size; point++) {
            visit(point);
            for (int type = 0; type < instance.wasteTypes; type++) {
                load(point, type);
            }
            if (instance.washing) {
                wash(point);
            }
            if (instance.hasTimeLimit()) {
                keepTime(point);
            }
        }
        limitWholePlan();
        tighten();
        return lp.finish();
    }

    private void describe() {
        lp.comment("binroute-milp/1: " + instance.problem.name());
        lp.comment("The least cost of serving " + served + " of "
                + instance.problem.points().size() + " points.");
        lp.comment("x_i_j_k_a: arc a from i to j; k is 1 direct, 2 by a station, 3 by a site, 4 by both.");
        lp.comment("node 0 is " + instance.places.get(instance.depot).id());
        for (int point = 0; point < instance.size; point++) {
            lp.comment(
                    "node " + (point + 1) + " is " + instance.points.get(point).id());
        }
        for (int type = 0; type < instance.wasteTypes; type++) {
            lp.comment("type " + (type + 1) + " is "
                    + instance.problem.wasteTypes().get(type));
        }
    }

    /** (2) to (5). The rank forbids cycles, which the paper's clock does not where they take no time. */
    private void visit(int point) {
        if (served < instance.size) {
            lp.binary(at("serve", point), 0);
        }
        lp.row(at("leave", point), graph.leaving(point).plus(-1, isServed(point)), "=", 0);
        lp.row(at("arrive", point), graph.arriving(point, arc -> 1).plus(-1, isServed(point)), "=", 0);
        lp.continuous(at("rank", point), 1, instance.size);
        for (int from : graph.predecessors(point)) {
            Sum gain = sum(at("rank", point)).plus(-1, at("rank", from));
            lp.row(
                    at("order", from, point),
                    gain.plus(-instance.size, graph.driven(from, point, arc -> 1)),
                    ">=",
                    1 - instance.size);
            if (from < point) {
                Sum bothWays = graph.driven(from, point, arc -> 1).plus(1, graph.driven(point, from, arc -> 1));
                lp.row(at("pair", from, point), bothWays, "<=", 1);
            }
        }
    }

    /** (12) to (16) and (20) to (24). The peak is the load before compacting, and it is the peak that must fit. */
    private void load(int point, int type) {
        double waste = instance.points.get(point).waste(type);
        double room = Math.min(
                instance.truck.capacity(type),
                instance.points.stream().mapToDouble(each -> each.waste(type)).sum());
        double ratio = instance.truck.compactionRatio(type);
        String peak = of("peak", point, type);
        String load = of("load", point, type);
        String compact = of("compact", point, type);
        lp.continuous(peak, Math.min(waste, room), room);
        lp.continuous(load, 0, room);
        lp.binary(compact, instance.truck.compactionCost());
        lp.binary(of("compacted", point, type), 0);
        lp.row(of("pressed", point, type), sum(load).plus(-ratio, peak), ">=", 0);
        lp.row(of("loose", point, type), sum(load).plus(-1, peak).plus(room * (1 - ratio), compact), ">=", 0);
        lp.row(of("once", point, type), sum(compact).plus(1, of("compacted", point, type)), "<=", 1);
        for (int from : graph.predecessors(point)) {
            Sum carried = graph.driven(from, point, arc -> arc.unloads() ? 0 : 1);
            Sum gain = sum(peak).plus(-1, of("load", from, type));
            lp.row(of(at("carry", from), point, type), gain.plus(-room, carried), ">=", waste - room);
            Sum memory = sum(of("compacted", point, type))
                    .plus(-1, of("compacted", from, type))
                    .plus(-1, of("compact", from, type));
            lp.row(of(at("recall", from), point, type), memory.plus(-1, carried), ">=", -1);
        }
        if (instance.hasSites() && instance.mayEndRoute(point)) {
            Sum straightHome = graph.driven(point, instance.depot, arc -> arc.unloads() ? 0 : 1);
            lp.row(of("unloaded", point, type), sum(load).plus(room, straightHome), "<=", room);
        }
    }

    /** (17) to (19) and (25). Water is counted in washes on arrival, and must be there for the wash. */
    private void wash(int point) {
        String wash = at("wash", point);
        lp.binary(wash, 0);
        lp.row(at("duty", point), sum(wash).plus(-1, isServed(point)), instance.mustWash(point) ? "=" : "<=", 0);
        if (!instance.water.isScarce()) {
            return;
        }
        int tank = instance.water.initial();
        lp.continuous(at("water", point), 0, tank);
        lp.row(at("supply", point), sum(at("water", point)).plus(-1, wash), ">=", 0);
        for (int from : graph.predecessors(point)) {
            Sum gain = sum(at("water", point)).plus(-1, at("water", from)).plus(1, at("wash", from));
            lp.row(
                    at("drain", from, point),
                    gain.plus(tank, graph.driven(from, point, arc -> arc.refills() ? 0 : 1)),
                    "<=",
                    tank);
        }
    }

    /** (9) to (11), with each detour charged once. The clock is read on leaving, and an arc's time includes all service. */
    private void keepTime(int point) {
        double limit = instance.truck.maxDuration();
        lp.continuous(at("clock", point), 0, limit);
        Sum beforeWork = sum(at("clock", point)).plus(-1, work(point));
        lp.row(at("reach", point), graph.arriving(point, arc -> -arc.time()).plus(1, beforeWork), ">=", 0);
        for (int from : graph.predecessors(point)) {
            Sum gain = graph.driven(from, point, arc -> -arc.time() - limit)
                    .plus(1, beforeWork)
                    .plus(-1, at("clock", from));
            lp.row(at("drive", from, point), gain, ">=", -limit);
        }
        lp.row(
                at("home", point),
                graph.driven(point, instance.depot, Arc::time).plus(1, at("clock", point)),
                "<=",
                limit);
    }

    /** The time for washing and compacting. */
    private Sum work(int point) {
        Sum work = new Sum();
        if (instance.washing) {
            work.plus(instance.washTime(point), at("wash", point));
        }
        for (int type = 0; type < instance.wasteTypes; type++) {
            work.plus(instance.truck.compactionTime(), of("compact", point, type));
        }
        return work;
    }

    /** (6) and (26). */
    private void limitWholePlan() {
        lp.row("fleet", graph.leaving(instance.depot), "<=", Math.min(instance.truck.count(), instance.size));
        if (served != instance.size) {
            lp.row("visits", overPoints(this::isServed), "=", served);
        }
        if (instance.skips.isScarce()) {
            lp.row("washes", washes(), ">=", served - instance.skips.initial());
        }
    }

    /** Sums over the whole plan of time, waste and water. Every plan keeps them anyway, but a fractional one need not. */
    private void tighten() {
        Sum trucks = graph.leaving(instance.depot);
        if (instance.hasTimeLimit()) {
            Sum time = graph.all(Arc::time).plus(1, overPoints(this::work));
            lp.row("hours", time.plus(-instance.truck.maxDuration(), trucks), "<=", 0);
        }
        Sum trips = graph.all(arc -> arc.unloads() ? 1 : 0)
                .plus(1, graph.arriving(instance.depot, arc -> arc.unloads() ? 0 : 1));
        for (int type = 0; type < instance.wasteTypes; type++) {
            lp.row(at("trips", type), waste(type).plus(-instance.truck.capacity(type), trips), "<=", 0);
        }
        if (instance.washing && instance.water.isScarce()) {
            Sum tanks = graph.all(arc -> arc.refills() ? 1 : 0).plus(1, trucks);
            lp.row("tanks", washes().plus(-instance.water.initial(), tanks), "<=", 0);
        }
    }

    /** All that is collected of a type, less the most room that its compactions can make. */
    private Sum waste(int type) {
        double freed = instance.truck.capacity(type) * (1 - instance.truck.compactionRatio(type));
        return overPoints(point -> new Sum()
                .plus(instance.points.get(point).waste(type), isServed(point))
                .plus(-freed, of("compact", point, type)));
    }

    private Sum washes() {
        return overPoints(point -> sum(at("wash", point)));
    }

    private Sum overPoints(IntFunction<Sum> term) {
        Sum sum = new Sum();
        for (int point = 0; point < instance.size; point++) {
            sum.plus(1, term.apply(point));
        }
        return sum;
    }

    private Sum isServed(int point) {
        return served < instance.size ? sum(at("serve", point)) : new Sum().plus(1);
    }

    private static String of(String name, int point, int type) {
        return at(name, point) + '_' + (type + 1);
    }

    private static String at(String name, int from, int to) {
        return at(at(name, from), to);
    }

    private static String at(String name, int point) {
        return name + '_' + (point + 1);
    }
}
