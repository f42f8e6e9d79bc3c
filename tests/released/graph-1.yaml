# A project in format 1. Every later version must open this; never edit it.
format: 1
name: Flat beside a stairwell
building: {kind: apartments, level: minimum}

constructions:
  slab: {type: massive, layers: [{material: reinforced_concrete, thickness_mm: 220}]}
  heavy:
    type: massive
    layers:
      - {material: gypsum_plaster, thickness_mm: 15}
      - {material: filled_brick, thickness_mm: 240, density_class: 2.0, mortar: thin_bed}
linings:
  screed: {type: floating_screed, material: cement_screed, thickness_mm: 60, stiffness_mn_m3: 20}

rooms:
  stairwell: {use: stairwell}
  hall: {use: hallway, unit: A}
  living: {use: living, unit: A, area_m2: 20}

components:
  entrance:
    construction: heavy
    between: [stairwell, hall]
    area_m2: 5
    openings: [{type: door, area_m2: 2, rw_db: 32}]
  wall: {construction: heavy, between: [stairwell, living], area_m2: 10}
  partition: {construction: heavy, between: [hall, living], area_m2: 10}
  landing: {construction: slab, above: stairwell, below: other, area_m2: 4, linings: {stairwell: screed}}
  street:
    construction: heavy
    between: [living, outside]
    area_m2: 12.5
    noise: [{type: road, day_db: 62, night_db: 54}]
    openings: [{catalog: window_37, area_m2: 3}]

junctions:
  # One of the four that each separating wall needs.
  inner: {length_m: 2.5, arms: [entrance, partition, wall]}

stairs:
  flight: {type: flight_detached, thickness_mm: 160, room: stairwell, walls: [wall], lining: needle_felt}
services:
  lift: {type: other, heard_in: living, measured_db: 28}
per_check:
  airborne/living/stairwell: {limit_db: 55}
