format: 1
topic: sp24.foundation_slab
clause: "8.4"
unchanged:
  - names: [slab, edge_distance, socket_punching, slab_action, top_anchorage, pulled_pile_anchorage, column_on_cantilever]
    evidence: derived
    reason: Our application of the clause.
