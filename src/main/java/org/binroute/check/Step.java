package org.binroute.check;

import java.util.List;
import java.util.Optional;
import org.binroute.model.Place;
import org.jspecify.annotations.Nullable;

/** The times of one stop or break, and the state of the truck when it is over. */
public final class Step {
    private final int stop;
    private final Legs.@Nullable End at;
    private final double driving;
    private final double arrival;
    private final double start;
    private final double end;
    private final double distance;
    private final double[] peakLoad;
    private final double[] load;
    private final double weight;
    private final double water;
    private final Service service;

    /** What is done at a collection point. */
    static final class Service {
        static final Service NONE = new Service(new double[0], false, List.of());

        private final double[] collected;
        private final boolean washed;
        private final List<String> compacted;

        Service(double[] collected, boolean washed, List<String> compacted) {
            this.collected = collected;
            this.washed = washed;
            this.compacted = compacted;
        }
    }

    Step(int stop, Legs.@Nullable End at, Clock clock, double distance, Cargo cargo, Service service) {
        this.stop = stop;
        this.at = at;
        this.driving = clock.driving();
        this.arrival = clock.arrival();
        this.start = clock.start();
        this.end = clock.now();
        this.distance = distance;
        this.load = cargo.load();
        this.peakLoad = service.compacted.isEmpty() ? load : cargo.loadBeforeCompacting();
        this.weight = cargo.weight();
        this.water = cargo.water();
        this.service = service;
    }

    /** The stop's number as in a {@link Fault}; 0 for the return to the depot. */
    public int stop() {
        return stop;
    }

    /** The point, site, station or depot; absent for a break. */
    public Optional<Place> place() {
        return at == null ? Optional.empty() : Optional.of(at.place());
    }

    /** Which of the place's approaches is used, even where the plan leaves its only one unsaid; absent for a break. */
    public Optional<String> approach() {
        return at == null ? Optional.empty() : Optional.of(at.approach());
    }

    /** What is loaded here, which in a week may depend on the days since the last visit; 0 away from a point. */
    public double collected(int wasteType) {
        return service.collected.length == 0 ? 0 : service.collected[wasteType];
    }

    /** The time on the road of the whole leg that ends here, on both sides of any break. For a break, 0. */
    public double driving() {
        return driving;
    }

    /** When the truck gets there, after any delay. For a break, its start. */
    public double arrival() {
        return arrival;
    }

    /** When service or the break starts, after any waiting. */
    public double start() {
        return start;
    }

    /** When the truck drives on, after service, compacting and washing. */
    public double end() {
        return end;
    }

    /** How far the truck has come from its depot. For a break, up to the stop before it. */
    public double distance() {
        return distance;
    }

    /** What a compartment holds before any compacting at this stop. */
    public double peakLoad(int wasteType) {
        return peakLoad[wasteType];
    }

    /** What a compartment holds on leaving. */
    public double load(int wasteType) {
        return load[wasteType];
    }

    /** The weight of the waste aboard on leaving; 0 for a problem without densities. */
    public double weight() {
        return weight;
    }

    /** What the tank holds on leaving. */
    public double water() {
        return water;
    }

    public boolean washed() {
        return service.washed;
    }

    /** The waste types compacted here. */
    public List<String> compacted() {
        return service.compacted;
    }
}
