package org.binroute.search;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.binroute.search.Parameters.Moves;
import org.binroute.search.accept.Annealing;
import org.binroute.search.accept.CauchyAcceptance;
import org.binroute.search.accept.PenaltyManager;
import org.binroute.search.accept.PrizeSchedule;
import org.binroute.search.construct.Construction;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.cost.Incumbent;
import org.binroute.search.crossover.TourCrossover;
import org.binroute.search.data.Instance;
import org.binroute.search.insert.BestInsertion;
import org.binroute.search.insert.DurationRepair;
import org.binroute.search.insert.PatternInsertion;
import org.binroute.search.localsearch.Descent;
import org.binroute.search.localsearch.Move;
import org.binroute.search.localsearch.Relocate;
import org.binroute.search.localsearch.Rewrite;
import org.binroute.search.localsearch.TwoOpt;
import org.binroute.search.localsearch.TwoOptStar;
import org.binroute.search.service.GreedyRepair;
import org.binroute.search.service.OptimalRepair;
import org.binroute.search.service.Repair;
import org.binroute.search.service.ServicePlanner;
import org.binroute.search.shake.ChainedLinKernighan;
import org.binroute.search.shake.ChangeServices;
import org.binroute.search.shake.ChangeTruck;
import org.binroute.search.shake.CrossExchange;
import org.binroute.search.shake.LargeMove;
import org.binroute.search.shake.MoveClusters;
import org.binroute.search.shake.ReassignTrips;
import org.binroute.search.shake.ReinsertPoint;
import org.binroute.search.shake.RelinkRoutes;
import org.binroute.search.shake.RouteElimination;
import org.binroute.search.shake.RuinAndRecreate;
import org.binroute.search.shake.ServeCluster;
import org.binroute.search.shake.Shake;
import org.binroute.search.shake.SkipCluster;
import org.binroute.search.shake.SwapPoints;
import org.binroute.search.shake.SwapTails;
import org.binroute.search.solution.Solution;
import org.binroute.search.strategy.AnnealingStrategy;
import org.binroute.search.strategy.Cycles;
import org.binroute.search.strategy.Feasibility;
import org.binroute.search.strategy.FeasibilityRestoration;
import org.binroute.search.strategy.FirstPlans;
import org.binroute.search.strategy.Improver;
import org.binroute.search.strategy.Mending;
import org.binroute.search.strategy.PaperStrategy;
import org.binroute.search.strategy.Population;
import org.binroute.search.strategy.Recombination;
import org.binroute.search.strategy.Restart;
import org.binroute.search.strategy.ShakeRoulette;
import org.binroute.search.strategy.Strategy;
import org.binroute.search.strategy.SuccessOrder;
import org.binroute.search.strategy.Trial;
import org.binroute.search.util.Rng;
import org.binroute.search.util.StopFlag;
import org.binroute.search.util.Tally;
import org.jspecify.annotations.Nullable;

/** Makes the parts of one island's search, and gives each the few others that it uses. Used once. */
final class Presets {
    private final Settings settings;
    private final StopFlag stop;
    private final Instance instance;
    private final Solution solution;
    private final CostEvaluator evaluator;
    private final Incumbent incumbent;
    private final BestInsertion insertion;
    private final PatternInsertion patterns;
    private final Rng random;
    private final Tally tally = new Tally();

    Presets(SearchProblem problem, Settings settings, long seed, StopFlag stop) {
        this.settings = settings;
        this.stop = stop;
        instance = problem.instance;
        solution = new Solution(instance, problem.eligibility);
        evaluator = new CostEvaluator(solution, Parameters.Windows.MOST_LABELS);
        incumbent = new Incumbent(solution, evaluator);
        random = new Rng(seed);
        insertion = new BestInsertion(solution, evaluator, random, settings.count(Setting.NEIGHBOURS));
        patterns = new PatternInsertion(solution, evaluator, insertion, random);
    }

    Hvns assemble() {
        return settings.isPaper() ? paper() : byDefault();
    }

    private Hvns byDefault() {
        ServicePlanner planner = new ServicePlanner(instance, evaluator);
        Repair repair = new OptimalRepair(solution, evaluator, planner, random);
        Improver improver = new Improver(solution, evaluator, incumbent, descent(), repair, patterns);
        Construction construction = new Construction(solution, evaluator, insertion, repair, random, stop);
        FirstPlans firstPlans = new FirstPlans(
                solution,
                evaluator,
                incumbent,
                construction,
                improver,
                planner,
                settings.isOn(Setting.SAVINGS),
                settings.isOn(Setting.PENALTIES));
        Recombination recombination = tally.register(new Recombination(
                solution,
                evaluator,
                incumbent,
                improver,
                settings.isOn(Setting.CROSSOVER) ? insertion : null,
                random,
                stop));
        Population population = new Population(evaluator, recombination, random, settings.count(Setting.POPULATION));
        ShakeRoulette shakes = shakes(planner);
        Mending mending = new Mending(solution, evaluator, improver, shakes, random, stop);
        Feasibility feasibility = new Feasibility(
                solution,
                evaluator,
                new PrizeSchedule(solution, evaluator, incumbent),
                penaltyManager(),
                new FeasibilityRestoration(solution, evaluator, incumbent, construction, mending));

        double startHeat = settings.isOn(Setting.COOLING) ? settings.number(Setting.START_TEMPERATURE) : 0;
        Strategy strategy = new AnnealingStrategy(
                new Annealing(
                        evaluator.scale,
                        random,
                        instance.calendar.planned,
                        startHeat,
                        settings.number(Setting.END_TEMPERATURE)),
                new Cycles(population, firstPlans, incumbent, random, instance.calendar.planned),
                shakes,
                new Trial(solution, evaluator, improver, insertion, mending, largeMoves(), random),
                recombination,
                firstPlans,
                feasibility,
                instance.calendar.planned);
        return new Hvns(solution, evaluator, incumbent, improver, strategy, tally);
    }

