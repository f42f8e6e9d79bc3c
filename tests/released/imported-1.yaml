# A project in format 1. Every later version must open this; never edit it.
# Imported from model.ifc. `inferred` repeats each value that Flanke concluded; change the value, or delete it there, to
# make it yours. `null` is left open.
# Read (IFC4): storeys 2, rooms 4, walls 10, slabs and roofs 3, windows 1, doors 0.
# Dwellings: 4 (A, B, C, D).
# Inferred from names, densities and properties: uses, dwellings, constructions (3) and linings (2). Check what
# `inferred` lists.
format: 1
name: Test

# kind: apartments or terraced. level: minimum or enhanced. To check the facades, add a line such as `outdoors: 60`.
building: {kind: null, level: null}

# Each build once, under the model's layers.
constructions:
  # Gipsputz 15 mm, Kalksandstein 175 mm
  outer:
    type: massive
    layers:
      - {material: gypsum_plaster, thickness_mm: 15, inferred: {material: gypsum_plaster}}
      - {material: calcium_silicate, thickness_mm: 175, density_kg_m3: 1900, inferred: {material: calcium_silicate, density_kg_m3: 1900}}
    inferred: {type: massive}
    ifc_id: dd4caea4
  # Stahlbeton 240 mm
  party:
    type: massive
    layers: [{material: reinforced_concrete, thickness_mm: 240, inferred: {material: reinforced_concrete}}]
    inferred: {type: massive}
    ifc_id: a08d0c06
  # Stahlbeton 200 mm
  slab:
    type: massive
    layers: [{material: reinforced_concrete, thickness_mm: 200, inferred: {material: reinforced_concrete}}]
    inferred: {type: massive}
    ifc_id: "0fd94f7a"

# What lies on a massive wall or slab.
linings:
  # EPS 110 mm
  external_insulation: {type: external_insulation, inferred: {type: external_insulation}, ifc_id: d97ba9df}
  # Trittschalldämmung 30 mm, Zementestrich 60 mm
  floating_screed:
    type: floating_screed
    material: cement_screed
    thickness_mm: 60
    inferred: {type: floating_screed, material: cement_screed}
    ifc_id: efd34316

# For windows and doors without values of their own, such as `rw_db`.
roles: {openings: {window: {}, door: {}}}

# Inside dimensions in metres.
storeys:
  "Ebene 0":
    levels: 0
    height_m: 2.5
    units_span_storeys: true
    rooms:
      # A1 Wohnen, 20 m²
      A1:
        use: living
        unit: A
        inferred: {use: living, unit: A}
        ifc_id: "160x4vUk1CbOh4ztoCL3x2"
        x: [0, 4]
        y: [0, 5]
        openings: [{type: window, at: [1.75, 0], width_m: 1.5, height_m: 1.4, ifc_id: "3PqTsSJ1j9suqEZV9jz2CE"}]
        walls:
          south: {construction: outer, outer_lining: external_insulation}
          north: {construction: outer, outer_lining: external_insulation}
          west: {construction: outer, outer_lining: external_insulation}
          B1: party
        floor: {construction: slab, lining: floating_screed}
      # B1 Bedroom 2, 20 m²
      B1:
        use: bedroom
        unit: B
        inferred: {use: bedroom, unit: B}
        ifc_id: "02GlhHNG1F0g5j7ah68TGR"
        x: [4.24, 8.24]
        y: [0, 5]
        walls:
          south: {construction: outer, outer_lining: external_insulation}
          east: {construction: outer, outer_lining: external_insulation}
          north: {construction: outer, outer_lining: external_insulation}
        floor: {construction: slab, lining: floating_screed}
  "Ebene 1":
    levels: 1
    height_m: 2.5
    units_span_storeys: true
    rooms:
      # C1 Wohnen, 20 m²
      C1:
        use: living
        unit: C
        inferred: {use: living, unit: C}
        ifc_id: "3Z9bmDZ3f3ug0z8u7SnV$w"
        x: [0, 4]
        y: [0, 5]
        walls:
          south: {construction: outer, outer_lining: external_insulation}
          north: {construction: outer, outer_lining: external_insulation}
          west: {construction: outer, outer_lining: external_insulation}
          D1: party
        floor: {construction: slab, lining: floating_screed}
        ceiling: slab
      # D1 Bedroom 2, 20 m²
      D1:
        use: bedroom
        unit: D
        inferred: {use: bedroom, unit: D}
        ifc_id: "1MbxnhrHn6Ig29j_1XjoX_"
        x: [4.24, 8.24]
        y: [0, 5]
        walls:
          south: {construction: outer, outer_lining: external_insulation}
          east: {construction: outer, outer_lining: external_insulation}
          north: {construction: outer, outer_lining: external_insulation}
        floor: {construction: slab, lining: floating_screed}
        ceiling: slab
