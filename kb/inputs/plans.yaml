# The value keys of floor plans.
choices:
  compass:
    north: {en: north, de: Nord}
    east: {en: east, de: Ost}
    south: {en: south, de: Süd}
    west: {en: west, de: West}

terms:
  storey:
    height_m: {from: project, unit: m, range: [0.5, 50], required: true, label: {en: clear height, de: lichte Höhe}}
    in_ground: {from: project, type: flag, label: {en: its outer walls border the ground, de: die Außenwände grenzen an Erdreich}}
    units_span_storeys:
      from: project
      type: flag
      label: {en: a unit is the same one on other storeys, de: eine Einheit ist in anderen Geschossen dieselbe}
  outline:
    # Under 1000, so that 4.225 can only mean one thing.
    coordinate: {from: project, unit: m, range: [-999, 999], label: {en: coordinate, de: Koordinate}}
    side: {from: project, choices: compass, label: {en: side of the plan, de: Seite des Plans}}
  placing:
    width_m: {from: project, unit: m, range: [0.01, 100], label: {en: width, de: Breite}}
    height_m: {from: project, unit: m, range: [0.01, 50], label: {en: height, de: Höhe}}
    storey_high: {from: project, type: flag, label: {en: reaches from floor to ceiling, de: raumhoch}}