    private Hvns paper() {
        Repair services = new GreedyRepair(solution, evaluator);
        Repair repair = settings.isOn(Setting.PENALTIES)
                ? services
                : new DurationRepair(solution, evaluator, services, insertion);
        Descent descent = descent();
        Improver improver = new Improver(solution, evaluator, incumbent, descent, repair, patterns);
        Construction construction = new Construction(solution, evaluator, insertion, repair, random, stop);
        Shake[] shakes = {
            tally.register(new SwapPoints(solution, evaluator, random)),
            tally.register(new ReinsertPoint(solution, evaluator, insertion, random)),
            tally.register(new CrossExchange(solution, random, 2)),
            tally.register(new CrossExchange(solution, random, 3))
        };
        TourCrossover crossover = new TourCrossover(solution, evaluator, repair);
        Strategy strategy = new PaperStrategy(
                new SuccessOrder<>(shakes, settings.isOn(Setting.REORDER_SHAKES)),
                new SuccessOrder<>(descent.moves, settings.isOn(Setting.REORDER_MOVES)),
                tally.register(new Restart(solution, evaluator, incumbent, improver, construction, crossover, stop)),
                settings.isOn(Setting.CROSSOVER),
                settings.isOn(Setting.COOLING) ? new CauchyAcceptance(random) : null,
                penaltyManager(),
                instance.calendar.planned);
        return new Hvns(solution, evaluator, incumbent, improver, strategy, tally);
    }

    private Descent descent() {
        Rewrite rewrite = new Rewrite(solution, evaluator);
        List<Move> moves = new ArrayList<>();
        if (settings.isOn(Setting.DESCENT)) {
            moves.add(tally.register(new TwoOpt(rewrite)));
            moves.add(tally.register(new TwoOptStar(rewrite)));
            moves.add(tally.register(new Relocate(rewrite, true)));
            moves.add(tally.register(new Relocate(rewrite, false)));
        }
        return new Descent(
                rewrite,
                moves,
                (settings.isPaper() ? 1 : Moves.WIDENING) * settings.count(Setting.NEIGHBOURS),
                random,
                tally,
                stop);
    }

    /** Leaves out only the shakes that are switched off, or that the problem has nothing for. */
    private ShakeRoulette shakes(ServicePlanner planner) {
        double size =
                settings.number(Setting.REMOVAL_SIZE) * (instance.windows.atPoints ? Parameters.Windows.REMOVAL : 1);
        RuinAndRecreate strings =
                tally.register(new RuinAndRecreate(solution, evaluator, insertion, random, size, false));
        RuinAndRecreate thorough = new RuinAndRecreate(solution, evaluator, insertion, random, size, true);
        boolean hasServices = instance.rules.washes || instance.sites.mostStopsALink() > 0;
        boolean isMixed = instance.rules.mixed;
        Map<ShakeRoulette.Kind, Shake> others = new EnumMap<>(ShakeRoulette.Kind.class);
        others.put(ShakeRoulette.Kind.THOROUGH_STRINGS, thorough);
        if (instance.windows.atPoints) {
            TwoOptStar move = new TwoOptStar(new Rewrite(solution, evaluator));
            others.put(ShakeRoulette.Kind.TAILS, new SwapTails(solution, move::makeWithin, random, tally));
        }
        if (settings.isOn(Setting.TRIP_SHAKES) && instance.rules.unloads) {
            others.put(
                    ShakeRoulette.Kind.TRIPS, new ReassignTrips(solution, evaluator, planner.lengths, random, tally));
        }
        if (settings.isOn(Setting.RELINKING) && (hasServices || isMixed)) {
            others.put(ShakeRoulette.Kind.RELINK, new RelinkRoutes(solution, evaluator, planner, random));
        }
        if (settings.isOn(Setting.SERVICE_SHAKES) && hasServices) {
            others.put(ShakeRoulette.Kind.SERVICES, new ChangeServices(solution, evaluator.water, random));
        }
        if (isMixed) {
            others.put(ShakeRoulette.Kind.CHANGE_TRUCK, new ChangeTruck(solution, thorough, random));
        }
        if (settings.isOn(Setting.CLUSTER_SHAKES)) {
            others.put(ShakeRoulette.Kind.CLUSTERS, new MoveClusters(solution, evaluator, insertion, random));
        }
        if (settings.isOn(Setting.LIN_KERNIGHAN)) {
            others.put(ShakeRoulette.Kind.LIN_KERNIGHAN, new ChainedLinKernighan(solution, random, tally));
        }
        for (Shake shake : others.values()) {
            tally.register(shake);
        }
        return new ShakeRoulette(solution, evaluator.scale, random, strings, others);
    }

    private List<LargeMove> largeMoves() {
        return settings.isOn(Setting.LARGE_MOVES)
                ? List.of(
                        tally.register(new RouteElimination(solution, evaluator, insertion, random)),
                        tally.register(new ServeCluster(solution, evaluator, insertion, random)),
                        tally.register(new SkipCluster(solution, evaluator, insertion, random)))
                : List.of();
    }

    private @Nullable PenaltyManager penaltyManager() {
        return settings.isOn(Setting.PENALTIES) ? new PenaltyManager(solution, evaluator) : null;
    }
}
