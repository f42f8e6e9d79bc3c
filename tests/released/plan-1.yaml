# A project in format 1. Every later version must open this; never edit it.
format: 1
building: {kind: apartments, level: minimum}
constructions:
  slab: {type: massive, layers: [{material: reinforced_concrete, thickness_mm: 220}]}
  party: {type: massive, mass_kg_m2: 480}
  outer: {type: massive, mass_kg_m2: 276, rw_db: 49.5}
linings:
  screed: {type: floating_screed, material: cement_screed, thickness_mm: 60, stiffness_mn_m3: 20}

roles:
  walls: {exterior: outer, between_dwellings: party}
  floors:
    between_dwellings: &floor {construction: slab, lining: screed}
    ground: *floor
    roof: slab
  openings: {window: {catalog: window_35}}
  junctions:
    exterior/floor: {tested_k: [{between: [upper, lower], k_db: 13}]}
outdoors: {south: 65, all: 58}

storeys:
  typical:
    levels: 0..2
    height_m: 2.5
    rooms:
      left: {use: living, unit: A, x: [0, 4], y: [0, 5], openings: [{type: window, side: south, width_m: 2, height_m: 1.4}]}
      right: {use: living, unit: B, outline: [[4.26, 0], [9, 0], [9, 3], [7, 3], [7, 5], [4.26, 5]]}
