package org.binroute.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The routes that answer a {@link Problem}. Immutable; only the checker says whether it is valid. */
public final class Plan {
    private final String problem;
    private final double cost;
    private final List<Route> routes;
    private final List<Unserved> unserved;
    private final @Nullable AsOf asOf;

    private Plan(Builder builder) {
        problem = builder.problem;
        cost = builder.cost;
        routes = List.copyOf(builder.routes);
        unserved = List.copyOf(builder.unserved);
        asOf = builder.asOf;
    }

    public static Builder builder(String problem) {
        return new Builder(problem);
    }

    /** Starts a changed copy. */
    public Builder toBuilder() {
        return builder(problem).cost(cost).routes(routes).unserved(unserved).asOf(asOf);
    }

    /** The name of its problem. */
    public String problem() {
        return problem;
    }

    /** What the plan claims to cost. */
    public double cost() {
        return cost;
    }

    /** One for each truck used. */
    public List<Route> routes() {
        return routes;
    }

    /** By route: which of its type's trucks drives it on its day, from 1. */
    public int[] truckNumbers() {
        Map<List<String>, Integer> latest = new HashMap<>();
        int[] numbers = new int[routes.size()];
        for (int r = 0; r < numbers.length; r++) {
            Route route = routes.get(r);
            List<String> fleet = Arrays.asList(route.day(), route.vehicleType());
            numbers[r] = route.truck() > 0 ? route.truck() : latest.getOrDefault(fleet, 0) + 1;
            latest.put(fleet, numbers[r]);
        }
        return numbers;
    }

    /** The lowest number among a type's trucks that has no route on a day, whether or not the type has so many. */
    public int firstFreeTruck(String vehicleType, @Nullable String day) {
        int[] numbers = truckNumbers();
        BitSet out = new BitSet();
        for (int r = 0; r < numbers.length; r++) {
            Route route = routes.get(r);
            if (Objects.equals(route.day(), day)
                    && route.vehicleType().equals(vehicleType)
                    && numbers[r] <= numbers.length) {
                out.set(numbers[r]);
            }
        }
        return out.nextClearBit(1);
    }

    /** The points left out. */
    public List<Unserved> unserved() {
        return unserved;
    }

    /** The moment up to which it records what has happened; absent if all of it lies ahead. */
    public Optional<AsOf> asOf() {
        return Optional.ofNullable(asOf);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Plan plan
                && problem.equals(plan.problem)
                && Double.compare(cost, plan.cost) == 0
                && routes.equals(plan.routes)
                && unserved.equals(plan.unserved)
                && Objects.equals(asOf, plan.asOf);
    }

    @Override
    public int hashCode() {
        return Objects.hash(problem, cost, routes, unserved, asOf);
    }

    @Override
    public String toString() {
        return "Plan[problem=" + problem + ", cost=" + cost + ", routes=" + routes + ", unserved=" + unserved
                + (asOf == null ? "" : ", " + asOf) + "]";
    }

    /** Collects the fields of a {@link Plan}, whose accessors describe them. */
    public static final class Builder {
        private final String problem;
        private double cost;
        private List<Route> routes = new ArrayList<>();
        private List<Unserved> unserved = new ArrayList<>();
        private @Nullable AsOf asOf;

        private Builder(String problem) {
            this.problem = problem;
        }

        public Builder cost(double cost) {
            this.cost = cost;
            return this;
        }

        public Builder routes(List<Route> routes) {
            this.routes = new ArrayList<>(routes);
            return this;
        }

        public Builder addRoute(Route added) {
            routes.add(added);
            return this;
        }

        public Builder unserved(List<Unserved> unserved) {
            this.unserved = new ArrayList<>(unserved);
            return this;
        }

        public Builder addUnserved(Unserved added) {
            unserved.add(added);
            return this;
        }

        public Builder asOf(@Nullable AsOf asOf) {
            this.asOf = asOf;
            return this;
        }

        public Plan build() {
            return new Plan(this);
        }
    }
}
