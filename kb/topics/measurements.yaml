# A measurement on site that is attached to a check.
terms:
  airborne, impact, door, stair_check, facade:
    is_measured:
      label: {en: a measurement is attached, de: eine Messung liegt vor}
      holds_when: [given(measured_db) or given(spectrum)]
      source: &site {via: ziegel, at: 4.7.2}
      standing: norm
      examples: [{measured_db: 56, result: true}, {measured_db: null, result: false}]
    stated: {from: rules, choices: quantity, label: {en: quantity that was measured, de: gemessene Größe}}
    conversion: {from: rules, unit: dB, label: {en: step from the measured to the compared quantity, de: Schritt von der gemessenen zur verglichenen Größe}}
    measured_volume: {from: rules, unit: m³, symbol: V, label: {en: volume of the receiving room, de: Volumen des Empfangsraums}}
    measured_area: {from: rules, unit: m², symbol: S, label: {en: separating area, de: Trennfläche}}
    measured_number:
      label: &measured {en: measured value, de: Messwert}
      unit: dB
      expression: measured_db + conversion
      source: *site
      standing: norm
      examples: [{measured_db: 56, conversion: 1.5, result: 57.5}]
    measured: {from: rules, applies_if: [is_measured], unit: dB, label: *measured}
    rounded_forecast:
      label: {en: rounded prediction, de: gerundete Prognose}
      unit: dB
      expression: round_tenth(forecast)
      source: {norm: DIN 4109-2 5.2, via: ziegel, at: Kap. 2 Rundungsregeln}
      standing: norm
      examples: [{forecast: 58.95, result: 59.0}]
    difference:
      label: {en: measurement less prediction, de: Messung minus Prognose}
      unit: dB
      expression: round_tenth(measured) - rounded_forecast
      source: *site
      standing: norm
      examples: [{measured: 56, rounded_forecast: 59.2, result: -3.2}]

  airborne, impact, stair_check:
    converted_by_volume:
      label: {en: a single number was converted by the volume, de: eine Einzahlangabe wurde über das Volumen umgerechnet}
      holds_when: [given(measured_db), stated != quantity, stated in (dnt | lnt) or quantity in (dnt | lnt)]
      source: *site
      standing: norm
      examples: [{measured_db: 50, stated: lnt, quantity: ln_prime, result: true}, {stated: ln_prime, result: false}]

  airborne:
    # Each of the three quantities is the level difference referred to an area: S, 10 m² or V / 3.1.
    standard_area:
      label: {en: "area that DnT,w refers to", de: "Bezugsfläche von DnT,w"}
      unit: m²
      expression: measured_volume / 3.1
      source: &conversion {norm: DIN 4109-2 Gl. B.1, via: ziegel, at: Gl. 2.1}
      standing: norm
      examples: [{measured_volume: 31, result: 10}]
    least_standard_area:
      label: {en: "area that DnT,w refers to in the less favourable direction", de: "Bezugsfläche von DnT,w in der ungünstigeren Richtung"}
      unit: m²
      expression: volume / 3.1
      source: *conversion
      standing: norm
      examples: [{volume: 62, result: 20}]
    stated_area: {from: rules, unit: m², label: {en: area that the measured quantity refers to, de: Bezugsfläche der gemessenen Größe}}
    compared_area: {from: rules, unit: m², label: {en: area that the compared quantity refers to, de: Bezugsfläche der verglichenen Größe}}
    by_areas:
      label: {en: step between two reference areas, de: Schritt zwischen zwei Bezugsflächen}
      unit: dB
      expression: 10 * lg(compared_area / stated_area)
      source: *conversion
      standing: norm
      examples: [{compared_area: 10, stated_area: 5, result: 3.0}]

  impact, stair_check:
    to_standardized:
      label: {en: "step from L'n,w to L'nT,w", de: "Schritt von L'n,w zu L'nT,w"}
      unit: dB
      expression: 14.95 - 10 * lg(measured_volume)
      source: &levels {via: pegel, at: Gl. 7}
      standing: guidance
      examples: [{measured_volume: 147, result: -6.72}]
    to_normalized:
      label: {en: "step from L'nT,w to L'n,w", de: "Schritt von L'nT,w zu L'n,w"}
      unit: dB
      expression: -to_standardized
      source: *levels
      standing: guidance
      examples: [{to_standardized: -6.72, result: 6.72}]
