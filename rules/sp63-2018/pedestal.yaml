format: 1
topic: sp63.pedestal
clause: "8.1.14"
unchanged:
  - names: [T_face, N_ult, A_s_pedestal_required, F_wall, A_s_socket_required, is_short, compression, bars,
            socket_walls, wall_bending, slender_or_sheared]
    evidence: derived
    reason: Our application of the clause.
