package org.binroute.search.strategy;

import java.util.Map;
import org.binroute.search.Parameters.Drafting;
import org.binroute.search.StrategyParameters.Shares;
import org.binroute.search.cost.Scale;
import org.binroute.search.cost.draft.Draft;
import org.binroute.search.data.Instance;
import org.binroute.search.insert.LongLegs;
import org.binroute.search.shake.ChangeDays;
import org.binroute.search.shake.RemoveStrings;
import org.binroute.search.shake.Shake;
import org.binroute.search.solution.Nodes;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.Rng;
import org.binroute.search.util.Tally;
import org.jspecify.annotations.Nullable;

/** Draws the default search's shakes, each as often as the plan's shape gives it work. Strings get the rest. */
public final class ShakeRoulette {
    /** The shakes besides strings. */
    public enum Kind {
        TRIPS(false),
        RELINK(false),
        SERVICES(false),
        CHANGE_TRUCK(true),
        ROUTE_ELIMINATION(true),
        EXCHANGE_UNSERVED(false),
        CHANGE_DAYS(false),
        CLUSTERS(true),
        LIN_KERNIGHAN(false);

        /** It is slow, and decides much in some problems but nothing in others. */
        private final boolean isSpeculative;

        Kind(boolean isSpeculative) {
            this.isSpeculative = isSpeculative;
        }
    }

    /** The iterations on drafts that are due for each shake that is drawn. */
    double draftsAShake;

    private final boolean usesDrafts;
    private final Solution solution;
    private final Instance instance;
    private final LongLegs longLegs;
    private final Rng random;
    private final RemoveStrings strings;
    private final Kind[] kinds;
    private final Shake[] shakes;
    private final @Nullable Shake trips;
    private final @Nullable ChangeDays days;

    /** The upper end of each shake's share, in [0, 1]. */
    private final double[] bounds;

    /** Of the plan: the visits in a visit's trip, the share of the way on long legs, and that of visits on drafts. */
    private double tripVisits;

    private double longShare;
    private double draftedShare;
    private boolean isFirstPlan;

    public ShakeRoulette(
            Solution solution,
            Scale scale,
            Rng random,
            RemoveStrings strings,
            Map<Kind, Shake> others,
            boolean usesDrafts) {
        this.usesDrafts = usesDrafts;
        this.solution = solution;
        this.random = random;
        this.strings = strings;
        instance = solution.instance;
        longLegs = new LongLegs(solution, scale);
        kinds = others.keySet().toArray(new Kind[0]);
        shakes = others.values().toArray(new Shake[0]);
        trips = others.get(Kind.TRIPS);
        days = (ChangeDays) others.get(Kind.CHANGE_DAYS);
        bounds = new double[kinds.length];
    }

    /** Sets the shares for the plan as it is, which may still be the one that construction made. */
    void fit(boolean first) {
        isFirstPlan = first;
        measurePlan();
        double sum = 0;
        for (int i = 0; i < kinds.length; i++) {
            sum += share(kinds[i]) * (kinds[i].isSpeculative ? trust(shakes[i].earnings) : 1);
            bounds[i] = sum;
        }
        double others = Math.min(sum, Shares.MOST_BESIDES_STRINGS);
        double drafted = usesDrafts ? (1 - others) * draftShare() : 0;
        draftsAShake = drafted / (1 - drafted);
        for (int i = 0; i < bounds.length && sum > 0; i++) {
            bounds[i] *= others / sum / (1 - drafted);
        }
    }

    public Shake draw() {
        double lot = random.unit();
        for (int i = 0; i < bounds.length; i++) {
            if (lot < bounds[i]) {
                return shakes[i];
            }
        }
        return strings;
    }

    /** Shakes at a visit that breaks a rule, or reassigns trips if that is asked for and can be done. */
    public boolean applyAt(int visit, boolean byTrips, double limit) {
        if (byTrips && trips != null) {
            return trips.apply(limit);
        }
        if (days != null && random.coin()) {
            days.applyAt(visit);
        } else {
            strings.applyAt(visit);
        }
        return true;
    }

    /** Falls from 1 as a shake keeps failing. */
    private static double trust(Tally.Earnings earnings) {
        double rate = (earnings.improvements + 1.0) / (earnings.calls + 1);
        return Math.max(Shares.LEAST_TRUST, Math.min(1, rate / Shares.TRUSTED_RATE));
    }

    private double share(Kind kind) {
        double visits = instance.calendar.planned;
        return switch (kind) {
            case TRIPS -> isFirstPlan ? Shares.FIRST_TRIPS : Shares.TRIPS;
            case RELINK -> relinkShare();
            case SERVICES -> Math.min(Shares.MOST_SERVICES, Shares.SERVICES + Shares.SERVICE_POINTS / visits);
            case CHANGE_TRUCK -> Math.min(Shares.MOST_CHANGE_TRUCK, Shares.CHANGE_TRUCK_POINTS / routeVisits());
            case ROUTE_ELIMINATION -> Shares.ELIMINATION_POINTS / Math.max(Shares.LEAST_ROUTE_POINTS, routeVisits());
            case EXCHANGE_UNSERVED -> solution.coverage.unserved.isEmpty() ? 0 : Shares.EXCHANGE_UNSERVED;
            case CHANGE_DAYS -> Shares.CHANGE_DAYS;
            case CLUSTERS -> Shares.CLUSTERS * Math.min(1, Shares.CLUSTER_POINTS / visits) * clustering();
            case LIN_KERNIGHAN -> Shares.LIN_KERNIGHAN * Math.min(1, beyondShortTrips() / Shares.LONG_TRIP);
        };
    }

    private double draftShare() {
        double untimed =
                instance.rules.unloads && solution.coverage.unserved.isEmpty() ? Drafting.SITES_SHARE : Drafting.SHARE;
        return draftedShare
                * (instance.rules.timed ? Drafting.TIMED_SHARE : untimed)
                * Math.min(1, instance.calendar.planned / Drafting.FULL_SHARE_POINTS);
    }

    /** Relinking stands in for trip shakes where those are switched off. */
    private double relinkShare() {
        if (trips == null && instance.rules.unloads) {
            return Shares.MOST_RELINK;
        }
        double forTrucks = instance.rules.mixed ? Shares.MIXED_RELINK : 0;
        return Math.min(Shares.MOST_RELINK, Shares.RELINK_POINTS / instance.calendar.planned + forTrucks);
    }

    private double clustering() {
        return Math.max(0, longShare - Shares.USUAL_LONG_SHARE);
    }

    private double beyondShortTrips() {
        return Math.max(0, tripVisits - Shares.SHORT_TRIP);
    }

    private double routeVisits() {
        return Math.max(1, solution.totals.visits) / Math.max(1.0, solution.openRoutes());
    }

    private void measurePlan() {
        Nodes nodes = solution.nodes;
        double company = 0;
        double drafted = 0;
        double all = 0;
        double onLongLegs = 0;
        for (int visit = 0; visit < instance.visits; visit++) {
            if (nodes.isRouted(visit)) {
                company += solution.trip(visit).visits;
                drafted += solution.trip(visit).visits < Draft.MOST_LEGS ? 1 : 0;
                double leg = solution.isVisit(nodes.next[visit]) ? nodes.leg[visit] : 0;
                all += leg;
                onLongLegs += longLegs.isLong(visit) ? leg : 0;
            }
        }
        tripVisits = company / Math.max(1, solution.totals.visits);
        draftedShare = drafted / Math.max(1, solution.totals.visits);
        longShare = all > 0 ? onLongLegs / all : 1;
    }
}
