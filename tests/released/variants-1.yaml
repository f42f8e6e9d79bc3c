# A project in format 1. Every later version must open this; never edit it.
format: 1
name: Separating floor with four kinds of junction
building: {kind: apartments, level: enhanced}

constructions:
  slab:
    type: massive
    layers: [{material: reinforced_concrete, thickness_mm: 220}]
  brick_365:
    type: massive
    rw_db: 49.5  # tested: the mass law does not hold for this brick
    layers:
      - {material: plaster, mass_kg_m2: 15}
      - {material: perforated_brick, thickness_mm: 365, density_class: 0.7, class_width_kg_m3: 50, mortar: thin_bed}
      - {material: gypsum_plaster, thickness_mm: 15}
  brick_115_heavy:
    type: massive
    layers:
      - {material: gypsum_plaster, thickness_mm: 15}
      - {material: perforated_brick, thickness_mm: 115, density_class: 1.4, mortar: thin_bed}
      - {material: gypsum_plaster, thickness_mm: 15}
  brick_115_light:
    type: massive
    layers:
      - {material: gypsum_plaster, thickness_mm: 15}
      - {material: perforated_brick, thickness_mm: 115, density_class: 0.9, mortar: thin_bed}
      - {material: gypsum_plaster, thickness_mm: 15}
  drywall: {type: lightweight, dnfw_db: 76}

linings:
  screed: {type: floating_screed, material: cement_screed, thickness_mm: 60, stiffness_mn_m3: 20}

rooms:
  upper: {use: living, unit: B}
  lower: {use: living, unit: A}

components:
  floor: {construction: slab, above: upper, below: lower, area_m2: 10.5, linings: {upper: screed}}
  floor_beyond: {construction: slab, above: upper, below: other, area_m2: 7.0, linings: {upper: screed}}
  exterior_upper: {construction: brick_365, between: [upper, outside], area_m2: 12.5}
  exterior_lower: {construction: brick_365, between: [lower, outside], area_m2: 7.5}
  drywall_upper: {construction: drywall, between: [upper, other], area_m2: 8.75}
  drywall_lower: {construction: drywall, between: [lower, other], area_m2: 8.75}
  inner_upper: {construction: brick_115_heavy, between: [upper, other], area_m2: 12.5}
  inner_lower: {construction: brick_115_heavy, between: [lower, other], area_m2: 4.5}
  partition_lower: {construction: brick_115_light, between: [lower, other], area_m2: 12.5}

junctions:
  exterior: {length_m: 3.0, arms: [exterior_upper, floor, exterior_lower]}
  light: {length_m: 3.5, arms: [drywall_upper, floor, drywall_lower, slab]}
  inner: {length_m: 3.0, arms: [inner_upper, floor, inner_lower, slab]}
  offset: {length_m: 3.5, arms: [floor, partition_lower, floor_beyond], decoupled: [partition_lower], delta_k_db: 6}
variants:
  thin_slab:
    constructions:
      slab: {layers: [{material: reinforced_concrete, thickness_mm: 180}]}
  bare:
    components:
      floor: {linings: null}
prices:
  thicker_concrete: 180
  free_standing_lining: {one_board: 45, two_boards: 58}
