# Impact sound through massive floors: the method, the covering, and the corrections K and KT.
rules:
  - id: method.massive_below
    about: impact
    when: [part.construction.type == massive, position == below, building.edition == din_2018]
    then: {method: massive_below}
    because:
      en: The floor is massive and {second.name} lies directly below it, so the walls of that room enter through K.
      de: Die Decke ist massiv und {second.name} liegt direkt darunter; die Wände dieses Raums gehen daher über K ein.
    source: &below {norm: DIN 4109-2 4.3.2.1.1, via: ziegel, at: 4.5.4}
    standing: norm
    examples: [{building.edition: din_2018, part.construction.type: massive, position: below, fires: true}, {position: beside, fires: false}]

  - id: method.massive_other
    about: impact
    when: [part.construction.type == massive, position != below, building.edition == din_2018]
    then: {method: massive_other}
    because:
      en: The floor is massive and {second.name} is not directly below it, so KT applies instead of K.
      de: Die Decke ist massiv und {second.name} liegt nicht direkt darunter; daher gilt KT statt K.
    source: &elsewhere {norm: DIN 4109-2 4.3.2.1.2, via: ziegel, at: Tab. 4.7}
    standing: norm
    examples: [{building.edition: din_2018, part.construction.type: massive, position: beside, fires: true}, {position: below, fires: false}]

  - id: method.no_impact_method
    about: impact
    when: otherwise
    then: {method: undetermined}
    because:
      en: >-
        The sources cover massive floors in any position, and timber floors for the room directly below.
        They have no method for {part.name} ({part.construction.type}) with the receiving room {position}.
      de: >-
        Die Quellen behandeln Massivdecken in jeder Lage und Holzdecken für den Raum direkt darunter.
        Für {part.name} ({part.construction.type}) mit dem Empfangsraum {position} haben sie kein Verfahren.
    remedy:
      en: Prove it by a test report for this situation or by a measurement.
      de: Führen Sie den Nachweis mit einem Prüfbericht für diese Situation oder durch eine Messung.
    source: {via: katalog, at: "5.5"}
    standing: guidance

  - id: quantity.impact
    about: [impact, stair_check]
    when: always
    then: {own_quantity: ln_prime}
    because:
      en: Impact sound is judged by the normalized level in the receiving room.
      de: Trittschall wird nach dem Norm-Trittschallpegel im Empfangsraum beurteilt.
    source: {norm: DIN 4109-1, via: ziegel, at: "3.1"}
    standing: norm

  - id: predicted.massive_below
    about: impact
    when: [method == massive_below]
    then: {predicted: level_below}
    because:
      en: The level is that of the bare floor, less the improvement, plus K.
      de: Der Pegel ist der der Rohdecke, abzüglich der Trittschallminderung, zuzüglich K.
    source: *below
    standing: norm
    examples: [{method: massive_below, fires: true}, {method: massive_other, fires: false}]

  - id: predicted.massive_other
    about: impact
    when: [method == massive_other]
    then: {predicted: level_elsewhere}
    because:
      en: The level is that of the bare floor, less the improvement, less KT. K and KT never apply together.
      de: Der Pegel ist der der Rohdecke, abzüglich der Trittschallminderung und KT. K und KT gelten nie zugleich.
    source: *elsewhere
    standing: norm
    examples: [{method: massive_other, fires: true}, {method: massive_below, fires: false}]

  - id: covering.not_between_dwellings
    about: impact
    when: [foreign, first.room_class != common, not first.shared, first.use != office]
    then: {covering_counts: false}
    flag: caveat
    because:
      en: The soft covering {top.covering.name} gets no credit between dwellings, because it may be replaced.
      de: Der weichfedernde Belag {top.covering.name} wird zwischen Wohnungen nicht angerechnet, weil er ausgetauscht werden kann.
    source: &coverings {norm: DIN 4109-34 4.6, via: ziegel, at: 4.5.7}
    standing: norm
    examples: [{foreign: true, first.room_class: protected, first.shared: false, first.use: living, fires: true},
               {first.use: office, fires: false}]

  - id: covering.elsewhere
    about: impact
    when: otherwise
    then: {covering_counts: true}
    flag: caveat
    because:
      en: The soft covering {top.covering.name} is credited, as this is no check between dwellings. It must not be replaced by a worse one.
      de: Der weichfedernde Belag {top.covering.name} wird angerechnet, da dies kein Nachweis zwischen Wohnungen ist. Er darf nicht durch einen schlechteren ersetzt werden.
    source: *coverings
    standing: norm

  - id: reduction.screed
    about: impact
    when: [given(top.lining), not given(top.covering) or not covering_counts]
    then: {reduction: top.lining.reduction}
    because:
      en: The floor carries {top.lining.name}.
      de: Auf der Decke liegt {top.lining.name}.
    source: *below
    standing: norm
    examples: [{top.lining: screed, fires: true}, {top.covering: carpet, covering_counts: true, fires: false}]

  - id: reduction.covering
    about: impact
    when: [not given(top.lining), covering_counts]
    then: {reduction: top.covering.reduction}
    because:
      en: The floor carries only the covering {top.covering.name}.
      de: Auf der Decke liegt nur der Belag {top.covering.name}.
    source: *coverings
    standing: norm
    examples: [{covering_counts: true, fires: true}, {top.lining: screed, fires: false}]

  - id: reduction.screed_and_covering
    about: impact
    when: [given(top.lining), covering_counts]
    then: {reduction: better_of_screed_and_covering}
    because:
      en: A covering never adds to a screed; the higher improvement counts.
      de: Belag und Estrich addieren sich nicht; es zählt die höhere Trittschallminderung.
    source: *coverings
    standing: norm
    examples: [{top.lining: screed, covering_counts: true, fires: true}, {covering_counts: false, fires: false}]

  - id: reduction.bare_floor
    about: impact
    when: otherwise
    then: {reduction: 0 dB}
    flag: caveat
    because:
      en: "{part.name} has no floating screed under `linings`, so it is taken as bare."
      de: "{part.name} hat unter `linings` keinen schwimmenden Estrich und gilt als Rohdecke."
    source: *below
    standing: norm

  - id: flank_correction.suspended_ceiling
    about: impact
    when: [ceiling.gain >= 10 dB, counted_flanks > 0]
    then: {flank_correction: ceiling_correction}
    because:
      en: The suspended ceiling improves Rw by {ceiling.gain}, at least the {ceiling.gain:limit} from which it is credited.
      de: Die Unterdecke verbessert Rw um {ceiling.gain}, also mindestens die {ceiling.gain:limit}, ab denen sie angerechnet wird.
    source: &flanks {norm: DIN 4109-2 4.3.2.1.1, via: ziegel, at: 4.5.9}
    standing: norm
    overrides: [flank_correction.light_flanks, flank_correction.heavy_flanks]
    examples: [{ceiling.gain: 10, counted_flanks: 1, fires: true}, {ceiling.gain: 9.9, fires: false}, {counted_flanks: 0, fires: false}]

  - id: flank_correction.ceiling_too_weak
    about: impact
    when: [method == massive_below, ceiling.gain < 10 dB]
    then: {note: caveat}
    because:
      en: The ceiling {ceiling.lining.name} improves Rw by {ceiling.gain}, under {ceiling.gain:limit}, so it does not enter the impact level.
      de: Die Unterdecke {ceiling.lining.name} verbessert Rw um {ceiling.gain}, weniger als {ceiling.gain:limit}, und geht daher nicht in den Trittschallpegel ein.
    source: *flanks
    standing: norm
    examples: [{method: massive_below, ceiling.gain: 9.9, fires: true}, {ceiling.gain: 10, fires: false}]

  - id: position.beside
    about: impact
    when: [position in (beside | diagonally_below), all_walls_hold]
    then: {position_correction: 5 dB}
    because:
      en: The receiving room lies {position}, behind heavy and rigidly joined walls.
      de: Der Empfangsraum liegt {position}, hinter schweren und starr angebundenen Wänden.
    source: *elsewhere
    standing: norm
    examples: [{position: beside, all_walls_hold: true, fires: true}, {all_walls_hold: false, fires: false}]

  - id: position.one_room_between
    about: impact
    when: [position == beyond, all_walls_hold]
    then: {position_correction: 10 dB}
    because:
      en: One room lies between, and the walls are heavy and rigidly joined.
      de: Ein Raum liegt dazwischen, und die Wände sind schwer und starr angebunden.
    source: *elsewhere
    standing: norm
    examples: [{position: beyond, all_walls_hold: true, fires: true}, {position: beside, fires: false}]

  - id: position.one_room_between_light_wall
    about: impact
    when: [position == beyond, not all_walls_hold, one_wall_holds]
    then: {position_correction: 5 dB}
    flag: assumption
    because:
      en: "One room lies between, but {walls[weak_wall].name} is light or decoupled. KT is taken as for an adjoining room."
      de: "Ein Raum liegt dazwischen, aber {walls[weak_wall].name} ist leicht oder entkoppelt. KT ist wie für einen angrenzenden Raum angesetzt."
    source: {via: flanke}
    standing: unconfirmed
    examples: [{position: beyond, all_walls_hold: false, one_wall_holds: true, fires: true}, {one_wall_holds: false, fires: false}]

  - id: position.across_party_gap
    about: impact
    when: [position != above, given(party)]
    then: {position_correction: 15 dB}
    because:
      en: A party gap separates the floor from the receiving room.
      de: Eine Haustrennfuge trennt die Decke vom Empfangsraum.
    source: *elsewhere
    standing: norm
    overrides: [position.beside, position.one_room_between, position.one_room_between_light_wall]
    examples: [{position: beside, party: wall, fires: true}, {position: above, fires: false}]

  - id: position.no_proper_gap
    about: impact
    when: [position != above, party.construction.gap_mm < 30 mm or party.construction.gap_fill != mineral_wool_wth]
    then: {position_correction: undetermined}
    because:
      en: A party gap needs {party.construction.gap_mm:limit} and mineral wool of type WTH, which {party.name} lacks.
      de: Eine Haustrennfuge braucht {party.construction.gap_mm:limit} und Mineralwolle des Typs WTH; {party.name} erfüllt das nicht.
    remedy:
      en: Change the design to meet this, or prove this direction by a measurement.
      de: Ändern Sie die Planung entsprechend oder weisen Sie diese Richtung durch eine Messung nach.
    source: {norm: DIN 4109-32 4.3.3.2, via: ziegel, at: 4.4.3}
    standing: norm
    examples: [{position: beside, party.construction.gap_mm: 30, party.construction.gap_fill: mineral_wool_wth, fires: false},
               {party.construction.gap_mm: 29, fires: true}, {party.construction.gap_fill: none, fires: true}]

  - id: position.above
    about: impact
    when: [position == above, building.structure == load_bearing_walls]
    then: {position_correction: 10 dB}
    because:
      en: The receiving room lies above the floor or ground slab, in a building with load-bearing walls.
      de: Der Empfangsraum liegt über der Decke oder Bodenplatte, in einem Gebäude mit tragenden Wänden.
    source: *elsewhere
    standing: norm
    examples: [{position: above, building.structure: load_bearing_walls, fires: true}, {building.structure: skeleton, fires: false}]

  - id: position.above_in_skeleton
    about: impact
    when: [position == above, building.structure == skeleton]
    then: {position_correction: 20 dB}
    because:
      en: The receiving room lies above the floor, in a skeleton building.
      de: Der Empfangsraum liegt über der Decke, in einem Skelettbau.
    source: *elsewhere
    standing: norm
    examples: [{position: above, building.structure: skeleton, fires: true}, {position: beside, fires: false}]

  - id: position.above_ground_slab
    about: impact
    when: [position == above, part.on_ground]
    then: {position_correction: 10 dB}
    because:
      en: The receiving room lies above a ground slab.
      de: Der Empfangsraum liegt über einer Bodenplatte.
    source: {norm: DIN 4109-2 Tab. 2, via: ziegel, at: Tab. 4.7 Fußnote 2}
    standing: norm
    overrides: [position.above, position.above_in_skeleton]
    examples: [{position: above, part.on_ground: true, fires: true}, {part.on_ground: false, fires: false}]

  - id: position.walls_too_light
    about: impact
    when: otherwise
    then: {position_correction: undetermined}
    because:
      en: KT for a room {position} needs rigidly joined massive walls of at least 150 kg/m², and {walls[weak_wall].name} is not one.
      de: KT für einen Raum {position} verlangt starr angebundene Massivwände ab 150 kg/m²; {walls[weak_wall].name} erfüllt das nicht.
    remedy:
      en: Make the wall heavier and join it rigidly, or prove this direction by a measurement.
      de: Führen Sie die Wand schwerer und starr angebunden aus oder weisen Sie diese Richtung durch eine Messung nach.
    source: {norm: DIN 4109-2 Tab. 2, via: ziegel, at: Tab. 4.7 Fußnote 1}
    standing: norm

  - id: floors.worst_governs
    about: impact
    when: [floors_compared > 1, not floors_alike]
    then: {note: caveat}
    because:
      en: "{first.name} has {floors_compared} floors that were compared; {part.name} governs."
      de: "{first.name} hat {floors_compared} verglichene Decken; maßgebend ist {part.name}."
    source: *below
    standing: norm
    examples: [{floors_compared: 2, floors_alike: false, fires: true}, {floors_compared: 1, fires: false}]

  - id: floors.others_differ
    about: impact
    when: [position == below, not floors_alike]
    then: {note: caveat}
    because:
      en: Only the floor directly above {second.name} is checked, though {first.name} has floors of another build-up too.
      de: Nachgewiesen ist nur die Decke direkt über {second.name}, obwohl {first.name} auch anders aufgebaute Decken hat.
    source: {via: flanke}
    standing: unconfirmed
    examples: [{position: below, floors_alike: false, fires: true}, {floors_alike: true, fires: false}]

  - id: impact.not_covered
    about: [impact, stair_check]
    when: always
    then: {note: not_covered}
    because:
      en: Sound bridges at screeds, pipes and bearings, low-frequency walking noise and workmanship.
      de: Schallbrücken an Estrich, Leitungen und Auflagern, tieffrequente Gehgeräusche und die Ausführung.
    source: {via: ziegel, at: 4.5.6 und 7.2}
    standing: norm
