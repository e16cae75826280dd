package org.binroute.search;

import org.binroute.network.Detours;

/** One truck's day as a row of cards from a {@link Deck}, and what the {@link HandPlanner} has made of it. */
final class Hand {
    final IntList cards = new IntList(Deck.MOST_CARDS / 2);

    /** The numbers of points before the refills. */
    final IntList refills;

    int points;
    int skips;

    /** Without the refills. */
    double duration;

    /** Without the price of skipped washes. */
    double value;

    /** Whether this is still the route that the solution has. */
    boolean isAsFound;

    Hand(Instance instance) {
        refills = new IntList(instance.points);
    }

    int size() {
        return cards.size();
    }

    void clear() {
        cards.clear();
        isAsFound = false;
    }

    /** Appends the cards in {@code [from, to)} of another hand. */
    Hand add(Hand source, int from, int to, boolean reversed) {
        for (int i = from; i < to; i++) {
            cards.add(reversed ? source.cards.get(from + to - 1 - i) ^ 1 : source.cards.get(i));
        }
        return this;
    }

    /** Copies what {@link #spellOut} reads. */
    void copyRoute(Hand other) {
        cards.copy(other.cards);
        refills.copy(other.refills);
        isAsFound = other.isAsFound;
    }

    void spellOut(Deck deck, Draft draft) {
        draft.clear(deck.truck);
        for (int i = 0; i < size(); i++) {
            int last = deck.last(cards.get(i));
            for (int at = deck.first(cards.get(i)); at <= last; at++) {
                draft.add(deck.row[at], at == last ? Detours.UNLOAD : Detours.DIRECT);
            }
        }
        draft.addRefills(refills);
    }
}
