# What terms and rules can be about. The solver finds each subject and its links by walking the building graph.
subjects:
  building:
    label: {en: building, de: Gebäude}
  room:
    label: {en: room, de: Raum}
    links: {building: building}
  layer:
    label: {en: layer, de: Schicht}
    links: {construction: construction}
  construction:
    label: {en: construction, de: Konstruktion}
    links: {building: building, layers: many layer, leaves: many construction}
  lining:
    label: {en: lining, de: Vorsatzkonstruktion}
    links: {building: building}
  opening:
    label: {en: opening, de: Öffnung}
  noise_source:
    label: {en: noise source, de: Lärmquelle}
  component:
    label: {en: component, de: Bauteil}
    links:
      construction: construction
      openings: many opening
      noise: many noise_source
      edges: many arm
      above: room
      below: room
  # One side of a component, seen from the space it borders.
  face:
    label: {en: face, de: Bauteilseite}
    links: {building: building, component: component, construction: construction, lining: lining, covering: lining}
  junction:
    label: {en: junction, de: Stoßstelle}
    links: {arms: many arm, first_line: many arm, second_line: many arm, stem: arm, head: many arm}
  # An arm that borders no modelled room has a construction, but no component.
  arm:
    label: {en: arm, de: Stoßstellenarm}
    links: {junction: junction, component: component, construction: construction}
  tested_k:
    label: {en: tested junction value, de: Prüfwert der Stoßstelle}

  airborne:
    label: {en: airborne check, de: Luftschallnachweis}
    links:
      building: building
      rooms: many room
      first: room
      second: room
      upper: room
      lower: room
      parts: many component
      part: component  # the largest
      openings: many opening
      junctions: many junction
      directs: many direct
      apertures: many aperture
      paths: many path
      sides: many party_side
      spectrum: spectrum
  # The way straight through a separating part, and through one of its openings.
  direct:
    label: {en: direct path, de: Direktweg}
    links: {check: airborne, component: component, start: face, end: face}
  aperture:
    label: {en: path through an opening, de: Weg durch eine Öffnung}
    links: {check: airborne, opening: opening}
  # The way across a junction, from an arm that borders the source room to one that borders the receiving room.
  path:
    label: {en: flanking path, de: Flankenweg}
    links:
      check: airborne or facade
      junction: junction
      start_arm: arm
      end_arm: arm
      ends: many arm
      start: face
      end: face
      along: many arm  # the line that the path starts on
      across: many arm
      separating: many arm
      test: tested_k
  # One leaf of a double-leaf wall, with the flanks of the room behind it.
  party_side:
    label: {en: side of a party wall, de: Seite einer Haustrennwand}
    links: {leaf: construction, flanks: many face}
  door:
    label: {en: door check, de: Türnachweis}
    links: {building: building, rooms: many room, first: room, second: room, opening: opening, spectrum: spectrum}

  impact:
    label: {en: impact check, de: Trittschallnachweis}
    links:
      building: building
      first: room  # where the footsteps are
      second: room  # where they are heard
      part: component  # the floor that is walked on
      top: face
      ceiling: face
      tops: many face  # all the floors of the source room
      parts: many component  # the separating parts of the two rooms
      junctions: many junction
      walls: many component  # between the floor and the receiving room
      party: component  # a double-leaf wall among them
      flanks: many face  # the receiving room's walls at the floor's junctions
      edges: many timber_flank
      spectrum: spectrum
  timber_flank:
    label: {en: flank of a timber floor, de: Flanke einer Holzdecke}
    links: {check: impact, floor: component, junction: junction, start: face, end: face, start_arm: arm, end_arm: arm, floor_arm: arm}
  stair:
    label: {en: stair, de: Treppe}
    links: {lining: lining}
  stair_check:
    label: {en: stair check, de: Treppennachweis}
    links: {building: building, first: room, second: room, stair: stair, wall: component, spectrum: spectrum}

  facade:
    label: {en: facade check, de: Fassadennachweis}
    links:
      building: building
      room: room
      parts: many component
      walls: many facade_wall
      openings: many facade_opening
      paths: many facade_path
      spectrum: spectrum
  facade_wall:
    label: {en: outer wall or roof, de: Außenwand oder Dach}
    links: {check: facade, component: component, outer: lining, end: face, partitions: many component}
  facade_opening:
    label: {en: opening in a facade, de: Öffnung in einer Fassade}
    links: {wall: facade_wall, opening: opening}
  facade_path:
    label: {en: flanking path of a facade, de: Flankenweg einer Fassade}
    links: {wall: facade_wall, path: path}

  service:
    label: {en: building service, de: gebäudetechnische Anlage}
    links: {building: building, wall: component, heard_in: room, neighbours: many room}

  # Measured values by frequency, on their own or attached to a check.
  spectrum:
    label: {en: spectrum, de: Spektrum}
    links: {bands: many band, check: airborne or impact or door or stair_check or facade}
  band:
    label: {en: frequency band, de: Frequenzband}
    links: {spectrum: spectrum}

  price:
    label: {en: price of a measure, de: Preis einer Maßnahme}
  storey:
    label: {en: storey, de: Geschoss}
  outline:
    label: {en: outline of a room, de: Raumumriss}
  placing:
    label: {en: place of an opening, de: Lage einer Öffnung}
