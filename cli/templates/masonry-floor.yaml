#en A Flanke project. Change the values to those of your building, then run: flanke check FILE
#de Ein Flanke-Projekt. Tragen Sie die Werte Ihres Gebäudes ein und rufen Sie dann auf: flanke check DATEI
#en Leave out what you do not know yet. Flanke asks for it where it matters.
#de Lassen Sie weg, was Sie noch nicht wissen. Flanke fragt danach, wo es darauf ankommt.
format: 1
#en:name: Concrete floor between two flats
#de:name: Stahlbetondecke zwischen zwei Wohnungen

building:
  #en apartments or terraced
  #de apartments (Mehrfamilienhaus) oder terraced (Reihen- und Doppelhaus)
  kind: apartments
  #en minimum (DIN 4109-1) or enhanced (DIN 4109-5)
  #de minimum (DIN 4109-1) oder enhanced (DIN 4109-5)
  level: minimum

constructions:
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
  upper: {use: living, unit: B, area_m2: 20, height_m: 2.5}
  lower: {use: bedroom, unit: A, area_m2: 20, height_m: 2.5}

#en A wall lies between two sides; a floor has one above and one below. Areas are inside dimensions.
#de Eine Wand liegt zwischen zwei Seiten (between), eine Decke hat eine oben und eine unten. Flächen nach Innenmaßen.
#en A side is a room, outside, ground, or other (a room that is left out of the model).
#de Eine Seite ist ein Raum, outside (außen), ground (Erdreich) oder other (ein nicht modellierter Raum).
components:
  floor: {construction: slab, above: upper, below: lower, area_m2: 20, linings: {upper: screed}}
  north_upper: {construction: inner_wall, between: [upper, other], area_m2: 12.5}
  north_lower: {construction: inner_wall, between: [lower, other], area_m2: 12.5}
  east_upper: {construction: inner_wall, between: [upper, other], area_m2: 10}
  east_lower: {construction: inner_wall, between: [lower, other], area_m2: 10}
  south_upper: {construction: outer_wall, between: [upper, outside], area_m2: 12.5}
  south_lower: {construction: outer_wall, between: [lower, outside], area_m2: 12.5}
  west_upper: {construction: outer_wall, between: [upper, outside], area_m2: 10}
  west_lower: {construction: outer_wall, between: [lower, outside], area_m2: 10}

#en One junction for each edge of the separating part. List its arms going round the edge: the first and third
#de Eine Stoßstelle je Kante des Trennbauteils. Nennen Sie die Arme reihum: Der erste und dritte liegen in einer
#en lie in one line, as do the second and fourth. An arm outside the model is named by its construction.
#de Flucht, ebenso der zweite und vierte. Ein Arm außerhalb des Modells heißt wie seine Konstruktion.
junctions:
  north: {length_m: 5, arms: [north_upper, floor, north_lower, slab]}
  east: {length_m: 4, arms: [east_upper, floor, east_lower, slab]}
  south: {length_m: 5, arms: [south_upper, floor, south_lower]}
  west: {length_m: 4, arms: [west_upper, floor, west_lower]}
