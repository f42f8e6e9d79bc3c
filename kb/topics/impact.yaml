# Impact sound through massive floors.
choices:
  impact_method:
    massive_below: {en: method for the room directly below a massive floor, de: Verfahren für den Raum direkt unter einer Massivdecke}
    massive_other: {en: method for other positions beside a massive floor, de: Verfahren für andere Lagen zur Massivdecke}
    timber_simplified: {en: simplified timber method, de: vereinfachtes Verfahren für Holzdecken}
    timber_detailed: {en: detailed timber method, de: differenziertes Verfahren für Holzdecken}
    massive_1989: {en: superseded method of 1989 for massive floors, de: überholtes Verfahren von 1989 für Massivdecken}
    joists_1989: {en: superseded method for joist floors, de: überholtes Verfahren für Holzbalkendecken}
  position:
    below: {en: directly below, de: direkt darunter}
    beside: {en: beside, de: daneben}
    diagonally_below: {en: diagonally below, de: schräg darunter}
    above: {en: above, de: darüber}
    beyond: {en: with one room between, de: mit einem Raum dazwischen}

terms:
  component:
    holds_back_footsteps:
      label: {en: heavy and rigidly joined wall, de: schwere und starr angebundene Wand}
      holds_when: [construction.massive, construction.mass >= 150 kg/m², loose_edges == 0]
      source: &heavy_walls {norm: DIN 4109-2 Tab. 2, via: ziegel, at: Tab. 4.7 Fußnote 1}
      standing: norm
      examples: [{construction.massive: true, construction.mass: 150, loose_edges: 0, result: true},
                 {construction.mass: 149, result: false}, {loose_edges: 1, result: false}]
    weak_wall:
      label: {en: light or decoupled wall, de: leichte oder entkoppelte Wand}
      holds_when: [not holds_back_footsteps]
      source: *heavy_walls
      standing: norm
      examples: [{holds_back_footsteps: false, result: true}]

  impact:
    position: {from: graph, choices: position, label: {en: position of the receiving room, de: Lage des Empfangsraums}}
    floors_compared: {from: graph, type: number, label: {en: floors of the source room that were compared, de: verglichene Decken des Senderaums}}
    lowest_storeys:
      label: {en: the party wall stands in or just above the lowest storey, de: die Haustrennwand steht im oder direkt über dem untersten Geschoss}
      holds_when: [position == beside, given(party.separation), party.separation != complete]
      source: {via: ziegel, at: Tab. 3.5 und 3.6}
      standing: norm
      examples: [{position: beside, party.separation: continuous_slab, result: true}, {party.separation: complete, result: false}]
    method: {from: rules, choices: impact_method, label: {en: method, de: Verfahren}}
    separating_mass:
      label: {en: mass of the bare floor, de: Masse der Rohdecke}
      symbol: m's
      unit: kg/m²
      expression: part.construction.mass
      source: {via: ziegel, at: 4.5.9}
      standing: norm
      examples: [{part.construction.mass: 528, result: 528}]
    bare_level:
      label: {en: impact level of the bare floor, de: Norm-Trittschallpegel der Rohdecke}
      symbol: Ln,eq,0,w
      unit: dB
      expression: 164 - 35 * lg(separating_mass)
      valid: [100 kg/m² <= separating_mass <= 720 kg/m²]
      remedy:
        en: Bring the floor's mass into that range, or prove the floor by a measurement.
        de: Bringen Sie die Masse der Decke in diesen Bereich oder weisen Sie die Decke durch eine Messung nach.
      source: {norm: DIN 4109-32 Gl. 21, via: ziegel, at: Gl. 4.16}
      standing: norm
      examples: [{separating_mass: 528, result: 68.7}, {separating_mass: 100, result: 94}, {separating_mass: 720, result: 64.0},
                 {separating_mass: 99, result: undetermined}, {separating_mass: 721, result: undetermined}]
    covering_counts: {from: rules, applies_if: [given(top.covering)], type: flag, label: {en: the covering may be credited, de: der Belag darf angerechnet werden}}
    better_of_screed_and_covering:
      label: {en: the better of screed and covering, de: das Bessere von Estrich und Belag}
      symbol: ΔLw
      unit: dB
      expression: max(screed, covering)
      where: {screed: top.lining.reduction, covering: top.covering.reduction}
      source: {norm: DIN 4109-34 4.6, via: ziegel, at: 4.5.7}
      standing: norm
      examples: [{screed: 29.4, covering: 24, result: 29.4}]
    reduction: {from: rules, unit: dB, symbol: ΔLw, label: {en: impact improvement, de: Trittschallminderung}}
    ceiling_correction:
      label: {en: correction for the flanks under a suspended ceiling, de: Korrektur für die Flanken bei einer Unterdecke}
      symbol: K
      unit: dB
      expression: -5.3 + 10.2 * lg(separating_mass / flank_mass)
      source: {norm: DIN 4109-2 Gl. 28, via: ziegel, at: Gl. 4.23}
      standing: norm
      examples: [{separating_mass: 528, flank_mass: 264, result: -2.2}]
    level_below:
      label: {en: impact level directly below, de: Norm-Trittschallpegel direkt darunter}
      symbol: L'n,w
      unit: dB
      expression: bare_level - reduction + flank_correction
      source: {norm: DIN 4109-2 Gl. 25, via: ziegel, at: Gl. 4.15}
      standing: norm
      examples: [{bare_level: 68.7, reduction: 29.4, flank_correction: 1.8, result: 41.1}]
    all_walls_hold:
      label: {en: every wall between is heavy and rigid, de: jede Wand dazwischen ist schwer und starr}
      type: flag
      expression: all(walls.holds_back_footsteps)
      source: *heavy_walls
      standing: norm
      examples: [{walls.holds_back_footsteps: [true, false], result: false}]
    one_wall_holds:
      label: {en: one wall between is heavy and rigid, de: eine Wand dazwischen ist schwer und starr}
      type: flag
      expression: any(walls.holds_back_footsteps)
      source: *heavy_walls
      standing: norm
      examples: [{walls.holds_back_footsteps: [true, false], result: true}]
    position_correction: {from: rules, unit: dB, symbol: KT, label: {en: correction for the position, de: Korrekturwert für die Lage}}
    level_elsewhere:
      label: {en: impact level in another position, de: Norm-Trittschallpegel in anderer Lage}
      symbol: L'n,w
      unit: dB
      expression: bare_level - reduction - position_correction
      source: {norm: DIN 4109-2 Gl. 29, via: ziegel, at: Gl. 4.20}
      standing: norm
      examples: [{bare_level: 68.7, reduction: 29.4, position_correction: 5, result: 34.3}]
    floors_alike:
      label: {en: the source room's floors are built alike, de: die Decken des Senderaums sind gleich aufgebaut}
      type: flag
      expression: same(tops.construction.name, tops.lining.name)
      source: {via: flanke}
      standing: unconfirmed
      examples: [{tops.construction.name: [slab, slab], tops.lining.name: [screed, absent], result: false}]
