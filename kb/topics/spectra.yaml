# From measured bands to a single number, after ISO 717.
choices:
  resolution:
    third_octaves: {en: third octaves, de: Terzen}
    octaves: {en: octaves, de: Oktaven}

terms:
  band:
    absorption:
      label: {en: equivalent absorption area, de: äquivalente Absorptionsfläche}
      symbol: A
      unit: m²
      expression: 0.16 * spectrum.volume / time_s
      source: {via: pegel, at: Gl. 2}
      standing: norm
      examples: [{spectrum.volume: 50, time_s: 0.8, result: 10}]
    r_prime:
      label: {en: apparent sound reduction index, de: Bau-Schalldämm-Maß}
      symbol: R'
      unit: dB
      expression: source_db - receiver_db + 10 * lg(spectrum.area / absorption)
      source: &reduction {via: ziegel, at: Gl. 2.5}
      standing: norm
      examples: [{source_db: 95, receiver_db: 45, spectrum.area: 20, absorption: 10, result: 53.0}]
    dn:
      label: {en: normalized level difference, de: Norm-Schallpegeldifferenz}
      symbol: Dn
      unit: dB
      expression: source_db - receiver_db - 10 * lg(absorption / 10)
      source: {via: ziegel, at: Gl. 2.5 und Gl. 4.8}
      standing: norm
      examples: [{source_db: 95, receiver_db: 45, absorption: 20, result: 47.0}]
    dnt:
      label: {en: standardized level difference, de: Standard-Schallpegeldifferenz}
      symbol: DnT
      unit: dB
      expression: source_db - receiver_db + 10 * lg(time_s / 0.5)
      source: {via: ziegel, at: Gl. 2.1 und Gl. 2.5}
      standing: norm
      examples: [{source_db: 95, receiver_db: 45, time_s: 1, result: 53.0}]
    ln_prime:
      label: {en: normalized impact level, de: Norm-Trittschallpegel}
      symbol: L'n
      unit: dB
      expression: receiver_db + 10 * lg(absorption / 10)
      source: {via: pegel, at: Gl. 1}
      standing: norm
      examples: [{receiver_db: 45, absorption: 20, result: 48.0}]
    lnt:
      label: {en: standardized impact level, de: Standard-Trittschallpegel}
      symbol: L'nT
      unit: dB
      expression: receiver_db - 10 * lg(time_s / 0.5)
      source: {via: pegel, at: Gl. 4}
      standing: norm
      examples: [{receiver_db: 45, time_s: 1, result: 42.0}]

  spectrum:
    sound: {from: graph, choices: sound, label: {en: kind of sound, de: Schallart}}
    resolution: {from: graph, choices: resolution, label: {en: width of the bands, de: Bandbreite}}
    raw: {from: graph, type: flag, label: {en: the file holds room levels and reverberation times, de: die Datei enthält Raumpegel und Nachhallzeiten}}
    has_background: {from: graph, type: flag, label: {en: the file holds background levels, de: die Datei enthält Fremdgeräuschpegel}}
    frequencies: {from: graph, unit: Hz, list: true, symbol: f, label: {en: centre frequencies, de: Mittenfrequenzen}}
    lowest: {from: graph, unit: Hz, label: {en: lowest band without a gap, de: tiefstes Band ohne Lücke}}
    highest: {from: graph, unit: Hz, label: {en: highest band without a gap, de: höchstes Band ohne Lücke}}
    quantity: {from: rules, choices: quantity, label: {en: quantity that is rated, de: bewertete Größe}}
    volume: {from: rules, unit: m³, symbol: V, label: {en: volume of the receiving room, de: Volumen des Empfangsraums}}
    area: {from: rules, unit: m², symbol: S, label: {en: separating area, de: Trennfläche}}
    as_written:
      label: &values {en: values by band, de: Werte je Band}
      unit: dB
      list: true
      expression: in_tenths(bands.level_db)
      source: &rating {norm: ISO 717, via: second_hand}
      standing: unconfirmed
      examples: [{bands.level_db: [20.44, 16.25], result: [20.4, 16.3]}]
    converted:
      label: *values
      unit: dB
      list: true
      expression: in_tenths(shifted(bands.level_db, check.conversion))
      source: *rating
      standing: unconfirmed
      examples: [{bands.level_db: [20.4, 16.3], check.conversion: 2.04, result: [22.4, 18.3]}]
    r_prime_bands:
      label: *values
      unit: dB
      list: true
      expression: in_tenths(bands.r_prime)
      source: *rating
      standing: unconfirmed
      examples: [{bands.r_prime: [53.01], result: [53.0]}]
    dn_bands:
      label: *values
      unit: dB
      list: true
      expression: in_tenths(bands.dn)
      source: *rating
      standing: unconfirmed
      examples: [{bands.dn: [53.01], result: [53.0]}]
    dnt_bands:
      label: *values
      unit: dB
      list: true
      expression: in_tenths(bands.dnt)
      source: *rating
      standing: unconfirmed
      examples: [{bands.dnt: [53.01], result: [53.0]}]
    ln_prime_bands:
      label: *values
      unit: dB
      list: true
      expression: in_tenths(bands.ln_prime)
      source: *rating
      standing: unconfirmed
      examples: [{bands.ln_prime: [53.01], result: [53.0]}]
    lnt_bands:
      label: *values
      unit: dB
      list: true
      expression: in_tenths(bands.lnt)
      source: *rating
      standing: unconfirmed
      examples: [{bands.lnt: [53.01], result: [53.0]}]
    levels: {from: rules, unit: dB, list: true, symbol: X, label: *values}

    reference:
      label: {en: reference curve, de: Bezugskurve}
      unit: dB
      list: true
      keys: [sound, resolution, frequencies]
      columns: [100, 125, 160, 200, 250, 315, 400, 500, 630, 800, 1000, 1250, 1600, 2000, 2500, 3150]
      table:
        airborne:
          third_octaves: [33, 36, 39, 42, 45, 48, 51, 52, 53, 54, 55, 56, 56, 56, 56, 56]
          octaves: {125: 36, 250: 45, 500: 52, 1000: 55, 2000: 56}
        impact:
          third_octaves: [62, 62, 62, 62, 62, 62, 61, 60, 59, 58, 57, 54, 51, 48, 45, 42]
          octaves: {125: 67, 250: 67, 500: 65, 1000: 62, 2000: 49}
      source: *rating
      standing: unconfirmed
      examples: [{sound: impact, resolution: octaves, frequencies: [63, 125, 500], result: [absent, 67, 65]}]
    allowed:
      label: {en: greatest sum of unfavourable deviations, de: größte Summe der ungünstigen Abweichungen}
      unit: dB
      keys: [resolution]
      table: {third_octaves: 32, octaves: 10}
      source: *rating
      standing: unconfirmed
      examples: [{resolution: octaves, result: 10}]
    shift_up:
      label: &shift {en: shift of the reference curve, de: Verschiebung der Bezugskurve}
      unit: dB
      expression: highest_step(minus(levels, reference), allowed)
      source: *rating
      standing: unconfirmed
      examples: [{levels: [40, 50], reference: [36, 45], allowed: 9, result: 9}, {allowed: 8.9, result: 8}]
    shift_down:
      label: *shift
      unit: dB
      expression: -highest_step(minus(reference, levels), allowed)
      source: *rating
      standing: unconfirmed
      examples: [{levels: [60, 60], reference: [67, 67], allowed: 10, result: -12}]
    shift: {from: rules, unit: dB, label: *shift}
    shifted_reference:
      label: {en: shifted reference curve, de: verschobene Bezugskurve}
      unit: dB
      list: true
      expression: shifted(reference, shift)
      source: *rating
      standing: unconfirmed
      examples: [{reference: [absent, 52], shift: -22, result: [absent, 30]}]
    shortfall:
      label: &deviations {en: unfavourable deviations, de: ungünstige Abweichungen}
      unit: dB
      list: true
      expression: excess(shifted_reference, levels)
      source: *rating
      standing: unconfirmed
      examples: [{shifted_reference: [30, 31], levels: [26.6, 33], result: [3.4, 0]}]
    overshoot:
      label: *deviations
      unit: dB
      list: true
      expression: excess(levels, shifted_reference)
      source: *rating
      standing: unconfirmed
      examples: [{shifted_reference: [30, 31], levels: [26.6, 33], result: [0, 2]}]
    deviations: {from: rules, unit: dB, list: true, label: *deviations}
    deviation_sum:
      label: {en: sum of unfavourable deviations, de: Summe der ungünstigen Abweichungen}
      unit: dB
      expression: sum(deviations)
      source: *rating
      standing: unconfirmed
      examples: [{deviations: [absent, 3.4, 2], result: 5.4}]
    correction:
      label: {en: correction for octaves, de: Korrektur für Oktaven}
      unit: dB
      keys: [sound, resolution]
      columns: [third_octaves, octaves]
      table: {airborne: [0, 0], impact: [0, -5]}
      source: *rating
      standing: unconfirmed
      examples: [{sound: impact, resolution: octaves, result: -5}]
    rating:
      label: {en: single number, de: Einzahlangabe}
      unit: dB
      expression: sum(in_bands(shifted_reference, frequencies, 500, 500)) + correction
      source: *rating
      standing: unconfirmed
      examples: [{shifted_reference: [23, 30], frequencies: [250, 500], correction: 0, result: 30}]
