package org.binroute.search;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.binroute.io.ProblemFiles;
import org.binroute.model.Depot;
import org.binroute.model.DistanceRule;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.VehicleType;
import org.binroute.search.construct.Construction;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.cost.Incumbent;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Truck;
import org.binroute.search.insert.BestInsertion;
import org.binroute.search.insert.PatternInsertion;
import org.binroute.search.localsearch.Descent;
import org.binroute.search.localsearch.Move;
import org.binroute.search.localsearch.Relocate;
import org.binroute.search.localsearch.Rewrite;
import org.binroute.search.localsearch.TwoOpt;
import org.binroute.search.localsearch.TwoOptStar;
import org.binroute.search.service.OptimalRepair;
import org.binroute.search.service.Repair;
import org.binroute.search.service.RoutePlan;
import org.binroute.search.service.RoutePlans;
import org.binroute.search.service.ServicePlanner;
import org.binroute.search.shake.RuinAndRecreate;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Solution;
import org.binroute.search.strategy.Improver;
import org.binroute.search.strategy.Recombination;
import org.binroute.search.util.IntList;
import org.binroute.search.util.Rng;
import org.binroute.search.util.StopFlag;
import org.binroute.search.util.Tally;

/** A solution with its evaluator, and the parts that tests most often need beside them. */
public final class Fixture {
    public final SearchProblem problem;
    public final Instance instance;
    public final Solution solution;

    public final CostEvaluator evaluator;
    public final Incumbent incumbent;
    public final Rng random = new Rng(1);
    public final Tally tally = new Tally();
    public final StopFlag stop = new StopFlag();
    public final BestInsertion insertion;
    public final PatternInsertion patterns;
    public final ServicePlanner planner;
    public final RoutePlans plans;
    public final Repair repair;
    public final Construction construction;

    private Fixture(SearchProblem problem) {
        this.problem = problem;
        instance = problem.instance;
        solution = new Solution(instance, problem.eligibility);

        evaluator = new CostEvaluator(solution, Parameters.Windows.MOST_LABELS);
        evaluator.penalties.relax();
        incumbent = new Incumbent(solution, evaluator);
        insertion = new BestInsertion(solution, evaluator, random, 6);
        patterns = new PatternInsertion(solution, evaluator, insertion, random);
        planner = new ServicePlanner(instance, evaluator);
        plans = new RoutePlans(solution, evaluator);
        repair = new OptimalRepair(solution, evaluator, planner, random);
        construction = new Construction(solution, evaluator, insertion, repair, random, stop);
    }

    public static Fixture empty(Problem problem) {
        return new Fixture(new SearchProblem(problem));
    }

    /** A file under {@code instances}, without its ending. */
    public static Fixture empty(String file) {
        return empty(ProblemFiles.read(Path.of("instances", file + ".json")));
    }

    /** Every point that may be served is, in a random order that breaks many rules. */
    public static Fixture scrambled(Problem problem) {
        Fixture fixture = empty(problem);
        Instance instance = fixture.instance;
        List<RoutePlan> plans = new ArrayList<>();
        for (Truck truck : instance.trucks) {
            for (int i = 0; i < truck.count; i++) {
                plans.add(new RoutePlan(instance));
                plans.get(plans.size() - 1).clear(truck);
            }
        }
        IntList visits = new IntList();
        for (int point = 0; point < instance.points; point++) {
            if (fixture.solution.eligibility.isWanted(point) && !instance.locks.isBound(point)) {
                int[] patterns = instance.calendar.patterns[point];
                fixture.patterns.list(point, patterns[fixture.random.below(patterns.length)], visits);
                while (!visits.isEmpty()) {
                    fixture.addAnywhere(visits.pop(), plans);
                }
            }
        }
        for (RoutePlan plan : plans) {
            plan.endAt(plan.size);
            fixture.plans.write(plan);
        }
        fixture.patterns.complete();
        for (int point = 0; point < instance.points; point++) {
            if (fixture.solution.eligibility.isWanted(point) && instance.locks.isBound(point)) {
                fixture.patterns.insert(point, Double.MAX_VALUE, 0);
            }
        }
        fixture.evaluator.commit();
        return fixture;
    }

    private void addAnywhere(int visit, List<RoutePlan> all) {
        List<RoutePlan> onItsDay = all.stream()
                .filter(plan -> plan.truck.day == instance.calendar.day[visit])
                .toList();
        RoutePlan plan = onItsDay.get(random.below(onItsDay.size()));
        int services = random.below(4) == 0 ? random.below(4) : 0;
        plan.add(visit, plan.truck.detours.offers(services) ? services : 0);
    }

    /** Unit loads on a Manhattan grid around a depot at 0, 0. Each route is its points' x, y, x, y and so on. */
    public static Fixture withRoutes(int capacity, int[]... routes) {
        Problem.Builder problem = grid(truck("truck").capacity(capacity));
        int[][] points = new int[routes.length][];
        for (int r = 0, count = 0; r < routes.length; r++) {
            points[r] = IntStream.range(count, count + routes[r].length / 2).toArray();
            for (int i = 0; i < routes[r].length; i += 2) {
                problem.addPoint(Point.builder("p" + count++)
                        .at(routes[r][i], routes[r][i + 1])
                        .waste(1)
                        .build());
            }
        }
        return empty(problem.build()).drive(points);
    }

    /** One waste type on a Manhattan grid, with a depot at 0, 0. */
    public static Problem.Builder grid(VehicleType.Builder... trucks) {
        Problem.Builder problem = Problem.builder("grid")
                .addWasteType("paper")
                .distanceRule(DistanceRule.MANHATTAN)
                .addDepot(Depot.builder("yard").at(0, 0).build());
        for (VehicleType.Builder truck : trucks) {
            problem.addVehicleType(truck.build());
        }
        return problem;
    }

    public static VehicleType.Builder truck(String id) {
        return VehicleType.builder(id).depot("yard");
    }

    /** Adds and commits routes of the first kind of truck, each as its places. */
    public Fixture drive(int[]... routes) {
        for (int[] route : routes) {
            IntList places = new IntList();
            places.add(route, 0, route.length);
            solution.open(instance.trucks[0], places);
        }
        evaluator.commit();
        return this;
    }

    /** Commits a valid plan. */
    public Fixture constructed() {
        construction.addSavingsRoutes(planner);
        construction.complete();
        return this;
    }

    public List<Move> moves() {
        Rewrite rewrite = new Rewrite(solution, evaluator);
        return List.of(
                new TwoOpt(rewrite),
                new TwoOptStar(rewrite),
                new Relocate(rewrite, true),
                new Relocate(rewrite, false));
    }

    public Improver improver() {
        Descent descent = new Descent(new Rewrite(solution, evaluator), moves(), 12, random, tally, stop);
        return new Improver(solution, evaluator, incumbent, descent, repair, patterns);
    }

    public Recombination recombination(boolean crosses) {
        return new Recombination(solution, evaluator, incumbent, improver(), crosses ? insertion : null, random, stop);
    }

    public RuinAndRecreate strings(boolean isThorough) {
        return new RuinAndRecreate(solution, evaluator, insertion, random, 7, isThorough);
    }

    public List<Route> routes() {
        return Stream.of(solution.journal.routes)
                .filter(route -> route != null && route.isOpen)
                .toList();
    }

    /** The same routes in a solution that is built afresh. */
    public Fixture rebuilt() {
        evaluator.settle();
        Fixture fresh = new Fixture(problem);
        fresh.evaluator.adopt(evaluator.snapshot());
        return fresh;
    }
}
