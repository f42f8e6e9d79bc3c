#en A Flanke project. Change the values to those of your building, then run: flanke check FILE
#de Ein Flanke-Projekt. Tragen Sie die Werte Ihres Gebäudes ein und rufen Sie dann auf: flanke check DATEI
#en Leave out what you do not know yet. Flanke asks for it where it matters.
#de Lassen Sie weg, was Sie noch nicht wissen. Flanke fragt danach, wo es darauf ankommt.
format: 1
#en:name: Timber floor between two flats
#de:name: Holzdecke zwischen zwei Wohnungen

building:
  #en apartments or terraced
  #de apartments (Mehrfamilienhaus) oder terraced (Reihen- und Doppelhaus)
  kind: apartments
  #en minimum (DIN 4109-1) or enhanced (DIN 4109-5)
  #de minimum (DIN 4109-1) oder enhanced (DIN 4109-5)
  level: minimum

constructions:
  joists:
    type: timber_floor
    #en From a test report. `flanke catalog timber_floor` lists 27 published floors.
    #de Aus einem Prüfbericht. `flanke catalog timber_floor` nennt 27 veröffentlichte Decken.
    lnw_db: 37
    rw_db: 70
    #en resilient_double, resilient_single, battens_or_direct, open_joists or solid_timber
    #de resilient_double, resilient_single, battens_or_direct, open_joists oder solid_timber
    ceiling: resilient_double
    #en wet_on_mineral_wool, wet_on_wood_fibre or dry
    #de wet_on_mineral_wool, wet_on_wood_fibre oder dry
    screed: wet_on_mineral_wool
  frame:
    type: timber_wall
    #en gypsum_on_wood_panel, double_gypsum, single_gypsum, wood_panel or solid_timber
    #de gypsum_on_wood_panel, double_gypsum, single_gypsum, wood_panel oder solid_timber
    sheathing: gypsum_on_wood_panel
    #en For airborne sound along the wall. Replace it with the value from your test report.
    #de Für den Luftschall entlang der Wand. Ersetzen Sie ihn durch den Wert aus Ihrem Prüfbericht.
    dnfw_db: 67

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
  floor: {construction: joists, above: upper, below: lower, area_m2: 20}
  north_upper: {construction: frame, between: [upper, other], area_m2: 12.5}
  north_lower: {construction: frame, between: [lower, other], area_m2: 12.5}
  east_upper: {construction: frame, between: [upper, other], area_m2: 10}
  east_lower: {construction: frame, between: [lower, other], area_m2: 10}
  south_upper: {construction: frame, between: [upper, outside], area_m2: 12.5}
  south_lower: {construction: frame, between: [lower, outside], area_m2: 12.5}
  west_upper: {construction: frame, between: [upper, outside], area_m2: 10}
  west_lower: {construction: frame, between: [lower, outside], area_m2: 10}

#en One junction for each edge of the separating part. List its arms going round the edge: the first and third
#de Eine Stoßstelle je Kante des Trennbauteils. Nennen Sie die Arme reihum: Der erste und dritte liegen in einer
#en lie in one line, as do the second and fourth. An arm outside the model is named by its construction.
#de Flucht, ebenso der zweite und vierte. Ein Arm außerhalb des Modells heißt wie seine Konstruktion.
junctions:
  north: {length_m: 5, arms: [north_upper, floor, north_lower, joists]}
  east: {length_m: 4, arms: [east_upper, floor, east_lower, joists]}
  south: {length_m: 5, arms: [south_upper, floor, south_lower]}
  west: {length_m: 4, arms: [west_upper, floor, west_lower]}
