# Outdoor noise: the requirement, the method, and the outer layers.
rules:
  - id: facade.regulated
    about: facade
    when: otherwise
    then: {regulated: true}
    because:
      en: The norm protects living spaces against outdoor noise.
      de: Die Norm schützt Aufenthaltsräume vor Außenlärm.
    source: &requirement {norm: DIN 4109-1 7.1, via: ziegel, at: 3.2.2}
    standing: norm

  - id: facade.not_protected
    about: facade
    when: [not room.protected]
    then: {regulated: false}
    because:
      en: The room ({room.use}) is not a protected room.
      de: Der Raum ({room.use}) ist nicht schutzbedürftig.
    source: *requirement
    standing: norm
    examples: [{room.protected: false, fires: true}, {room.protected: true, fires: false}]

  - id: facade.no_outdoor_level
    about: facade
    when: [not exposed]
    then: {regulated: false}
    because:
      en: No outer part of the room has an `outdoor_level_db` or `noise`.
      de: Kein Außenbauteil des Raums nennt `outdoor_level_db` oder `noise`.
    source: *requirement
    standing: norm
    examples: [{exposed: false, fires: true}, {exposed: true, fires: false}]

  - id: facade.requirement
    about: facade
    when: always
    then: {requirement: outdoor_noise}
    because:
      en: "{room.name} ({room.use}) is exposed to outdoor noise. The limit is the same at both levels."
      de: "{room.name} ({room.use}) ist Außenlärm ausgesetzt. Die Anforderung ist in beiden Niveaus gleich."
    source: *requirement
    standing: norm

  - id: outdoor_level.given
    about: component
    when: otherwise
    then: {outdoor_level: outdoor_level_db}
    because:
      en: Every outer part of the room counts, so each needs its outdoor level.
      de: Jedes Außenbauteil des Raums zählt und braucht daher seinen Außenlärmpegel.
    source: &sources {norm: DIN 4109-2 4.4.5, via: ziegel, at: 4.6.5}
    standing: norm

  - id: outdoor_level.from_sources
    about: component
    when: [has_noise]
    then: {outdoor_level: level_from_sources}
    because:
      en: The sources are added up for the day and for the night, and the less favourable time counts.
      de: Die Quellen werden für den Tag und die Nacht addiert; es zählt die ungünstigere Zeit.
    source: *sources
    standing: norm
    examples: [{has_noise: true, fires: true}, {has_noise: false, fires: false}]

  - id: room_allowance.dwelling
    about: facade
    when: otherwise
    then: {room_allowance: 30 dB}
    because:
      en: The room is a living space of a dwelling.
      de: Der Raum ist ein Aufenthaltsraum einer Wohnung.
    source: &uses {norm: DIN 4109-1 7.1, via: ziegel, at: Tab. 3.1}
    standing: norm

  - id: room_allowance.ward
    about: facade
    when: [room.use == ward]
    then: {room_allowance: 25 dB}
    because:
      en: The room is a hospital ward.
      de: Der Raum ist ein Bettenraum.
    source: *uses
    standing: norm
    examples: [{room.use: ward, fires: true}, {room.use: bedroom, fires: false}]

  - id: room_allowance.office
    about: facade
    when: [room.use == office]
    then: {room_allowance: 35 dB}
    because:
      en: The room is an office.
      de: Der Raum ist ein Büro.
    source: *uses
    standing: norm
    examples: [{room.use: office, fires: true}, {room.use: study, fires: false}]

  - id: least_index.ward
    about: facade
    when: [room.use == ward]
    then: {least_index: 35 dB}
    because:
      en: Wards have a higher lower bound.
      de: Für Bettenräume gilt eine höhere Untergrenze.
    source: &bound {norm: DIN 4109-1 7.1, via: second_hand}
    standing: unconfirmed
    examples: [{room.use: ward, fires: true}, {room.use: living, fires: false}]

  - id: least_index.other
    about: facade
    when: otherwise
    then: {least_index: 30 dB}
    because:
      en: However quiet it is outside, the requirement has a lower bound.
      de: Auch bei geringem Außenlärm hat die Anforderung eine Untergrenze.
    source: *bound
    standing: unconfirmed

  - id: norm_index.from_level
    about: facade
    when: [from_level >= 35 dB or room.use != ward, from_level >= 30 dB]
    then: {norm_index: from_level}
    because:
      en: The outdoor level of {outdoor_level} less {room_allowance} for the use gives {from_level}.
      de: Der Außenlärmpegel von {outdoor_level} abzüglich {room_allowance} für die Raumart ergibt {from_level}.
    source: *requirement
    standing: norm
    examples: [{from_level: 30, room.use: living, fires: true}, {from_level: 29.9, fires: false},
               {from_level: 35, room.use: ward, fires: true}, {from_level: 34.9, room.use: ward, fires: false}]

  - id: norm_index.lower_bound
    about: facade
    when: otherwise
    then: {norm_index: least_index}
    because:
      en: The outdoor level gives only {from_level}, so the lower bound holds.
      de: Aus dem Außenlärmpegel folgen nur {from_level}; es gilt die Untergrenze.
    source: *bound
    standing: unconfirmed

  - id: required_index.norm
    about: facade
    when: otherwise
    then: {required_index: norm_index}
    because:
      en: No contract sets another limit.
      de: Kein Vertrag legt eine andere Anforderung fest.
    source: *requirement
    standing: norm

  - id: required_index.contract
    about: facade
    when: [given(limit_db), regulated]
    then: {required_index: contract_within_law}
    because:
      en: The contract sets {limit_db}. It cannot go below the norm, so the stricter holds.
      de: Der Vertrag nennt {limit_db}. Hinter die Norm kann er nicht zurück; es gilt das Strengere.
    source: &contracts {via: ziegel, at: 3.3.2}
    standing: norm
    examples: [{limit_db: 45, regulated: true, fires: true}, {regulated: false, fires: false}]

  - id: required_index.contract_alone
    about: facade
    when: [given(limit_db), not regulated]
    then: {required_index: limit_db}
    because:
      en: The contract sets {limit_db}, where the norm sets no limit.
      de: Der Vertrag nennt {limit_db}; die Norm stellt hier keine Anforderung.
    source: *contracts
    standing: norm
    examples: [{limit_db: 35, regulated: false, fires: true}, {regulated: true, fires: false}]

  - id: required_index.set_locally
    about: facade
    when: [outdoor_level > 80 dB, not given(limit_db)]
    then: {required_index: undetermined}
    because:
      en: The outdoor level of {outdoor_level} is above {outdoor_level:limit}, where the requirement is set locally.
      de: Der Außenlärmpegel von {outdoor_level} liegt über {outdoor_level:limit}; dort wird die Anforderung örtlich festgelegt.
    remedy:
      en: Ask the building authority, and give its value as `limit_db` under `per_check`.
      de: Fragen Sie die Bauaufsicht und geben Sie deren Wert als `limit_db` unter `per_check` an.
    source: *requirement
    standing: norm
    examples: [{outdoor_level: 80.1, fires: true}, {outdoor_level: 80, fires: false}]

  - id: facade.limit
    about: facade
    when: always
    then: {limit: corrected_limit}
    because:
      en: KAL = {geometry_correction} allows for the size of the facade against the floor area.
      de: KAL = {geometry_correction} berücksichtigt die Größe der Fassade im Verhältnis zur Grundfläche.
    source: &total {norm: DIN 4109-2 4.4.1, via: ziegel, at: 4.6.1}
    standing: norm

  - id: facade.quantity
    about: facade
    when: always
    then: {own_quantity: r_facade}
    because:
      en: All outer parts of the room are judged together.
      de: Alle Außenbauteile des Raums werden gemeinsam beurteilt.
    source: *total
    standing: norm

  - id: facade.simple
    about: facade
    when: [not has_heavy_wall or required_index <= 40 dB]
    then: {method: facade_simple}
    because:
      en: The flanks matter only where a massive outer part insulates well and more than {required_index:limit} is required. Here {required_index} is required.
      de: Die Flanken zählen nur, wo ein massives Außenbauteil hoch dämmt und mehr als {required_index:limit} verlangt sind. Hier sind {required_index} verlangt.
    source: &flanks {norm: DIN 4109-2 4.4.3, via: ziegel, at: Bild 3.1}
    standing: norm
    examples: [{has_heavy_wall: true, required_index: 40, fires: true}, {required_index: 40.1, fires: false}]

  - id: facade.flanking
    about: facade
    when: [has_heavy_wall, required_index > 40 dB]
    then: {method: facade_flanking}
    because:
      en: "{walls[heavy].component.name} is massive and insulates well, and the required {required_index} exceeds {required_index:limit}, so the massive flanks count."
      de: "{walls[heavy].component.name} ist massiv und dämmt hoch, und die verlangten {required_index} übersteigen {required_index:limit}; daher zählen die massiven Flanken."
    source: *flanks
    standing: norm
    examples: [{has_heavy_wall: true, required_index: 40.1, fires: true}, {required_index: 40, fires: false}]

  - id: facade.no_junction
    about: facade
    when: [heavy_wall_unjoined, required_index > 40 dB]
    then: {method: undetermined}
    because:
      en: The flanks count here, but {walls[unjoined].component.name} has no junction. Without them, any result would be too good.
      de: Hier zählen die Flanken, aber {walls[unjoined].component.name} hat keine Stoßstelle. Ohne sie wäre jedes Ergebnis zu günstig.
    remedy:
      en: Add an entry under `junctions` for each of its edges.
      de: Tragen Sie unter `junctions` jede seiner Kanten ein.
    source: *flanks
    standing: norm
    examples: [{heavy_wall_unjoined: true, required_index: 40.1, fires: true}, {required_index: 40, fires: false}]

  - id: facade.flanks_missing
    about: facade_wall
    when: [check.method == facade_flanking, heavy, component.open_rim]
    then: {note: caveat}
    because:
      en: "Flanks may be missing, which would make the result too good: the junctions of {component.name} do not reach round it."
      de: "Möglicherweise fehlen Flanken; das Ergebnis wäre dann zu günstig: Die Stoßstellen von {component.name} reichen nicht ringsum."
    source: *flanks
    standing: norm
    examples: [{check.method: facade_flanking, heavy: true, component.open_rim: true, fires: true}, {heavy: false, fires: false}]

  - id: predicted.facade_simple
    about: facade
    when: [method == facade_simple]
    then: {predicted: without_flanks}
    because:
      en: The sound energy through walls, roofs and elements is added up.
      de: Die Schallenergie durch Wände, Dächer und Elemente wird addiert.
    source: *total
    standing: norm
    examples: [{method: facade_simple, fires: true}, {method: facade_flanking, fires: false}]

  - id: predicted.facade_flanking
    about: facade
    when: [method == facade_flanking]
    then: {predicted: with_flanks}
    because:
      en: The sound energy through walls, roofs, elements and massive flanks is added up.
      de: Die Schallenergie durch Wände, Dächer, Elemente und massive Flanken wird addiert.
    source: *total
    standing: norm
    examples: [{method: facade_flanking, fires: true}, {method: facade_simple, fires: false}]

  - id: facade_path.massive
    about: facade_path
    when: [wall.heavy, path.start_arm.massive, path.end_arm.massive]
    then: {counts: true}
    because:
      en: The path runs between massive parts.
      de: Der Weg verläuft zwischen Massivbauteilen.
    source: *flanks
    standing: norm
    examples: [{wall.heavy: true, path.start_arm.massive: true, path.end_arm.massive: true, fires: true}, {path.end_arm.massive: false, fires: false}]

  - id: facade_path.left_out
    about: facade_path
    when: otherwise
    then: {counts: false}
    flag: left_out
    because:
      en: At junction {path.junction.name}, paths over parts that are not massive, or from an outer part that insulates little, are left out.
      de: An der Stoßstelle {path.junction.name} entfallen Wege über nicht massive Bauteile oder von einem gering dämmenden Außenbauteil.
    source: *flanks
    standing: norm

  - id: outer.tested
    about: facade_wall
    when: otherwise
    then: {start_gain: outer.delta_rw_db}
    because:
      en: The formulas cover external insulation and veneers on homogeneous massive walls; otherwise the improvement must be a tested value.
      de: Die Formeln gelten für WDVS und Verblendschalen vor homogenen Massivwänden; sonst muss die Verbesserung ein Prüfwert sein.
    source: &insulation {norm: DIN 4109-34/A1 4.3.4, via: ziegel, at: 5.1.1.7}
    standing: norm

  - id: outer.external_insulation
    about: facade_wall
    when: [outer.type == external_insulation, not given(outer.delta_rw_db), component.construction.massive]
    then: {start_gain: insulation_gain}
    because:
      en: Render, insulation and wall form a mass-spring system that may help or harm.
      de: Putz, Dämmstoff und Wand bilden ein Masse-Feder-System, das verbessern oder verschlechtern kann.
    source: *insulation
    standing: norm
    examples: [{outer.type: external_insulation, component.construction.massive: true, fires: true}, {outer.delta_rw_db: 2, fires: false}]

  - id: outer.veneer
    about: facade_wall
    when: [outer.type == veneer, not given(outer.delta_rw_db), component.construction.quasi_homogeneous, outer.cavity in (air | mineral_wool)]
    then: {start_gain: veneer_gain}
    because:
      en: With air or mineral wool between them, wall and veneer count as one wall of their joint mass, plus a bonus.
      de: Mit Luft oder Mineralwolle dazwischen zählen Wand und Verblendschale wie eine Wand ihrer Gesamtmasse, mit Zuschlag.
    source: &veneer {via: ziegel, at: 5.1.1.8}
    standing: norm
    examples: [{outer.type: veneer, component.construction.quasi_homogeneous: true, outer.cavity: air, fires: true}, {outer.cavity: foam, fires: false}]

  - id: veneer.heavy_partitions
    about: facade_wall
    when: [partitions_massive, partition_share > 50 %]
    then: {veneer_bonus: 8 dB}
    because:
      en: Every adjoining inner wall weighs more than {partition_share:limit} of the inner leaf.
      de: Jede anschließende Innenwand wiegt mehr als {partition_share:limit} der Innenschale.
    source: *veneer
    standing: norm
    examples: [{partitions_massive: true, partition_share: 51, fires: true}, {partition_share: 50, fires: false}]

  - id: veneer.light_partitions
    about: facade_wall
    when: otherwise
    then: {veneer_bonus: 5 dB}
    because:
      en: The adjoining inner walls are light, or not in the model.
      de: Die anschließenden Innenwände sind leicht oder nicht im Modell.
    source: *veneer
    standing: norm

  - id: dowels.present
    about: lining
    when: [dowels]
    then: {dowel_correction: dowelled_correction}
    because:
      en: Dowels bridge the insulation.
      de: Dübel überbrücken die Dämmschicht.
    source: *insulation
    standing: norm
    examples: [{dowels: true, fires: true}, {dowels: false, fires: false}]

  - id: dowels.none
    about: lining
    when: otherwise
    then: {dowel_correction: 0 dB}
    because:
      en: The insulation is only glued.
      de: Der Dämmstoff ist nur geklebt.
    source: *insulation
    standing: norm

  - id: flow.boards
    about: lining
    when: [insulation == fibre_board]
    then: {flow_correction: board_flow_correction}
    because: &fibres
      en: The flow resistivity matters for fibre insulation.
      de: Bei Faserdämmstoffen zählt der Strömungswiderstand.
    source: *insulation
    standing: norm
    examples: [{insulation: fibre_board, fires: true}, {insulation: foam, fires: false}]

  - id: flow.lamellae
    about: lining
    when: [insulation == fibre_lamella]
    then: {flow_correction: lamella_flow_correction}
    because: *fibres
    source: *insulation
    standing: norm
    examples: [{insulation: fibre_lamella, fires: true}, {insulation: fibre_board, fires: false}]

  - id: flow.foam
    about: lining
    when: otherwise
    then: {flow_correction: 0 dB}
    because:
      en: Foam takes no correction for the flow resistivity.
      de: Für Schaumkunststoffe entfällt die Korrektur für den Strömungswiderstand.
    source: *insulation
    standing: norm

  - id: facade.not_covered
    about: facade
    when: always
    then: {note: not_covered}
    because:
      en: Aircraft noise, the low frequencies of traffic (Ctr), open windows and workmanship.
      de: Fluglärm, die tiefen Frequenzen des Verkehrs (Ctr), geöffnete Fenster und die Ausführung.
    source: *sources
    standing: norm
