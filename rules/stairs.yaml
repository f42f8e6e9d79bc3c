# When the table of massive stairs holds.
rules:
  - id: stair.table
    about: stair_check
    when: [not given(stair.tested_lnw_db)]
    then: {method: stair_table}
    because:
      en: "The table of massive stairs has a row for this one: {stair.type}."
      de: "Die Tabelle der Massivtreppen hat eine Zeile für diese Treppe: {stair.type}."
    source: &table {norm: DIN 4109-32 Tab. 6, via: ziegel, at: Tab. 4.8}
    standing: norm
    examples: [{fires: true}, {stair.tested_lnw_db: 40, fires: false}]

  - id: stair.tested
    about: stair_check
    when: [given(stair.tested_lnw_db)]
    then: {method: stair_tested}
    because:
      en: A value tested for this stair and its wall takes precedence over the table.
      de: Ein Prüfwert für diese Treppe samt Wand geht der Tabelle vor.
    source: {via: ziegel, at: "8.1"}
    standing: norm
    examples: [{stair.tested_lnw_db: 40, fires: true}, {stair.tested_lnw_db: null, fires: false}]

  - id: stair.too_thin
    about: stair_check
    when: [not given(stair.tested_lnw_db), stair.thickness_mm < 120 mm]
    then: {method: undetermined}
    because:
      en: The table holds for reinforced concrete from {stair.thickness_mm:limit}, and this stair has {stair.thickness_mm}.
      de: Die Tabelle gilt für Stahlbeton ab {stair.thickness_mm:limit}; diese Treppe hat {stair.thickness_mm}.
    remedy: &by_test
      en: Change the design to meet this, or give the stair a `tested_lnw_db`.
      de: Ändern Sie die Planung entsprechend oder geben Sie der Treppe ein `tested_lnw_db`.
    source: *table
    standing: norm
    examples: [{stair.thickness_mm: 119, fires: true}, {stair.thickness_mm: 120, fires: false}]

  - id: stair.wall_too_light
    about: stair_check
    when: [not given(stair.tested_lnw_db), stair.type in (landing_fixed | flight_fixed), wall.construction.mass < 380 kg/m²]
    then: {method: undetermined}
    because:
      en: A stair fixed to the wall needs a wall of at least {wall.construction.mass:limit}, and {wall.name} has {wall.construction.mass}.
      de: Eine fest verbundene Treppe braucht eine Wand ab {wall.construction.mass:limit}; {wall.name} hat {wall.construction.mass}.
    remedy: *by_test
    source: *table
    standing: norm
    examples: [{stair.type: landing_fixed, wall.construction.mass: 379, fires: true}, {wall.construction.mass: 380, fires: false}]

  - id: stair.wall_not_single_massive
    about: stair_check
    when: [not given(stair.tested_lnw_db), not stair.needs_gap, not wall.construction.massive]
    then: {method: undetermined}
    because:
      en: This row of the table holds for a single massive wall, which {wall.name} is not.
      de: Diese Tabellenzeile gilt für eine einschalige Massivwand; {wall.name} ist keine.
    remedy:
      en: For a double-leaf wall choose a `type` that ends in _with_gap. Otherwise give the stair a `tested_lnw_db`.
      de: Wählen Sie bei zweischaliger Wand einen `type`, der auf _with_gap endet. Geben Sie der Treppe sonst ein `tested_lnw_db`.
    source: *table
    standing: norm
    examples: [{stair.needs_gap: false, wall.construction.massive: false, fires: true}, {wall.construction.massive: true, fires: false}]

  - id: stair.no_gap
    about: stair_check
    when: [not given(stair.tested_lnw_db), stair.needs_gap, not wall.construction.double_leaf]
    then: {method: undetermined}
    because:
      en: This row of the table needs a continuous party gap, and {wall.name} is not double-leaf.
      de: Diese Tabellenzeile setzt eine durchgehende Trennfuge voraus; {wall.name} ist nicht zweischalig.
    remedy: *by_test
    source: *table
    standing: norm
    examples: [{stair.needs_gap: true, wall.construction.double_leaf: false, fires: true}, {wall.construction.double_leaf: true, fires: false}]

  - id: stair.covering_in_a_dwelling
    about: stair_check
    when: [stair.lining.type == soft_covering, requirement != common_stair]
    then: {finish_counts: false}
    flag: caveat
    because:
      en: The soft covering {stair.lining.name} gets no credit between dwellings, because it may be replaced.
      de: Der weichfedernde Belag {stair.lining.name} wird zwischen Wohnungen nicht angerechnet, weil er ausgetauscht werden kann.
    source: {norm: DIN 4109-34 4.6, via: ziegel, at: 4.5.7}
    standing: norm
    examples: [{stair.lining.type: soft_covering, requirement: house_stair, fires: true}, {requirement: common_stair, fires: false}]

  - id: stair.finish_counts
    about: stair_check
    when: otherwise
    then: {finish_counts: true}
    because:
      en: A floating screed, or a soft covering in a common stairwell, may be credited.
      de: Ein schwimmender Estrich oder ein weichfedernder Belag im gemeinsamen Treppenraum darf angerechnet werden.
    source: &finishes {norm: DIN 4109-32 4.9.4, via: ziegel, at: 4.5.12}
    standing: norm

  - id: predicted.stair_with_finish
    about: stair_check
    when: [method == stair_table, finish_counts]
    then: {predicted: stair.lined_level}
    because:
      en: With a finish, the level is the table's equivalent level less the improvement.
      de: Mit Auflage ist der Pegel der äquivalente Tabellenwert abzüglich der Trittschallminderung.
    source: *finishes
    standing: norm
    overrides: [predicted.bare_stair]
    examples: [{method: stair_table, finish_counts: true, fires: true}, {finish_counts: false, fires: false}]

  - id: predicted.bare_stair
    about: stair_check
    when: [method == stair_table]
    then: {predicted: stair.finished_level}
    because:
      en: Without a finish, the table gives the level directly.
      de: Ohne Auflage nennt die Tabelle den Pegel unmittelbar.
    source: *table
    standing: norm
    examples: [{method: stair_table, fires: true}, {method: stair_tested, fires: false}]

  - id: predicted.tested_stair
    about: stair_check
    when: [method == stair_tested]
    then: {predicted: stair.tested_lnw_db}
    flag: assumption
    because:
      en: The tested value of {stair.name} is taken to hold for this wall and to include any finish.
      de: Der Prüfwert von {stair.name} gilt als auf diese Wand übertragbar und schließt eine etwaige Auflage ein.
    source: {via: flanke}
    standing: unconfirmed
    examples: [{method: stair_tested, fires: true}, {method: stair_table, fires: false}]
