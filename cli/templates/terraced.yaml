#en A Flanke project. Change the values to those of your building, then run: flanke check FILE
#de Ein Flanke-Projekt. Tragen Sie die Werte Ihres Gebäudes ein und rufen Sie dann auf: flanke check DATEI
#en Leave out what you do not know yet. Flanke asks for it where it matters.
#de Lassen Sie weg, was Sie noch nicht wissen. Flanke fragt danach, wo es darauf ankommt.
format: 1
#en:name: Party wall between terraced houses
#de:name: Haustrennwand zwischen Reihenhäusern

building:
  #en apartments or terraced
  #de apartments (Mehrfamilienhaus) oder terraced (Reihen- und Doppelhaus)
  kind: terraced
  #en minimum (DIN 4109-1) or enhanced (DIN 4109-5)
  #de minimum (DIN 4109-1) oder enhanced (DIN 4109-5)
  level: minimum

constructions:
  leaf:
    type: massive
    layers:
      - {material: gypsum_plaster, thickness_mm: 15}
      - {material: perforated_brick, thickness_mm: 175, density_class: 1.4, mortar: thin_bed}
  party_wall: {type: double_leaf, leaves: [leaf, leaf], gap_mm: 50, gap_fill: mineral_wool_wth}
  slab:
    type: massive
    #en Only firmly joined layers. A floating screed belongs under linings.
    #de Nur fest verbundene Schichten. Ein schwimmender Estrich gehört unter linings.
    layers: [{material: reinforced_concrete, thickness_mm: 220}]
  inner_wall:
    type: massive
    layers:
      - {material: gypsum_plaster, thickness_mm: 15}
      - {material: perforated_brick, thickness_mm: 175, density_class: 1.2, mortar: thin_bed}
      - {material: gypsum_plaster, thickness_mm: 15}
  #en Thick insulating brick does not follow the mass law, so it needs the Rw from its test report.
  #de Dicke Wärmedämmziegel folgen nicht der Massekurve und brauchen daher Rw aus dem Prüfbericht.
  outer_wall: {type: massive, mass_kg_m2: 276, rw_db: 49.5}

linings:
  screed: {type: floating_screed, material: cement_screed, thickness_mm: 60, stiffness_mn_m3: 20}

#en Rooms of different units are checked against each other.
#de Nachgewiesen wird zwischen Räumen verschiedener Wohnungen (unit).
#en use: living, bedroom, study, kitchen, bathroom, hallway, stairwell, cellar, ...
#de use: living, bedroom, study, kitchen, bathroom, hallway, stairwell, cellar, ... (auch deutsch: Wohnzimmer, Bad)
rooms:
  left: {use: living, unit: A}
  right: {use: bedroom, unit: B}

#en A wall lies between two sides; a floor has one above and one below. Areas are inside dimensions.
#de Eine Wand liegt zwischen zwei Seiten (between), eine Decke hat eine oben und eine unten. Flächen nach Innenmaßen.
#en A side is a room, outside, ground, or other (a room that is left out of the model).
#de Eine Seite ist ein Raum, outside (außen), ground (Erdreich) oder other (ein nicht modellierter Raum).
components:
  #en separation in the upper storeys: complete or above_continuous_basement. In the lowest storey:
  #de separation in den oberen Geschossen: complete oder above_continuous_basement. Im untersten Geschoss:
  # continuous_slab, continuous_slab_and_walls, common_foundation, separate_slab_and_foundation
  wall: {construction: party_wall, between: [left, right], area_m2: 11.25, separation: complete}
  outer_left: {construction: outer_wall, between: [left, outside], area_m2: 10}
  inner_left: {construction: inner_wall, between: [left, other], area_m2: 10}
  floor_left: {construction: slab, above: left, below: other, area_m2: 18, linings: {left: screed}}
  ceiling_left: {construction: slab, above: other, below: left, area_m2: 18}
  outer_right: {construction: outer_wall, between: [right, outside], area_m2: 10}
  inner_right: {construction: inner_wall, between: [right, other], area_m2: 10}
  floor_right: {construction: slab, above: right, below: other, area_m2: 18, linings: {right: screed}}
  ceiling_right: {construction: slab, above: other, below: right, area_m2: 18}

#en One junction for each edge of the separating part. List its arms going round the edge: the first and third
#de Eine Stoßstelle je Kante des Trennbauteils. Nennen Sie die Arme reihum: Der erste und dritte liegen in einer
#en lie in one line, as do the second and fourth. An arm outside the model is named by its construction.
#de Flucht, ebenso der zweite und vierte. Ein Arm außerhalb des Modells heißt wie seine Konstruktion.
junctions:
  outer: {length_m: 2.5, arms: [outer_left, wall, outer_right]}
  inner: {length_m: 2.5, arms: [inner_left, wall, inner_right]}
  bottom: {length_m: 4.5, arms: [floor_left, wall, floor_right, party_wall]}
  top: {length_m: 4.5, arms: [ceiling_left, wall, ceiling_right, party_wall]}
