package org.cotaxi.network;

/** Precomputed costs in 16 bits. Immutable. */
sealed interface CostIndex permits CostTable, HubLabels {
    /** Stands for this cost or any higher one, which a {@link HierarchySearch} then finds. */
    int SATURATED = Character.MAX_VALUE;

    /** The exact cost from a vertex to a target of the {@link TurnGraph}, or {@link #SATURATED}. */
    int cost(int vertex, int target);
}
