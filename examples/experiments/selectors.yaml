# The default search with three selectors, at equal time. It takes about 8 minutes on two free cores.
# None of these leagues or seeds was used to tune a selector. They are small, so that annealing decides the result.
title: The learner against fixed weights and Simple Random
seeds: [101, 102, 103, 104, 105, 106, 107, 108, 109, 110]
budget: { time: 1.4s }

instances:
  # Classic
  - CIRC10
  - INCR10
  - INCR12_Unconstrained
  - LINE14_Unconstrained
  - leagues/long-trips.yaml
  # Mirrored
  - CIRC12_Mirrored
  - INCR12_Mirrored
  - LINE12_Mirrored
  - INCR14_Mirrored
  - leagues/mirrored-baltic.yaml
  # Ruled
  - leagues/phased-iberia.yaml
  - leagues/single-iberia.yaml
  - leagues/television.yaml
  - leagues/wishes.yaml
  - ../leagues/twenty.yaml
  # Dated
  - leagues/ice-hockey.yaml
  - leagues/spare-rounds.yaml
  - leagues/sports-halls.yaml
  - ../leagues/juniors.yaml
  - ../leagues/road-trips.yaml

baseline: Learner
configurations:
  - { name: Learner } # The default
  - { name: Fixed weights, selector: fixed-weights }
  - { name: Simple Random, selector: simple-random }
