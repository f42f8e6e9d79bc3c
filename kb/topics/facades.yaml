# Protection against outdoor noise.
choices:
  facade_method:
    facade_simple: {en: facade method without flanks, de: Fassadenverfahren ohne Flanken}
    facade_flanking: {en: facade method with flanks, de: Fassadenverfahren mit Flanken}

terms:
  noise_source:
    allowance:
      label: {en: allowance for the kind of noise, de: Abschlag für die Lärmart}
      unit: dB
      keys: [type]
      table: {road: 0, rail: 5, waterway: 0, industry: 0}
      source: &sources {norm: DIN 4109-2 4.4.5, via: ziegel, at: 4.6.5}
      standing: norm
      examples: [{type: rail, result: 5}, {type: road, result: 0}]
    by_day:
      label: {en: level by day, de: Pegel tags}
      symbol: LT
      unit: dB
      expression: day_db - allowance
      source: *sources
      standing: norm
      examples: [{day_db: 68, allowance: 5, result: 63}]
    by_night:
      label: {en: level by night with the surcharge for sleep, de: Pegel nachts mit Zuschlag für den Nachtschlaf}
      symbol: LN
      unit: dB
      expression: night_db + 10 - allowance
      source: *sources
      standing: norm
      examples: [{night_db: 58, allowance: 0, result: 68}]

  component:
    has_noise: {from: graph, type: flag, label: {en: lists noise sources, de: nennt Lärmquellen}}
    level_from_sources:
      label: {en: outdoor level from the noise sources, de: Außenlärmpegel aus den Lärmquellen}
      symbol: La
      unit: dB
      expression: max(level_sum(noise.by_day), level_sum(noise.by_night)) + 3
      source: *sources
      standing: norm
      examples: [{noise.by_day: [65], noise.by_night: [64], result: 68}, {noise.by_night: [68], result: 71},
                 {noise.by_day: [60, 60], noise.by_night: [55, 55], result: 66.0}]
    outdoor_level: {from: rules, unit: dB, symbol: La, label: {en: governing outdoor level, de: maßgeblicher Außenlärmpegel}}
    exposed:
      label: {en: has an outdoor level, de: hat einen Außenlärmpegel}
      holds_when: [given(outdoor_level_db) or has_noise]
      source: *sources
      standing: norm
      examples: [{has_noise: false, outdoor_level_db: 70, result: true}, {outdoor_level_db: null, result: false}]

  lining:
    render_resonance:
      label: {en: resonance of the external insulation, de: Resonanzfrequenz des WDVS}
      symbol: fR
      unit: Hz
      applies_if: [type == external_insulation]
      expression: 160 * sqrt(stiffness / mass_kg_m2)
      source: {norm: DIN 4109-34/A1 Gl. 2.3, via: ziegel, at: Gl. 5.16}
      standing: norm
      examples: [{stiffness: 10, mass_kg_m2: 10, result: 160}]
    slope:
      label: {en: coefficient a, de: Koeffizient a}
      symbol: a
      type: number
      keys: [insulation, render_resonance]
      lookup: step
      columns: [0, 125, 250]
      table: {foam: [-35.1, -26.7, -2.4], fibre_board: [-35.9, -36.5, 5.4], fibre_lamella: [-35.9, -36.5, 5.4]}
      source: &coefficients {norm: DIN 4109-34/A1 Tab. 1.1, via: ziegel, at: Tab. 5.7}
      standing: norm
      examples: [{insulation: foam, render_resonance: 124, result: -35.1}, {render_resonance: 125, result: -26.7},
                 {render_resonance: 249, result: -26.7}, {render_resonance: 250, result: -2.4}]
    intercept:
      label: {en: coefficient b, de: Koeffizient b}
      symbol: b
      type: number
      keys: [insulation, render_resonance]
      lookup: step
      columns: [0, 125, 250]
      table: {foam: [79.7, 62.0, 3.8], fibre_board: [82.4, 83.7, -16.7], fibre_lamella: [82.4, 83.7, -16.7]}
      source: *coefficients
      standing: norm
      examples: [{insulation: fibre_board, render_resonance: 124, result: 82.4}, {render_resonance: 125, result: 83.7},
                 {render_resonance: 249, result: 83.7}, {render_resonance: 250, result: -16.7}]
    standard_gain:
      label: {en: improvement under standard conditions, de: Verbesserung unter Standardbedingungen}
      symbol: ΔRw,S
      unit: dB
      expression: slope * lg(render_resonance) + intercept
      source: {norm: DIN 4109-34/A1 Gl. 2.2, via: ziegel, at: Gl. 5.14}
      standing: norm
      examples: [{slope: -35.1, render_resonance: 100, intercept: 79.7, result: 9.5}]
    dowelled_correction:
      label: &dowels {en: correction for dowels, de: Korrektur für Dübel}
      symbol: KD
      unit: dB
      expression: 0.34 * standard_gain + 0.4
      source: {norm: DIN 4109-34/A1 Gl. 2.4, via: ziegel, at: Gl. 5.17}
      standing: norm
      examples: [{standard_gain: 10, result: 3.8}]
    dowel_correction: {from: rules, unit: dB, symbol: KD, label: *dowels}
    glue_correction:
      label: {en: correction for the glued area, de: Korrektur für die Klebefläche}
      symbol: KK
      unit: dB
      expression: 0.052 * glued_percent - 2.1
      source: {norm: DIN 4109-34/A1 Gl. 2.5, via: ziegel, at: Gl. 5.18}
      standing: norm
      examples: [{glued_percent: 100, result: 3.1}]
    board_flow_correction:
      label: {en: correction for the flow resistivity of boards, de: Korrektur für den Strömungswiderstand von Platten}
      symbol: KS
      unit: dB
      expression: -0.11 * flow_resistivity_kpa_s_m2 + 3.8
      source: {norm: DIN 4109-34/A1 Gl. 2.6, via: ziegel, at: Gl. 5.19}
      standing: norm
      examples: [{flow_resistivity_kpa_s_m2: 20, result: 1.6}]
    lamella_flow_correction:
      label: {en: correction for the flow resistivity of lamellae, de: Korrektur für den Strömungswiderstand von Lamellen}
      symbol: KS
      unit: dB
      expression: -0.38 * flow_resistivity_kpa_s_m2 + 9.8
      source: {norm: DIN 4109-34/A1 Gl. 2.6, via: ziegel, at: Gl. 5.19}
      standing: unconfirmed
      misprint:
        en: Ziegel labels both lines of (5.19) as render boards. Other material gives the second for lamellae.
        de: Ziegel ordnet beide Zeilen von Gl. 5.19 Putzträgerplatten zu. Nach anderem Material gilt die zweite für Lamellen.
      examples: [{flow_resistivity_kpa_s_m2: 20, result: 2.2}]
    flow_correction: {from: rules, unit: dB, symbol: KS, label: {en: correction for the flow resistivity, de: Korrektur für den Strömungswiderstand}}

  facade_wall:
    counts: {from: rules, type: flag, label: {en: the path counts, de: der Weg zählt}}
    base_wall_correction:
      label: {en: correction for the wall behind, de: Korrektur für die Trägerwand}
      symbol: KTW
      unit: dB
      expression: (-1.4 * lg(outer.render_resonance) + 3.6) * (component.construction.rw - 53)
      source: {norm: DIN 4109-34/A1 Gl. 2.7, via: ziegel, at: Gl. 5.20}
      standing: unconfirmed
      misprint:
        en: Ziegel prints Rw,0 − 35. Its own standard wall has 53 dB, at which the correction must vanish, so Flanke uses 53.
        de: Ziegel druckt Rw,0 − 35. Die eigene Standardwand hat 53 dB, bei denen die Korrektur verschwinden muss; Flanke nimmt daher 53.
      examples: [{outer.render_resonance: 100, component.construction.rw: 58, result: 4}]
    insulation_gain:
      label: {en: improvement by the external insulation, de: Verbesserung durch das WDVS}
      symbol: ΔRw,WDVS
      unit: dB
      expression: outer.standard_gain - outer.dowel_correction - outer.glue_correction - outer.flow_correction - base_wall_correction
      source: {norm: DIN 4109-34/A1 Gl. 2.1, via: ziegel, at: Gl. 5.13}
      standing: norm
      examples: [{outer.standard_gain: 10, outer.dowel_correction: 3.8, outer.glue_correction: 1, outer.flow_correction: 1.6,
                  base_wall_correction: 0.6, result: 3}]
    both_leaves:
      label: {en: mass of wall and veneer, de: Masse von Wand und Verblendschale}
      symbol: m'
      unit: kg/m²
      expression: component.construction.mass + outer.mass_kg_m2
      source: &veneer {via: ziegel, at: 5.1.1.8}
      standing: norm
      examples: [{component.construction.mass: 240, outer.mass_kg_m2: 200, result: 440}]
    partitions_massive:
      label: {en: all adjoining inner walls are massive, de: alle anschließenden Innenwände sind massiv}
      type: flag
      expression: all(partitions.construction.massive)
      source: *veneer
      standing: norm
      examples: [{partitions.construction.massive: [true, false], result: false}]
    partition_share:
      label: {en: lightest inner wall against the inner leaf, de: leichteste Innenwand im Verhältnis zur Innenschale}
      unit: "%"
      expression: 100 * min(partitions.construction.mass) / component.construction.mass
      source: *veneer
      standing: norm
      examples: [{partitions.construction.mass: [180, 480], component.construction.mass: 240, result: 75}]
    veneer_bonus: {from: rules, unit: dB, label: {en: bonus for the veneer, de: Zuschlag für die Verblendschale}}
    veneer_gain:
      label: {en: improvement by the veneer, de: Verbesserung durch die Verblendschale}
      symbol: ΔRw
      unit: dB
      expression: 30.9 * lg(both_leaves) - 22.2 + veneer_bonus - component.construction.rw
      valid: [65 kg/m² < both_leaves < 720 kg/m²]
      settled_by: outer.delta_rw_db
      source: *veneer
      standing: norm
      examples: [{both_leaves: 528, veneer_bonus: 5, component.construction.rw: 51.9, result: 15.0}, {both_leaves: 66, result: -12.9},
                 {both_leaves: 719, result: 19.2}, {both_leaves: 65, result: undetermined}, {both_leaves: 720, result: undetermined}]
    start_gain: {from: rules, applies_if: [given(outer)], unit: dB, symbol: ΔRw, label: {en: improvement by the outer layer, de: Verbesserung durch die äußere Schicht}}
    quieter_by:
      label: {en: amount by which this side is quieter, de: Betrag um den diese Seite leiser ist}
      symbol: KLPB
      unit: dB
      expression: La_max - La_i
      where: {La_max: check.outdoor_level, La_i: component.outdoor_level}
      source: &quieter {norm: DIN 4109-2 4.4.1, via: ziegel, at: 4.6.2}
      standing: norm
      examples: [{La_max: 70, La_i: 68, result: 2}]
    r:
      label: {en: wall or roof referred to the whole facade, de: auf die Fassade bezogene Wand oder Dachfläche}
      symbol: Re,i,w
      path: Dd
      unit: dB
      expression: component.rw + gain + 10 * lg(check.area / component.net_area) + quieter_by
      source: {norm: DIN 4109-2 Gl. 37, via: ziegel, at: Gl. 4.29}
      standing: norm
      examples: [{component.rw: 49.5, gain: 0, check.area: 17.67, component.net_area: 4.46, quieter_by: 2, result: 57.5}]
    with_outer_layer:
      label: {en: wall with its outer layer, de: Wand mit ihrer äußeren Schicht}
      symbol: Rw
      unit: dB
      expression: component.construction.rw + start_gain
      source: {via: ziegel, at: Gl. 5.12}
      standing: norm
      examples: [{component.construction.rw: 48, start_gain: 6, result: 54}]
    heavy:
      label: {en: massive and well insulating, de: massiv und hoch dämmend}
      holds_when: [component.construction.massive, counts, component.construction.rw >= 50 dB or with_outer_layer >= 50 dB]
      source: &flanks {norm: DIN 4109-2 4.4.3, via: ziegel, at: Bild 3.1}
      standing: norm
      examples: [{component.construction.massive: true, counts: true, component.construction.rw: 49.9, with_outer_layer: 49.9, result: false},
                 {component.construction.rw: 50, result: true}, {with_outer_layer: 50, result: true}]
    unjoined:
      label: {en: needs junctions and has none, de: braucht Stoßstellen und hat keine}
      holds_when: [heavy, component.unjoined]
      source: *flanks
      standing: norm
      examples: [{heavy: true, component.unjoined: true, result: true}, {heavy: false, result: false}]

  facade_opening:
    total_area:
      label: &area {en: area of the facade, de: Fassadenfläche}
      symbol: Ss
      unit: m²
      expression: wall.check.area
      source: &geometry {norm: DIN 4109-2 Gl. 33, via: ziegel, at: Gl. 4.26}
      standing: norm
      examples: [{wall.check.area: 17.67, result: 17.67}]
    on_its_side:
      label: {en: element with the allowance for its side, de: Element mit dem Zuschlag für seine Seite}
      symbol: Re,i,w
      unit: dB
      expression: r + wall.quieter_by
      source: *quieter
      standing: norm
      examples: [{r: 47.9, wall.quieter_by: 2, result: 49.9}]

  facade_path:
    counts: {from: rules, type: flag, label: {en: the path counts, de: der Weg zählt}}
    on_its_side:
      label: {en: flanking path with the allowance for its side, de: Flankenweg mit dem Zuschlag für seine Seite}
      symbol: Rij
      unit: dB
      expression: path.r + wall.quieter_by
      source: *quieter
      standing: norm
      examples: [{path.r: 65, wall.quieter_by: 2, result: 67}]

  facade:
    exposed:
      label: {en: a side has an outdoor level, de: eine Seite hat einen Außenlärmpegel}
      type: flag
      expression: any(parts.exposed)
      source: *sources
      standing: norm
      examples: [{parts.exposed: [false, true], result: true}]
    outdoor_level:
      label: {en: outdoor level of the loudest side, de: Außenlärmpegel der lautesten Seite}
      symbol: La
      unit: dB
      expression: max(parts.outdoor_level)
      source: *quieter
      standing: norm
      examples: [{parts.outdoor_level: [70, 68], result: 70}]
    area:
      label: *area
      symbol: Ss
      unit: m²
      expression: sum(parts.area_m2)
      source: *geometry
      standing: norm
      examples: [{parts.area_m2: [10.56, 7.11], result: 17.67}]
    room_allowance: {from: rules, unit: dB, symbol: KRaumart, label: {en: allowance for the use, de: Kennwert der Raumart}}
    least_index: {from: rules, unit: dB, label: {en: lowest requirement, de: Untergrenze der Anforderung}}
    from_level:
      label: {en: requirement from the outdoor level, de: Anforderung aus dem Außenlärmpegel}
      symbol: La − KRaumart
      unit: dB
      expression: outdoor_level - room_allowance
      source: {norm: DIN 4109-1 Gl. 6, via: ziegel, at: Gl. 3.1}
      standing: norm
      examples: [{outdoor_level: 70, room_allowance: 30, result: 40}]
    norm_index: {from: rules, unit: dB, symbol: "erf. R'w,ges", label: {en: index that the norm requires, de: von der Norm verlangtes Schalldämm-Maß}}
    contract_within_law:
      label: {en: the stricter of contract and norm, de: das Strengere von Vertrag und Norm}
      unit: dB
      expression: max(limit_db, norm_index)
      source: {via: ziegel, at: 3.2.1 und 3.3.2}
      standing: norm
      examples: [{limit_db: 45, norm_index: 40, result: 45}]
    required_index: {from: rules, unit: dB, symbol: "erf. R'w,ges", label: {en: required index, de: erforderliches Schalldämm-Maß}}
    geometry_correction:
      label: {en: correction for facade and floor area, de: Korrektur für Fassaden- und Grundfläche}
      symbol: KAL
      unit: dB
      expression: 10 * lg(area / (0.8 * room.area_m2))
      source: *geometry
      standing: norm
      examples: [{area: 17.67, room.area_m2: 12.02, result: 2.6}]
    corrected_limit:
      label: {en: required index for this room, de: Anforderung für diesen Raum}
      unit: dB
      expression: round_tenth(required_index + geometry_correction)
      source: {norm: DIN 4109-2 Gl. 32, via: ziegel, at: Gl. 4.25}
      standing: norm
      examples: [{required_index: 40, geometry_correction: 2.64, result: 42.6}]
    has_heavy_wall:
      label: {en: a massive outer part insulates well, de: ein massives Außenbauteil dämmt hoch}
      type: flag
      expression: any(walls.heavy)
      source: *flanks
      standing: norm
      examples: [{walls.heavy: [false, true], result: true}]
    heavy_wall_unjoined:
      label: {en: such a part has no junction, de: ein solches Bauteil hat keine Stoßstelle}
      type: flag
      expression: any(walls.unjoined)
      source: *flanks
      standing: norm
      examples: [{walls.unjoined: [false, false], result: false}]
    method: {from: rules, choices: facade_method, label: {en: method, de: Verfahren}}
    without_flanks:
      label: {en: all parts of the facade together, de: alle Teile der Fassade zusammen}
      symbol: R'w,ges
      unit: dB
      expression: reduction_sum(R_wall, R_element)
      where:
        R_wall: walls[counts].r
        R_element: openings.on_its_side
      source: {norm: DIN 4109-2 Gl. 35, via: ziegel, at: Gl. 4.28}
      standing: norm
      examples: [{R_wall: [52.5, 57.5], R_element: [50.5, 65.7, 51.5, 49.9, 67.7], result: 44.7}]
    with_flanks:
      label: {en: the facade and its flanks together, de: Fassade und Flanken zusammen}
      symbol: R'w,ges
      unit: dB
      expression: reduction_sum(without_flanks, paths[counts].on_its_side)
      source: {norm: DIN 4109-2 Gl. 34, via: ziegel, at: Gl. 4.27}
      standing: norm
      examples: [{without_flanks: 50, "paths[counts].on_its_side": [60, 60], result: 49.2}]
